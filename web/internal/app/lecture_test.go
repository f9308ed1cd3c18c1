package app

import (
	"fmt"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/generate"
	"dsmw/solver/link"
	"dsmw/web/internal/lesson"
	"dsmw/web/internal/state"
)

func TestEachExampleMakesItsPoint(t *testing.T) {
	for id, holds := range map[string]func(*rig) bool{
		"trace":        func(r *rig) bool { return r.Answer.Weight == 18 && r.Mode == state.PaperMode },
		"jobs":         func(r *rig) bool { return len(r.Answer.Picks) > 1 && r.Matrix.Degree(r.Answer.Picks[0]) > 1 },
		"transmitters": func(r *rig) bool { return r.Drawn() == state.MapView && len(r.Answer.Picks) > 2 },
		"sets":         func(r *rig) bool { _, complete := r.Matrix.UpperBound(); return !complete && r.Answer.Weight == 11 },
		"property8":    func(r *rig) bool { return says(r, "Property 8.", "So it applies.") },
		"property9":    func(r *rig) bool { return says(r, "Property 9.", "So it applies.") },
		"property10":   func(r *rig) bool { return says(r, "Property 10.", "So it applies.") },
		"miss":         func(r *rig) bool { return r.Answer.Weight == 8 && r.Matrix.Weight(r.Paper) == 11 },
		"lesson-tree":  func(r *rig) bool { return r.Why.Prices.Bound < r.Answer.Weight && len(r.Why.Tree) > 1 },
	} {
		if r := startAt("").send("visit", id).work(); r.Guide != id || !holds(r) {
			t.Errorf("%s: %q, %+v, %+v", id, r.sentence(), r.Answer, r.Why)
		}
	}
}

func says(r *rig, start, end string) bool {
	return strings.HasPrefix(r.sentence(), start) && strings.HasSuffix(r.sentence(), end)
}

func TestAClickerAloneGetsThroughTheLesson(t *testing.T) {
	r := startAt("").send("visit", lesson.Lesson[0].ID).work()
	for range 200 {
		r.send("key", "PageDown").work()
	}
	if last := lesson.Lesson[len(lesson.Lesson)-1]; r.Guide != last.ID || r.Banner != nil {
		t.Errorf("it ends at %q, with %+v", r.Guide, r.Banner)
	}
}

// Every step of every mode is drawn in every view, on screen and as a slide, for awkward matrices.
func TestNoStepBreaksOrDependsOnTheWayToIt(t *testing.T) {
	links := []string{link.Link{Recipe: &generate.Recipe{Family: generate.Power, Rows: 60, Cols: 5, Seed: 1, Max: 99}}.Fragment()}
	none := solver.Missing()
	for _, rows := range [][][]float64{{{0}}, {{1, none}, {none, 2}}, {{3, none}, {1, none}}, {{1e30, 1.0 / 3}, {1e-30, 7}}, {{4, 4, 9}, {9, 4, 4}, {4, 9, 5}}} {
		m, _ := solver.New(rows)
		links = append(links, link.Link{Matrix: m}.Fragment())
	}
	for i, address := range links {
		for _, mode := range []state.Mode{state.AnswerMode, state.PaperMode, state.DefineMode, state.WhyMode, state.TryMode} {
			for _, view := range []state.View{state.TableView, state.LevelsView, state.MapView} {
				r := startAt(address).send("mode", string(mode)).work().send("view", string(view))
				var forward []string
				for step := range min(r.Steps(), 25) {
					r.send("step", fmt.Sprint(step)).send("export", "picture.png")
					forward = append(forward, r.screen.html["stage"])
				}
				for step := len(forward) - 1; step >= 0; step-- {
					r.send("step", fmt.Sprint(step))
					if html := r.screen.html["stage"]; r.Banner != nil || html != forward[step] || strings.Contains(html, "NaN") {
						t.Fatalf("matrix %d, %s, view %q, step %d: %+v", i, mode, view, step, r.Banner)
					}
				}
			}
		}
	}
}

func TestFollowingHintsEndsOnTheOptimum(t *testing.T) {
	r := startAt("").send("mode", "try").send("tap", "0,3").send("tap", "4,0")
	for i := 0; i < 10 && !strings.Contains(r.sentence(), "That is the optimum."); i++ {
		r.send("hint", "")
		r.send("tap", place(r.Grid.Cursor.Row, r.Grid.Cursor.Col))
	}
	if r.Matrix.Weight(r.Attempt.Picks) != 18 {
		t.Errorf("they end on %q", r.sentence())
	}
}
