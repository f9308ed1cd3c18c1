package lesson_test

import (
	"strings"
	"testing"

	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

func TestEachExampleMakesItsPoint(t *testing.T) {
	applies := func(property string) func(*pagetest.Page, *stage.Scene) bool {
		return func(p *pagetest.Page, _ *stage.Scene) bool {
			return strings.HasPrefix(p.Sentence(), property) && strings.HasSuffix(p.Sentence(), "So it applies.")
		}
	}
	for id, holds := range map[string]func(*pagetest.Page, *stage.Scene) bool{
		"trace": func(p *pagetest.Page, sc *stage.Scene) bool { return sc.Answer.Weight == 18 && p.Shows("Pseudo-code") },
		"jobs": func(_ *pagetest.Page, sc *stage.Scene) bool {
			return len(sc.Answer.Picks) > 1 && sc.Matrix.Degree(sc.Answer.Picks[0]) > 1
		},
		"transmitters": func(p *pagetest.Page, sc *stage.Scene) bool {
			return p.Shows(`id="coverage"`) && len(sc.Answer.Picks) > 2
		},
		"sets": func(_ *pagetest.Page, sc *stage.Scene) bool {
			_, hasFullColumn := sc.Matrix.UpperBound()
			return !hasFullColumn && sc.Answer.Weight == 11
		},
		"property8":  applies("Property 8."),
		"property9":  applies("Property 9."),
		"property10": applies("Property 10."),
		"miss": func(_ *pagetest.Page, sc *stage.Scene) bool {
			return sc.Answer.Weight == 8 && sc.Matrix.Weight(sc.Paper) == 11
		},
		"lesson-tree": func(p *pagetest.Page, sc *stage.Scene) bool {
			return sc.LowerBound < sc.Answer.Weight && p.Shows(`id="tree"`)
		},
	} {
		if p := pagetest.Open("").Send("visit", id).Work(); p.Link().Settings["n"] != id || !holds(p, p.Scene()) {
			t.Errorf("%s: %q, %+v", id, p.Sentence(), p.Answer())
		}
	}
}

func TestAClickerAloneGetsThroughTheLesson(t *testing.T) {
	p := pagetest.Open("").Send("visit", "lesson-problem").Work()
	for range 200 {
		p.Send("key", "PageDown").Work()
	}
	if guide := p.Text("guide"); !strings.HasPrefix(guide, "9/9") || p.Banner() != "" {
		t.Errorf("it ends at %q, with %q", guide, p.Banner())
	}
}

func TestAnExampleSetAsAnExerciseLosesTheGuideThatNamesItsOptimum(t *testing.T) {
	const telling = "7 + 1 = 8"
	p := pagetest.Open("").Send("visit", "miss").Work().Send("mode", "try")
	linked := pagetest.OpenMatrix(pagetest.Missed, stage.Settings{"m": "try", "h": "1", "n": "miss"})
	if !p.Shows(telling) || p.Send("hide", "on").Shows(telling) || linked.Shows(telling) {
		t.Error("the guide gives the answer, or never did")
	}
}

func TestTheHuntFindsAMatrixThatFoolsAlgorithmA(t *testing.T) {
	if sentence := pagetest.Open("").Send("hunt", "").Work().Sentence(); !strings.Contains(sentence, "It misses the optimum") {
		t.Errorf("it ends on %q", sentence)
	}
}
