package app

import (
	"math/rand/v2"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/web/internal/state"
)

// secret is the optimum of exercise, 7001 + 1310. No entry, bound or other cover has these digits.
const (
	exercise = "14000 4000 7001\n19000 12000 5000\n13000 11000 6000\n1310 10000 15000\n"
	secret   = "8311"
)

// setExercise returns the page of an author who solved the matrix by hand, and then hid the answer.
func setExercise(t *testing.T) *rig {
	r := startAt("").send("paste", exercise).work().send("mode", "try").send("tap", "0,2").send("tap", "3,0")
	if !strings.Contains(r.html(), secret) {
		t.Fatal("the answer does not show before it is hidden")
	}
	return r.send("hide", "on")
}

func TestAnExercisesLinkHoldsNoPicksButAReloadKeepsThem(t *testing.T) {
	r := setExercise(t).send("undo", "").send("address", "").send("copy", "")
	for _, address := range []string{r.Shared.Fragment, r.last("address").Text} {
		if student := startAt("#" + strings.SplitN(address, "#", 2)[1]); !student.Attempt.Hidden || strings.Contains(student.html(), secret) {
			t.Errorf("%s opens on %+v", address, student.Attempt)
		}
	}
	for name, r := range map[string]*rig{"a reload": r.reload(), "a link to hand in": startAt(r.send("copy", "attempt").Shared.Fragment)} {
		if !r.Attempt.Hidden || len(r.Attempt.Picks) != 2 {
			t.Errorf("%s opens on %+v", name, r.Attempt)
		}
	}
}

func TestAnExercisesLinkDoesNotPointAtAPick(t *testing.T) {
	large := matrixOf(strings.Repeat("1 2\n", 60) + "9 3\n")
	r := startAt(link.Link{Matrix: large}.Fragment()).send("mode", "try").send("hide", "on").send("tap", "60,1")
	if student := startAt(r.send("copy", "").Shared.Fragment); student.Grid.Cursor != (solver.Entry{}) {
		t.Errorf("the cursor is on %v", student.Grid.Cursor)
	}
}

func TestAnExampleSetAsAnExerciseLosesTheGuideThatNamesItsOptimum(t *testing.T) {
	r := startAt("").send("visit", "miss").work().send("mode", "try").send("hide", "on")
	released := startAt(link.Link{Matrix: r.Matrix, Settings: map[string]string{modeKey: "try", hiddenKey: "1", guideKey: "miss"}}.Fragment())
	if strings.Contains(r.html()+released.html(), "7 + 1 = 8") {
		t.Error("the guide gives the answer")
	}
}

func TestANoticeThatNamesTheOptimumIsHiddenWithIt(t *testing.T) {
	r := startAt("").send("paste", "0 2 4\n2 0 3\n4 3 0").work().send("mode", "try")
	const notice = "the optimum is 0"
	if !strings.Contains(r.html(), notice) || strings.Contains(r.send("hide", "on").html(), notice) {
		t.Errorf("the page says %s", r.screen.html["input"])
	}
}

func TestNothingButShowTheAnswerRevealsIt(t *testing.T) {
	events := []Event{
		{Name: "solve"}, {Name: "paste", Value: exercise + "\n"}, {Name: "stop"}, {Name: "pick", Value: "2"}, {Name: "play"}, {Name: "key", Value: "End"},
		{Name: "view", Value: "levels"}, {Name: "present"}, {Name: "copy"}, {Name: "address"}, {Name: "print"}, {Name: "panel", Value: "export"},
	}
	for _, mode := range state.Modes {
		if mode != state.MinimizeMode { // which is slow, and whose link has no matrix
			events = append(events, Event{Name: "mode", Value: string(mode)})
		}
	}
	for _, file := range []string{"answer.csv", "answer.tex", "matrix.csv", "state.json", "proof.json", "model.lp", "picture.svg", "picture.png"} {
		events = append(events, Event{Name: "export", Value: file})
	}
	random := rand.New(rand.NewPCG(4, 4))
	for range 100 {
		r := setExercise(t).send("mode", "minimize").send("mode", "try")
		r.effects, r.pending = nil, nil
		for range 8 {
			e := events[random.IntN(len(events))]
			r.raise(e).work()
			for _, effect := range r.effects {
				if effect.Name != "work" && givesAway(effect) {
					t.Fatalf("%+v leads to the effect %s %s: %.300s%.300s", e, effect.Name, effect.Target, effect.Text, effect.Data)
				}
			}
		}
		if !r.Attempt.Hidden || !r.reload().Attempt.Hidden {
			t.Fatalf("the exercise ended in the mode %s", r.Mode)
		}
	}
}

func givesAway(e Effect) bool {
	if e.Name == "copy" || e.Name == "address" {
		l, err := link.Parse(e.Text)
		return err != nil || l.Picks != nil || l.Settings[attemptKey] != ""
	}
	content := e.Text + string(e.Data)
	return strings.Contains(content, secret) || strings.Contains(content, `"picks"`)
}
