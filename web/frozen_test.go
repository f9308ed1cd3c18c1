package web_test

import (
	"flag"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"dsmw/web"
)

var redraw = flag.Bool("redraw", false, "store what the frozen links show today")

var (
	timing      = regexp.MustCompile(`(&lt; )?[\d.,]+ (ms|s|sn)<`)
	unchosenTab = regexp.MustCompile(`<button[^<>]* data-click="(?:mode|view)" data-value="([^"]*)" aria-pressed="false">[^<>]*</button>`)
)

// frozenTabs are the modes and pictures whose tabs the stored stages hold.
var frozenTabs = []string{"exact", "paper", "definitions", "why", "try", "experiments", "subproblem", "minimize", "table", "sorted", "lanes", "levels", "map"}

// withoutNewTabs keeps a new mode or picture from changing every stored stage. The catalog's tests check its tab.
func withoutNewTabs(html string) string {
	return unchosenTab.ReplaceAllStringFunc(html, func(tab string) string {
		if name := unchosenTab.FindStringSubmatch(tab)[1]; slices.Contains(frozenTabs, name) {
			return tab
		}
		return ""
	})
}

// shown opens a link, and returns the stage, a tag to a line.
func shown(fragment string) string {
	regions := map[string]string{}
	var requests []web.Effect
	page := web.NewPage(func(e web.Effect) {
		switch e.Name {
		case "patch":
			regions[e.Target] = e.Text
		case "work":
			requests = append(requests, e)
		}
	})
	page.Handle(web.Event{Name: "start", Value: "https://example.org/" + fragment})
	for ; len(requests) > 0; requests = requests[1:] {
		worker := requests[0].Target
		web.Work(requests[0].Data, func(reply []byte) { page.Handle(web.Event{Name: "reply", Value: worker, Data: reply}) }, nil)
	}
	html := timing.ReplaceAllString(regions["stage"], "TIME<")
	return strings.ReplaceAll(withoutNewTabs(html), "><", ">\n<") + "\n"
}

// The links never change. After a deliberate change of the page, run the test
// with -redraw and read the difference.
func TestEachFrozenLinkShowsItsStage(t *testing.T) {
	links, err := os.ReadFile("testdata/links.tsv")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(links)) {
		name, fragment, _ := strings.Cut(strings.TrimSpace(line), "\t")
		file := filepath.Join("testdata", "stages", name+".html")
		got := shown(fragment)
		if *redraw {
			if err := os.WriteFile(file, []byte(got), 0o644); err != nil {
				t.Fatal(err)
			}
		}
		want, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		if got != string(want) {
			t.Errorf("%s has changed; if that is meant, run go test ./web -redraw\n%s", name, firstDifference(got, string(want)))
		}
	}
}

func firstDifference(got, want string) string {
	gotLines, wantLines := strings.Split(got, "\n"), strings.Split(want, "\n")
	for i := range min(len(gotLines), len(wantLines)) {
		if gotLines[i] != wantLines[i] {
			return "got\n" + gotLines[i] + "\nwant\n" + wantLines[i]
		}
	}
	return "one is longer"
}
