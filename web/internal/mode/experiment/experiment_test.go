package experiment_test

import (
	"context"
	"slices"
	"strconv"
	"strings"
	"testing"

	"dsmw/solver/experiment"
	"dsmw/web/internal/pagetest"
)

func submit(seed, trials string) *pagetest.Page {
	p := pagetest.Open("").Send("mode", "experiments")
	p.Pending = nil // The opening run is not what these tests count.
	return p.Submit("experiment", map[string]string{"seed": seed, "trials": trials})
}

// withoutTimes returns the first columns of the results, which depend on the seed alone.
func withoutTimes(csv string) (lines []string) {
	for line := range strings.Lines(csv) {
		lines = append(lines, strings.Join(strings.Split(line, ",")[:7], ","))
	}
	return lines
}

func TestALinkRepeatsTheExperimentAndExportOffersItsResults(t *testing.T) {
	p := submit("7", "1").Work()
	if offered := p.Offered(); !slices.Equal(offered, []string{"picture.svg", "picture.png", "data"}) {
		t.Errorf("the menu offers %q", offered)
	}
	results := withoutTimes(p.Download("data"))
	if again := withoutTimes(pagetest.Open(p.Copied()).Download("data")); len(results) != 20 || !slices.Equal(again, results) {
		t.Errorf("got\n%q\nand from the link\n%q", results, again)
	}
	if picture := p.Pages("picture.svg")[0]; !strings.Contains(picture, "Table 4") || !strings.Contains(picture, "Trials done: 19 of 19.") {
		t.Errorf("the picture says %q", picture)
	}
}

func TestBadNumbersAreRefusedBeforeAnyWork(t *testing.T) {
	for _, p := range []*pagetest.Page{submit("x", "1"), submit("1", "0"), submit("1", "99999999")} {
		if p.Banner() == "" || len(p.Pending) > 0 {
			t.Errorf("the banner says %q, and %d requests were made", p.Banner(), len(p.Pending))
		}
	}
}

func TestStopAndLeavingTheModeEachEndARun(t *testing.T) {
	if len(submit("1", "100").Pending) != 1 {
		t.Fatal("no run began")
	}
	for _, p := range []*pagetest.Page{submit("1", "100").Send("stop-experiment", ""), submit("1", "100").Send("mode", "exact")} {
		if len(p.Pending) > 0 || p.Shows("stop-experiment") {
			t.Error("it goes on")
		}
	}
}

func TestTheModeOpensWithTheLibrarysVerdictsAndItsPictureHasThem(t *testing.T) {
	tables, _ := experiment.Run(context.Background(), experiment.Options{Seed: 1, Trials: 40, Tables: []int{1, 2, 3}}, nil)
	// Leaving the mode ends the opening run, and coming back starts it again.
	p := pagetest.Open("").Send("mode", "experiments").Send("mode", "exact").Send("mode", "experiments")
	if p.Shows("Not run yet") || !p.Shows("run-experiment") {
		t.Error("while the opening run is under way, the page should say so and still offer Run")
	}
	picture := p.Work().Pages("picture.svg")[0]
	for _, table := range tables {
		verdict := table.Verdict().Error()
		if !strings.Contains(p.Text("table-"+strconv.Itoa(table.Number)), verdict) || !strings.Contains(picture, verdict) || strings.Contains(verdict, "Too few") {
			t.Errorf("want a firm verdict, %q, on the page and in %q", verdict, picture)
		}
	}
	if !strings.Contains(p.Send("choose-table", "3").Text("sizes-4"), "1000×95 1/1") || len(p.Pending) > 0 {
		t.Errorf("Table 4 says %q, and %d requests wait", p.Text("sizes-4"), len(p.Pending))
	}
}
