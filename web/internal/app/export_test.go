package app

import (
	"context"
	"encoding/json"
	"fmt"
	"html"
	"regexp"
	"slices"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/generate"
	"dsmw/solver/link"
	"dsmw/web/internal/state"
)

var exportButton = regexp.MustCompile(`data-click="(?:export|print)" data-value="([^"]*)"`)

// offeredExports returns the files that the Export panel offers. The handout's name is empty.
func (r *rig) offeredExports() (names []string) {
	r.closePanel()
	r.send("panel", string(state.ExportPanel))
	for _, button := range exportButton.FindAllStringSubmatch(r.screen.html["bar"], -1) {
		names = append(names, button[1])
	}
	return names
}

// exported makes an export, and returns the text that a reader sees on each of its pages.
func (r *rig) exported(t *testing.T, name string) (pages []string) {
	t.Helper()
	r.effects = nil
	if name == "" {
		r.send("print", "")
	} else {
		r.send("export", name)
	}
	for r.shoot != nil && len(r.shoot.steps) > 0 {
		r.Handle(Event{Name: "frame"})
	}
	r.shoot = nil // encoding the film would add no words
	for _, e := range r.work().effects {
		switch {
		case e.Name == "photograph" || e.Name == "frame":
			pages = append(pages, wordsOfFigure(t, e.Text))
		case e.Name == "patch" && e.Target == "handout":
			for _, slide := range strings.Split(e.Text, "<figure>")[1:] {
				pages = append(pages, wordsOfSVG(slide))
			}
		case e.Name == "download" && name == "picture.svg":
			pages = append(pages, wordsOfSVG(string(e.Data)))
		case e.Name == "download":
			pages = append(pages, string(e.Data))
		}
	}
	return pages
}

func wordsOfFigure(t *testing.T, text string) string {
	var drawn struct{ Shapes []struct{ Kind, Text string } }
	if err := json.Unmarshal([]byte(text), &drawn); err != nil {
		t.Fatal(err)
	}
	var words []string
	for _, shape := range drawn.Shapes {
		if shape.Kind == "text" {
			words = append(words, shape.Text)
		}
	}
	return strings.Join(words, " ")
}

var svgText = regexp.MustCompile(`>([^<]*)</text>`)

func wordsOfSVG(svg string) string {
	var words []string
	for _, text := range svgText.FindAllStringSubmatch(svg, -1) {
		words = append(words, html.UnescapeString(text[1]))
	}
	return strings.Join(words, " ")
}

// onMap is a matrix that every picture can draw. Algorithm A misses its optimum, and prices alone do not prove it.
var onMap = generate.Recipe{Family: generate.Power, Rows: 24, Cols: 8, Seed: 181, Max: 20000}

func optimumOnMap(t *testing.T) exact.Result {
	m, err := onMap.Matrix()
	if err != nil {
		t.Fatal(err)
	}
	result, err := exact.Solve(context.Background(), m, exact.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func openOnMap(settings map[string]string) *rig {
	return startAt(link.Link{Recipe: &onMap, Settings: settings}.Fragment())
}

func (r *rig) attempt(picks solver.Cover) *rig {
	for _, pick := range picks {
		r.send("tap", fmt.Sprint(pick.Row, ",", pick.Col))
	}
	return r
}

// A wording is what each kind of export must say.
type wording struct{ picture, csv, latex, saved string }

func (w wording) of(t *testing.T, name string) string {
	switch name {
	case "", "picture.svg", "picture.png", "run.gif":
		return w.picture
	case "answer.csv":
		return w.csv
	case "answer.tex":
		return w.latex
	case "state.json":
		return w.saved
	case "matrix.csv", "model.lp", "proof.json": // no picks, or their whole proof
		return ""
	}
	t.Fatalf("what must %s say of its picks?", name)
	return ""
}

func unproved(weight, bound float64) wording {
	w, b := solver.FormatValue(weight), solver.FormatValue(bound)
	return wording{
		picture: "Not proved optimal: the best cover found weighs " + w + ", and the optimum is at least " + b + ".",
		csv:     "Weight,," + w + ",not proved optimal: the optimum is at least " + b + "\n",
		latex:   `{Not proved optimal} \\` + "\n" + `\multicolumn{8}{l}{Lower bound: ` + b + "}",
		saved:   `"standing":{"weight":` + w + `,"optimal":false,"lowerBound":` + b + "}",
	}
}

func TestEveryExportInEveryModeAndPictureSaysWhatIsNotProved(t *testing.T) {
	optimum := optimumOnMap(t).Weight
	stopped := openOnMap(map[string]string{stoppedKey: "1"})
	if a := stopped.Answer; a.Status != state.Stopped || a.LowerBound <= 0 || a.LowerBound >= optimum || a.Weight <= optimum {
		t.Fatalf("the stopped search has %+v, and the optimum is %v", a, optimum)
	}
	searching := openOnMap(map[string]string{stoppedKey: "1"})
	searching.Answer.Status = state.Searching

	inexact := startAt("").send("paste", "1e20 0.25\n1e-20 1e20").work()
	withinTolerance := wording{
		picture: "relative tolerance of 1e-09.",
		csv:     "Weight,,0.25,proved optimal to a relative tolerance of 1e-09\n",
		latex:   `tolerance of $1\times10^{-9}$`,
		saved:   `"tolerance":1e-9}`,
	}

	for _, c := range []struct {
		name string
		r    *rig
		want wording
	}{
		{"stopped", stopped, unproved(stopped.Answer.Weight, stopped.Answer.LowerBound)},
		{"searching", searching, unproved(stopped.Answer.Weight, stopped.Answer.LowerBound)},
		{"inexact", inexact, withinTolerance},
	} {
		for _, mode := range []state.Mode{state.AnswerMode, state.PaperMode, state.DefineMode, state.WhyMode, state.TryMode, state.ExperimentMode} {
			for _, view := range []state.View{state.TableView, state.LevelsView, state.MapView} {
				t.Run(fmt.Sprint(c.name, "/", mode, "/", view), func(t *testing.T) {
					c.r.send("mode", string(mode)).send("view", string(view)).work()
					names := c.r.offeredExports()
					if len(names) < 9 {
						t.Fatalf("the panel offers only %q", names)
					}
					for _, name := range names {
						c.r.expectEachPageSays(t, name, c.want.of(t, name))
					}
				})
			}
		}
	}
}

func (r *rig) expectEachPageSays(t *testing.T, name, want string) {
	t.Helper()
	pages := r.exported(t, name)
	if len(pages) == 0 {
		t.Errorf("export %q made nothing; the banner is %v", name, r.Banner)
	}
	for i, page := range pages {
		if !strings.Contains(page, want) {
			t.Errorf("page %d of export %q does not say %q; it ends in %q", i+1, name, want, page[max(0, len(page)-200):])
			return
		}
	}
}

func TestAPictureTellsOptimalPicksFromAHeuristicsAndAStudents(t *testing.T) {
	best := optimumOnMap(t)
	weight := solver.FormatValue(best.Weight)
	heavy := openOnMap(nil).Paper
	for _, c := range []struct {
		r    *rig
		want string
	}{
		{openOnMap(nil), "The weight " + weight + " is proved optimal."},
		{openOnMap(map[string]string{modeKey: "paper"}), "These picks are not optimal: the optimum is " + weight + "."},
		{openOnMap(map[string]string{modeKey: "try"}).attempt(heavy), "These picks are not optimal: the optimum is " + weight + "."},
		{openOnMap(map[string]string{modeKey: "try"}).attempt(best.Picks), "The weight " + weight + " is proved optimal."},
		{openOnMap(map[string]string{modeKey: "try", stoppedKey: "1"}).attempt(best.Picks), "Not proved optimal: the best cover found weighs " + weight + ","},
	} {
		c.r.expectEachPageSays(t, "picture.svg", c.want)
		c.r.expectEachPageSays(t, "picture.png", c.want)
	}
}

func TestPicturesOfTheCuttingAngleMethodSayWhatIsNotProved(t *testing.T) {
	minimize := func(tolerance, steps string) *rig {
		r := startAt("").send("mode", "minimize").work()
		r.Handle(Event{Name: "minimize", Fields: map[string]string{
			"formula": "(x1 - 0.3)^2 + x2", "dim": "2", "lipschitz": "5", "tolerance": tolerance, "steps": steps,
		}})
		return r.work()
	}
	subproblem := startAt("").send("subproblem", "").work()
	subproblem.Answer.Status, subproblem.Answer.LowerBound = state.Stopped, 0
	for _, c := range []struct {
		r    *rig
		want string
	}{
		{minimize("0.000001", "5"), "Not proved minimal: the best value found is "},
		{minimize("0.000001", "5"), "If the given Lipschitz constant holds, the minimum is at least "},
		{minimize("0.5", "500"), "is within the tolerance of the minimum."},
		{subproblem, "Not proved optimal: "},
	} {
		for _, name := range []string{"", "picture.svg", "picture.png", "run.gif"} {
			c.r.expectEachPageSays(t, name, c.want)
		}
	}
}

// The same files from two states show that nothing in them comes from the answer.
func TestNoExportOfAnExerciseDependsOnItsAnswer(t *testing.T) {
	exercise := func() *rig {
		return openOnMap(map[string]string{modeKey: "try", hiddenKey: "1"})
	}
	unsolved := exercise()
	unsolved.Answer, unsolved.Paper = state.Answer{Status: state.Proved}, nil
	for name, act := range map[string]func(*rig){
		"untouched": func(*rig) {},
		"hinted":    func(r *rig) { r.send("hint", "") },
		"attempted": func(r *rig) { r.attempt(r.Answer.Picks) },
	} {
		solved := exercise()
		act(solved)
		for _, file := range append(solved.offeredExports(), "run.gif") {
			got, want := solved.exported(t, file), unsolved.exported(t, file)
			if len(got) == 0 || !slices.Equal(got, want) {
				t.Errorf("%s: export %q is\n%.2000q\nbut without the answer it is\n%.2000q", name, file, got, want)
			}
		}
	}
}

func TestAnExerciseRefusesTheFilesThatAreItsAnswer(t *testing.T) {
	r := openOnMap(map[string]string{modeKey: "try", hiddenKey: "1"})
	for _, name := range []string{"answer.csv", "answer.tex", "proof.json"} {
		r.Banner = nil
		if slices.Contains(r.offeredExports(), name) || len(r.exported(t, name)) > 0 || r.Banner == nil {
			t.Errorf("%s is offered, made, or refused in silence", name)
		}
	}
}

func TestAnAnswerIsNotExportedBeforeThereIsOne(t *testing.T) {
	r := startAt("")
	r.Answer = state.Answer{LowerBound: 11}
	if pages := r.exported(t, "answer.csv"); len(pages) > 0 || r.Banner == nil {
		t.Errorf("got %q, and the banner %v", pages, r.Banner)
	}
	r.expectEachPageSays(t, "picture.svg", "Not proved optimal: the search has no cover yet, and the optimum is at least 11.")
}

func TestTheStandingInASavedFileIsNotBelieved(t *testing.T) {
	file := openOnMap(map[string]string{stoppedKey: "1"}).exported(t, "state.json")[0]
	forged := strings.Replace(file, `"optimal":false`, `"optimal":true`, 1)
	r := startAt("")
	r.Handle(Event{Name: "open", Value: "state.json", Data: []byte(forged)})
	if r.work(); forged == file || r.Matrix.Rows() != onMap.Rows || r.Answer.Status != state.Stopped {
		t.Errorf("got %+v", r.Answer)
	}
}
