package export_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/generate"
	"dsmw/solver/link"
	"dsmw/web/internal/catalog"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

// onMap is a matrix that every picture can draw. Algorithm A misses its optimum, and prices alone do not prove it.
var onMap = generate.Recipe{Family: generate.Power, Rows: 24, Cols: 8, Seed: 181, Max: 20000}

func openOnMap(settings stage.Settings) *pagetest.Page {
	return pagetest.Open(link.Link{Recipe: &onMap, Settings: settings}.Fragment())
}

var pictureExports = []string{"handout", "picture.svg", "picture.png", "run.gif"}

// A wording is what each kind of export must say.
type wording struct{ picture, csv, latex, saved, geoJSON string }

// of asks nothing of an export without picks, unless it has a wording of its own.
func (w wording) of(name string, withoutPicks []string) string {
	if slices.Contains(pictureExports, name) || name == "report" {
		return w.picture
	}
	switch name {
	case "answer.csv":
		return w.csv
	case "answer.tex":
		return w.latex
	case "answer.geojson":
		return w.geoJSON
	case "state.json":
		return w.saved
	case "proof.json": // It holds its whole proof.
		return ""
	}
	if slices.Contains(withoutPicks, name) {
		return ""
	}
	return "proved optimal" // Any other export that holds picks must say whether they are.
}

// sameExports names the exports that are the same on two pages.
func sameExports(one, other *pagetest.Page) (names []string) {
	for _, name := range one.Offered() {
		if slices.Equal(one.Pages(name), other.Pages(name)) {
			names = append(names, name)
		}
	}
	return names
}

func unproved(weight, bound float64) wording {
	w, b := solver.FormatValue(weight), solver.FormatValue(bound)
	return wording{
		picture: "Not proved optimal: the best cover found weighs " + w + ", and the optimum is at least " + b + ".",
		csv:     "Weight,," + w + ",not proved optimal: the optimum is at least " + b + "\n",
		latex:   `{Not proved optimal} \\` + "\n" + `\multicolumn{8}{l}{Lower bound: ` + b + "}",
		geoJSON: `"optimal":false`,
		saved:   `"standing":{"weight":` + w + `,"optimal":false,"lowerBound":` + b + "}",
	}
}

func expectEachPageSays(t *testing.T, p *pagetest.Page, name, want string) {
	t.Helper()
	pages := p.Pages(name)
	if len(pages) == 0 {
		t.Errorf("%s made nothing; the banner says %q", name, p.Banner())
	}
	for i, page := range pages {
		if !strings.Contains(page, want) {
			t.Errorf("page %d of %s does not say %q; it ends in %q", i+1, name, want, page[max(0, len(page)-200):])
			return
		}
	}
}

func TestEveryExportInEveryModeAndPictureSaysWhatIsNotProved(t *testing.T) {
	solved := openOnMap(nil)
	optimum := solved.Answer().Weight
	stopped := openOnMap(stage.Settings{"x": "1"})
	known := stopped.Answer()
	if known.Status != stage.Stopped || known.LowerBound <= 0 || known.LowerBound >= optimum || known.Weight <= optimum {
		t.Fatalf("the stopped search has %+v, and the optimum is %v", known, optimum)
	}
	withoutPicks := sameExports(solved, stopped)
	searching := openOnMap(stage.Settings{"x": "1"})
	searching.Instance().Answer.Status = stage.Searching
	withinTolerance := wording{
		picture: "relative tolerance of 1e-09.",
		csv:     "Weight,,0.25,proved optimal to a relative tolerance of 1e-09\n",
		latex:   `tolerance of $1\times10^{-9}$`,
		saved:   `"tolerance":1e-9}`,
	}
	for _, c := range []struct {
		name string
		p    *pagetest.Page
		want wording
	}{
		{"stopped", stopped, unproved(known.Weight, known.LowerBound)},
		{"searching", searching, unproved(known.Weight, known.LowerBound)},
		{"inexact", pagetest.OpenMatrix("1e20 0.25\n1e-20 1e20", nil), withinTolerance},
	} {
		for _, mode := range catalog.Modes {
			if mode.Subject != stage.TheMatrix || !mode.CanShow(c.p.Instance()) {
				continue
			}
			for _, picture := range catalog.Pictures {
				t.Run(fmt.Sprint(c.name, "/", mode.Name, "/", picture.Name), func(t *testing.T) {
					names := c.p.Send("mode", mode.Name).Send("view", picture.Name).Work().Offered()
					if len(names) < 10 {
						t.Fatalf("the panel offers only %q", names)
					}
					for _, name := range names {
						expectEachPageSays(t, c.p, name, c.want.of(name, withoutPicks))
					}
				})
			}
		}
	}
}

func TestAPictureTellsOptimalPicksFromAHeuristicsAndAStudents(t *testing.T) {
	solved := openOnMap(nil).Instance()
	best, weight := solved.Answer.Picks, solver.FormatValue(solved.Answer.Weight)
	for _, c := range []struct {
		p    *pagetest.Page
		want string
	}{
		{openOnMap(nil), "The weight " + weight + " is proved optimal."},
		{openOnMap(stage.Settings{"m": "paper"}), "These picks are not optimal: the optimum is " + weight + "."},
		{openOnMap(stage.Settings{"m": "try"}).Tap(solved.Answer.Paper...), "These picks are not optimal: the optimum is " + weight + "."},
		{openOnMap(stage.Settings{"m": "try"}).Tap(best...), "The weight " + weight + " is proved optimal."},
		{openOnMap(stage.Settings{"m": "try", "x": "1"}).Tap(best...), "Not proved optimal: the best cover found weighs " + weight + ","},
	} {
		expectEachPageSays(t, c.p, "picture.svg", c.want)
		expectEachPageSays(t, c.p, "picture.png", c.want)
	}
}

func TestPicturesOfTheCuttingAngleMethodSayWhatIsNotProved(t *testing.T) {
	minimize := func(tolerance, steps string) *pagetest.Page {
		fields := map[string]string{"formula": "(x1 - 0.3)^2 + x2", "dim": "2", "lipschitz": "5", "tolerance": tolerance, "steps": steps}
		return pagetest.Open("").Send("mode", "minimize").Submit("minimize", fields).Work()
	}
	subproblem := pagetest.Open("").Send("example", "subproblem").Work()
	subproblem.Instance().Answer.Status = stage.Stopped
	subproblem.Instance().Answer.LowerBound = 0
	for _, c := range []struct {
		p    *pagetest.Page
		want string
	}{
		{minimize("0.000001", "5"), "Not proved minimal: the best value found is "},
		{minimize("0.000001", "5"), "If the given Lipschitz constant holds, the minimum is at least "},
		{minimize("0.5", "500"), "is within the tolerance of the minimum."},
		{subproblem, "Not proved optimal: "},
	} {
		for _, name := range pictureExports {
			expectEachPageSays(t, c.p, name, c.want)
		}
	}
}

// The same files from two states show that nothing in them comes from the answer.
func TestNoExportOfAnExerciseDependsOnItsAnswer(t *testing.T) {
	settings := stage.Settings{"m": "try", "h": "1"}
	exercise := func() *pagetest.Page { return openOnMap(settings) }
	unsolved := pagetest.New().Start(stage.Event{Value: link.Link{Recipe: &onMap, Settings: settings}.Fragment()}).WorkOnce(func() {})
	unsolved.Pending = nil // Its matrix has come, and its search never replies.
	attempted := exercise().Tap(openOnMap(nil).Answer().Picks...)
	if unsolved.Document.Attempt().OverBest != nil || attempted.Scene().Open > 0 {
		t.Fatal("the unsolved page knows the answer, or the attempt is no cover")
	}
	for name, solved := range map[string]*pagetest.Page{
		"untouched": exercise(),
		"hinted":    exercise().Send("hint", ""),
		"attempted": attempted,
	} {
		for _, file := range append(solved.Offered(), "run.gif") {
			got, want := solved.Pages(file), unsolved.Pages(file)
			if len(got) == 0 || !slices.Equal(got, want) {
				t.Errorf("%s: %s is\n%.2000q\nbut without the answer it is\n%.2000q", name, file, got, want)
			}
		}
	}
}

func TestAnExerciseRefusesTheFilesThatAreItsAnswer(t *testing.T) {
	for _, name := range []string{"answer.csv", "answer.tex", "proof.json"} {
		p := openOnMap(stage.Settings{"m": "try", "h": "1"})
		if slices.Contains(p.Offered(), name) || len(p.Pages(name)) > 0 || p.Banner() == "" {
			t.Errorf("%s is offered, made, or refused in silence", name)
		}
	}
}

func TestAnAnswerIsNotExportedBeforeThereIsOne(t *testing.T) {
	p := pagetest.Open("")
	p.Instance().Answer = stage.Answer{LowerBound: 11}
	if pages := p.Pages("answer.csv"); len(pages) > 0 || p.Banner() == "" {
		t.Errorf("got %q, and the banner %q", pages, p.Banner())
	}
	expectEachPageSays(t, p, "picture.svg", "Not proved optimal: the search has no cover yet, and the optimum is at least 11.")
}

func TestTheStandingInASavedFileIsNotBelieved(t *testing.T) {
	file := openOnMap(stage.Settings{"x": "1"}).Download("state.json")
	forged := strings.Replace(file, `"optimal":false`, `"optimal":true`, 1)
	in := pagetest.Open("").Raise(pagetest.FileEvent(forged)).Work().Instance()
	if forged == file || in.Matrix.Rows() != onMap.Rows || in.Answer.Status != stage.Stopped {
		t.Errorf("got %+v", in.Answer)
	}
}

func TestAnExportedProofIsOfTheWeightOnScreen(t *testing.T) {
	p := pagetest.OpenMatrix(pagetest.Inexact, nil)
	if file := p.Download("proof.json"); p.Answer().Weight != 1.0000000003 || !strings.Contains(file, `"weight":1.0000000003,`) {
		t.Errorf("the page shows %v, and exports %s", p.Answer().Weight, file)
	}
}

func TestNoSearchForAProofGoesOnUnseen(t *testing.T) {
	proving := func() *pagetest.Page { return pagetest.Open("").Send("panel", "export").Send("export", "proof.json") }
	for name, p := range map[string]*pagetest.Page{
		"Cancel":         proving().Send("cancel", ""),
		"Escape":         proving().Send("key", "Escape"),
		"Stop":           proving().Send("stop", ""),
		"another matrix": proving().Send("visit", "jobs"),
	} {
		if slices.ContainsFunc(p.Pending, func(e stage.Effect) bool { return e.Target == "export" }) {
			t.Errorf("it goes on after %s", name)
		}
	}
	if p := proving().Send("outside", ""); len(p.Pending) != 1 || p.Pending[0].Target != "export" || !p.Shows("Cancel the export") {
		t.Error("it is not shown behind its closed panel")
	}
}
