package app

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"dsmw/solver/generate"
	"dsmw/solver/link"
	"dsmw/web/internal/saved"
	"dsmw/web/internal/state"
)

func startEvents() map[string]Event {
	recipe := link.Link{Recipe: &generate.Recipe{Family: generate.Uniform, Rows: 7, Cols: 5, Seed: 3, Min: 1, Max: 99}, Settings: map[string]string{"s": "1"}}
	matrix := link.Link{Matrix: matrixOf("4 9 6\n9 3 7"), Settings: map[string]string{"m": "paper", "s": "2"}}
	starts := map[string]Event{}
	for name, address := range map[string]string{"the example": "", "a link": matrix.Fragment(), "a recipe": recipe.Fragment()} {
		starts[name] = Event{Value: address}
		starts[name+" and a draft"] = Event{Value: address, Data: saved.Draft{Text: "8 5\n2 7"}.Encode(), Fields: map[string]string{"own": "yes"}}
	}
	return starts
}

func userEvents(random *rand.Rand) []Event {
	all := []Event{
		{Name: "type", Value: "5 1\n2 8"}, {Name: "type", Value: "5 1\n2 x"}, {Name: "paste", Value: "1 9\n9 2"},
		{Name: "paste", Value: link.Link{Matrix: matrixOf("6 7")}.Fragment()},
		{Name: "solve"}, generateEvent(4), fileEvent("3,9\n9,1\n"),
		{Name: "mode", Value: "paper"}, {Name: "mode", Value: "why"}, {Name: "view", Value: "levels"},
		{Name: "next"}, {Name: "step", Value: "2"}, {Name: "theme", Value: "dark"}, {Name: "panel", Value: "explore"},
	}
	events := make([]Event, 1+random.IntN(5))
	for i := range events {
		events[i] = all[random.IntN(len(all))]
	}
	return events
}

// outcome is all that a user can tell apart, but the time that a search took.
func (r *rig) outcome() string {
	return fmt.Sprintln(r.box.shown, r.Input.Text, r.Input.Typed, r.Input.Problem, r.Answer.Status, r.Theme, r.Panel, r.link().Fragment(), r.screen.html["stage"])
}

func TestWhatIsDoneWhileTheProgramLoadsEndsAsItWouldHaveAfterwards(t *testing.T) {
	for name, start := range startEvents() {
		random := rand.New(rand.NewPCG(9, 9))
		for range 60 {
			events := userEvents(random)
			later := newRig().start(start).work()
			for _, e := range events {
				later.raise(e).work()
			}
			hurried := start
			hurried.Early = events
			if early := newRig().start(hurried).work(); early.outcome() != later.outcome() {
				t.Fatalf("%s, then %+v:\nearly %.400s\nlater %.400s", name, events, early.outcome(), later.outcome())
			}
		}
	}
}

func TestTheBoxIsNotRewrittenUnderAUserWhoIsTyping(t *testing.T) {
	for name, start := range startEvents() {
		start.Early = []Event{{Name: "type", Value: "1 9"}}
		r := newRig().start(start).send("type", "1 9\n9").work().send("type", "1 9\n9 2")
		if written := r.last("value"); written.Name != "" || r.send("solve", "").work().Answer.Weight != 3 {
			t.Errorf("%s: the box was set to %q, and the weight is %v", name, written.Text, r.Answer.Weight)
		}
		if draft := start.Data != nil; draft && r.send("restore", "").Input.Text != "8 5\n2 7" {
			t.Errorf("%s: the draft came back as %q", name, r.Input.Text)
		}
	}
}

func TestTextTypedWhileAMatrixIsOnItsWayStaysAndIsWhatSolveSolves(t *testing.T) {
	for _, slow := range []Event{generateEvent(4), {Name: "paste", Value: "70 80"}, {Name: "hunt"}} {
		r := startAt("").raise(slow).send("type", "1 9\n9 2").work()
		if r.box.shown != "1 9\n9 2" || r.send("solve", "").work().Answer.Weight != 3 {
			t.Errorf("after %s the box holds %q, and the weight is %v", slow.Name, r.box.shown, r.Answer.Weight)
		}
	}
}

func TestSolveWhileARecipeIsDrawnSolvesTheRecipeAndNotTheExample(t *testing.T) {
	r := newRig().start(startEvents()["a recipe"])
	r.raise(Event{Name: "solve", Fields: map[string]string{"text": state.ExampleText}}).work()
	if r.Matrix.Rows() != 7 || r.Shown() != len(r.Answer.Picks) || r.Answer.Status != state.Proved {
		t.Errorf("%d rows, step %d of %+v", r.Matrix.Rows(), r.Shown(), r.Answer)
	}
}

func TestStopAlsoStopsAMatrixThatStorageHasYetToBring(t *testing.T) {
	r := startAt(link.Link{Settings: map[string]string{keptKey: "5"}}.Fragment()).send("stop", "")
	r.raise(Event{Name: "recalled", Value: "matrix-5", Data: []byte("1 2")}).work()
	if r.Matrix.Rows() != 6 {
		t.Errorf("the page shows %d rows", r.Matrix.Rows())
	}
}
