package app_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/web/internal/catalog"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

// secret is the optimum of exercise, 7001 + 1310. No entry, bound or other cover has these digits.
const (
	exercise = "14000 4000 7001\n19000 12000 5000\n13000 11000 6000\n1310 10000 15000\n"
	secret   = "8311"
)

// setExercise returns the page of an author who solved the matrix by hand, and then hid the answer.
func setExercise(t *testing.T) *pagetest.Page {
	p := pagetest.Open("").Send("paste", exercise).Work().Send("mode", "try").Send("tap", "0,2").Send("tap", "3,0")
	if !p.Shows(secret) {
		t.Fatal("the answer does not show before it is hidden")
	}
	return p.Send("hide", "on")
}

func TestAnExercisesLinkHoldsNoPicksButAReloadKeepsThem(t *testing.T) {
	p := setExercise(t).Send("undo", "").Send("address", "")
	for _, fragment := range []string{p.Copied(), p.Address()} {
		if student := pagetest.Open(fragment); !student.Instance().IsExercise || student.Shows(secret) {
			t.Errorf("%s opens on %q", fragment, student.Sentence())
		}
	}
	handIn := strings.TrimPrefix(p.Send("copy", "attempt").Last("copy").Text, pagetest.Site)
	for name, p := range map[string]*pagetest.Page{"a reload": p.Reload(), "a link to hand in": pagetest.Open(handIn)} {
		if sc := p.Scene(); !sc.IsExercise || len(sc.Picks) != 2 {
			t.Errorf("%s opens on %q", name, sc.Sentence)
		}
	}
}

func TestAnExercisesLinkDoesNotPointAtAPick(t *testing.T) {
	p := pagetest.OpenMatrix(strings.Repeat("1 2\n", 60)+"9 3\n", nil).Send("mode", "try").Send("hide", "on").Tap(solver.Entry{Row: 60, Col: 1})
	if student := pagetest.Open(p.Copied()); !student.Shows(`data-cell="0,0" tabindex="0"`) {
		t.Errorf("the link has the settings %v", p.Link().Settings)
	}
}

func TestANoticeThatNamesTheOptimumIsHiddenWithIt(t *testing.T) {
	p := pagetest.Open("").Send("paste", "0 2 4\n2 0 3\n4 3 0").Work().Send("mode", "try")
	const notice = "the optimum is 0"
	if !p.Shows(notice) || p.Send("hide", "on").Shows(notice) {
		t.Errorf("the page says %s", p.Regions["input"])
	}
}

func TestNothingButShowTheAnswerRevealsIt(t *testing.T) {
	events := []stage.Event{
		{Name: "solve"}, {Name: "paste", Value: exercise + "\n"}, {Name: "stop"}, {Name: "step", Value: "2"}, {Name: "play"}, {Name: "key", Value: "End"},
		{Name: "present"}, {Name: "copy"}, {Name: "save"}, {Name: "save", Value: "slides"}, {Name: "address"}, {Name: "panel", Value: "export"},
	}
	for _, mode := range catalog.Modes {
		if mode.Subject != stage.OwnInput { // Such a mode's link has no matrix.
			events = append(events, stage.Event{Name: "mode", Value: mode.Name})
		}
	}
	for _, picture := range catalog.Pictures {
		events = append(events, stage.Event{Name: "view", Value: picture.Name})
	}
	for _, export := range catalog.Exports {
		events = append(events, stage.Event{Name: "export", Value: export.Name})
	}
	random := rand.New(rand.NewPCG(4, 4))
	for range 100 {
		p := setExercise(t).Send("mode", "minimize").Send("mode", "try")
		p.Effects = nil
		for range 8 {
			e := events[random.IntN(len(events))]
			for _, effect := range p.Raise(e).Work().Effects {
				if effect.Name != "work" && givesAway(effect) {
					t.Fatalf("%+v leads to the effect %s %s: %.300s%.300s", e, effect.Name, effect.Target, effect.Text, effect.Data)
				}
			}
		}
		if !p.Instance().IsExercise || !p.Reload().Instance().IsExercise {
			t.Fatalf("the exercise ended, at %v", p.Link().Settings)
		}
	}
}

func givesAway(e stage.Effect) bool {
	if e.Name == "copy" || e.Name == "address" && e.Text != "" {
		l, err := link.Parse(e.Text)
		return err != nil || l.Picks != nil || l.Settings["t"] != ""
	}
	content := e.Text + string(e.Data)
	return strings.Contains(content, secret) || strings.Contains(content, `"picks":`)
}
