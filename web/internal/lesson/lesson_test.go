package lesson_test

import (
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/solver/staged"
	"dsmw/web/internal/lesson"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/say"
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
		"towns": func(p *pagetest.Page, _ *stage.Scene) bool {
			return p.Shows("5 sites cost 0.38% more than 7.") && p.Shows("Leaving out 5% of the demand saves")
		},
		"lesson-limits": func(p *pagetest.Page, sc *stage.Scene) bool {
			return len(sc.Picks) == 3 && strings.Contains(p.Send("limit", "picks=2").Work().Sentence(), "2.6%: the weight rises from 38 to 39")
		},
		"property8":  applies("Property 8."),
		"property9":  applies("Property 9."),
		"property10": applies("Property 10."),
		"miss": func(_ *pagetest.Page, sc *stage.Scene) bool {
			return sc.Answer.Weight == 8 && sc.Matrix.Weight(sc.Answer.Paper) == 11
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
	for _, first := range []string{"lesson-masts", "lesson-problem"} { // Links still name the second.
		p := pagetest.Open("").Send("visit", first).Work()
		for range 200 {
			p.Send("key", "PageDown").Work()
		}
		if guide := p.Text("guide"); !strings.HasPrefix(guide, "10/10") || p.Text("explanation") == "" || p.Banner() != "" {
			t.Errorf("it ends at %q, with %q", guide, p.Banner())
		}
	}
}

func TestEachStopAsksAQuestionWithOneRightAnswer(t *testing.T) {
	for _, l := range []say.Language{say.English, say.Turkish} {
		for _, slide := range lesson.Slides(l) {
			if !strings.HasSuffix(slide.Question, "?") || strings.Count(slide.Choices, "*") != 1 || !strings.Contains(slide.Choices, "\n") || slide.Explanation == "" {
				t.Errorf("got %+v", slide)
			}
		}
	}
}

func TestTheLessonsFiguresAreThoseOfItsMap(t *testing.T) {
	const lina, nora, pera, rona, a, b = 0, 2, 4, 5, 0, 1
	greedy := pagetest.Open(pagetest.Open("").Send("visit", "lesson-greedy").Work().Copied()).Scene()
	m := greedy.Matrix
	var nearest solver.Cover
	for row := range m.Rows() {
		nearest = append(nearest, m.Critical(row))
	}
	for claim, holds := range map[string]bool{
		"A needs 4, 25 and 20":       m.At(pera, a) == 4 && m.At(nora, a) == 25 && m.At(rona, a) == 20,
		"the 29 covers four rows":    m.At(nora, b) == 29 && m.At(lina, b) == 13 && m.Degree(solver.Entry{Row: nora, Col: b}) == 4,
		"the nearest masts weigh 51": m.Weight(greedy.Cover()) == 51 && m.Weight(m.Tidy(nearest)) == 51,
		"Algorithm A finds 38":       pagetest.Open(link.Link{Matrix: m}.Fragment()).Answer().Weight == 38 && m.Weight(staged.Solve(m, nil)) == 38,
	} {
		if !holds {
			t.Errorf("it is not so that %s", claim)
		}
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
