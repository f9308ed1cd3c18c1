package input_test

import (
	"context"
	"maps"
	"regexp"
	"strings"
	"testing"

	"dsmw/solver/exact"
	"dsmw/solver/generate"
	"dsmw/web/internal/pagetest"
)

// generated presses Generate on the form as the page first has it, but for some changes.
func generated(changes map[string]string) *pagetest.Page {
	p := pagetest.Open("")
	_, form, _ := strings.Cut(p.HTML(), `<form id="generator"`)
	form, _, _ = strings.Cut(form, "</form>")
	fields := map[string]string{"family": regexp.MustCompile(`value="(\w+)" selected`).FindStringSubmatch(form)[1]}
	for _, field := range regexp.MustCompile(`name="(\w+)" value="(\w*)"`).FindAllStringSubmatch(form, -1) {
		fields[field[1]] = field[2]
	}
	maps.Copy(fields, changes)
	return p.Submit("generate", fields).Work()
}

// optima holds shares of the optima of many seeds, and of their picks.
type optima struct{ onePick, fourToEight, picksOfSeveralRows float64 }

func optimaOf(t *testing.T, recipe generate.Recipe) (shares optima) {
	const seeds = 300
	var picks, several float64
	for seed := range uint64(seeds) {
		recipe.Seed = seed + 1
		m, err := recipe.Matrix()
		if err != nil {
			t.Fatal(err)
		}
		best, _ := exact.Solve(context.Background(), m, exact.Options{Threads: 1})
		switch count := len(best.Picks); {
		case count == 1:
			shares.onePick += 1.0 / seeds
		case count >= 4 && count <= 8:
			shares.fourToEight += 1.0 / seeds
		}
		for _, pick := range best.Picks {
			picks++
			if len(m.Covered(pick)) > 1 {
				several++
			}
		}
	}
	shares.picksOfSeveralRows = several / picks
	t.Logf("%+v: %.3f", recipe, shares)
	return shares
}

func TestGenerateNearlyAlwaysGivesAFewPicksThatShareTheRows(t *testing.T) {
	if got := optimaOf(t, *generated(nil).Instance().Problem.Recipe); got.onePick > 0 || got.fourToEight < 0.95 || got.picksOfSeveralRows < 0.75 {
		t.Errorf("got %+v", got)
	}
}

// The radius family is left out, as one disc covers the square more cheaply than several at any size.
func TestAnotherSizeOrFamilySeldomGivesOnePick(t *testing.T) {
	for _, changes := range []map[string]string{
		{"rows": "8", "cols": "5"}, {"rows": "40"}, {"rows": "100", "cols": "25"}, {"cols": "3"},
		{"family": "paper"}, {"family": "uniform"}, {"family": "power"},
	} {
		if got := optimaOf(t, *generated(changes).Instance().Problem.Recipe); got.onePick > 0.12 {
			t.Errorf("%v: got %+v", changes, got)
		}
	}
}

func TestARefusedNumberIsToldTheLeastThatItMayBe(t *testing.T) {
	for field, want := range map[string]string{"rows": "from 1 up", "cols": "from 1 up", "min": "from 0 up", "seed": "from 0 up"} {
		if !generated(map[string]string{field: "-1"}).Shows(want) {
			t.Errorf("%s: the page does not say %q", field, want)
		}
	}
}

func TestANumberMayHaveItsThousandsApart(t *testing.T) {
	if got := generated(map[string]string{"max": "1,000,000"}).Instance().Problem.Recipe; got == nil || got.Max != 1_000_000 {
		t.Errorf("got %+v", got)
	}
}
