package search_test

import (
	"math/big"
	"slices"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/generate"
	"dsmw/solver/link"
	"dsmw/solver/staged"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

func TestEachWayBackToAStoppedMatrixGoesOnFromItsCover(t *testing.T) {
	// Algorithm A's cover is heavier than this one, and prices do not prove it.
	recipe := generate.Recipe{Family: generate.Power, Rows: 24, Cols: 8, Seed: 181, Max: 20000}
	best := pagetest.Open(link.Link{Recipe: &recipe}.Fragment()).Instance()
	stopped := link.Link{Matrix: best.Matrix, Picks: best.Answer.Picks, Settings: stage.Settings{"x": "1"}}.Fragment()
	for name, goOn := range map[string]func(*pagetest.Page){
		"Solve":            func(p *pagetest.Page) { p.Send("solve", "") },
		"a comment, Solve": func(p *pagetest.Page) { p.Send("type", "# hard\n"+p.Box).Send("solve", "").WorkOnce(func() {}) },
		"another matrix, and this one again": func(p *pagetest.Page) {
			text := p.Box
			p.Raise(pagetest.GenerateEvent(5)).Work().Send("paste", text).WorkOnce(func() {})
		},
	} {
		p := pagetest.Open(stopped)
		before := p.Answer()
		goOn(p)
		if now := p.Answer(); before.Status != stage.Stopped || now.Status != stage.Searching || now.Weight != before.Weight || now.LowerBound != before.LowerBound {
			t.Errorf("%s: %+v became %+v", name, before, now)
		}
	}
}

func TestALinkOrFileCannotMakeThePageClaimAProof(t *testing.T) {
	m, heavy := pagetest.Matrix(pagetest.Gapped), solver.Cover{{Row: 1, Col: 0}}
	settings := stage.Settings{"x": "1", "n": "lesson-prices", "optimal": "1", "lowerBound": "9"}
	recipe := generate.Recipe{Family: generate.Power, Rows: 200, Cols: 40, Seed: 1, Max: 9999}
	for name, p := range map[string]*pagetest.Page{
		"a link":             pagetest.Open(link.Link{Matrix: m, Picks: heavy, Settings: settings}.Fragment()),
		"picks that miss":    pagetest.Open(link.Link{Matrix: m, Picks: solver.Cover{{Row: 0, Col: 0}}, Settings: settings}.Fragment()),
		"a file":             pagetest.Open("").Raise(pagetest.SavedFile(link.Link{Matrix: m, Picks: heavy, Settings: settings})).Work(),
		"a recipe and guide": pagetest.Open(link.Link{Recipe: &recipe, Settings: settings}.Fragment()),
	} {
		covers := p.Instance().Matrix.Verify(p.Answer().Picks) == nil
		if p.Answer().Status != stage.Stopped || !covers || p.Shows("proved") || p.Shows("nothing beats") {
			t.Errorf("%s shows %+v, with the guide %q", name, p.Answer(), p.Text("guide"))
		}
	}
}

func TestEveryClaimOfOptimalityNamesItsTolerance(t *testing.T) {
	for text, isTolerant := range map[string]bool{pagetest.Inexact: true, pagetest.Missed: false} {
		p := pagetest.Open("").Send("paste", text).Work()
		claims := map[string]string{"the verdict": p.Text("verdict")}
		claims["Algorithm A"] = p.Send("mode", "paper").Work().Send("key", "End").Sentence()
		claims["Definition 5"] = p.Send("mode", "definitions").Send("step", "4").Sentence()
		claims["the prices"] = p.Send("mode", "why").Work().Send("key", "End").Sentence()
		claims["an attempt"] = p.Send("mode", "try").Tap(p.Answer().Picks...).Sentence()
		claims["a proof"] = p.Raise(pagetest.FileEvent(p.Download("proof.json"))).Work().Banner()
		for name, claim := range claims {
			if claim == "" || strings.Contains(claim, "1e-09") != isTolerant || strings.Contains(claim, "within") != isTolerant {
				t.Errorf("%s of %q says %q", name, text, claim)
			}
		}
	}
}

func TestTheAnswerIsNeverHeavierThanAlgorithmAs(t *testing.T) {
	if answer := pagetest.OpenMatrix(pagetest.Inexact, nil).Answer(); answer.Weight != 1.0000000003 {
		t.Errorf("the answer weighs %v", answer.Weight)
	}
}

func TestTheBoundOnScreenIsNotRoundedUpPastTheOptimum(t *testing.T) {
	optimum, _ := new(big.Rat).SetString("1.999999997")
	fragment := link.Link{Matrix: pagetest.Matrix("1.999999996 9\n9 0.000000001")}.Fragment()
	shown := pagetest.New().Start(stage.Event{Value: fragment}).Send("stop", "").Text("bound")
	if bound, ok := new(big.Rat).SetString(shown); !ok || bound.Cmp(optimum) > 0 {
		t.Errorf("the bound is shown as %q", shown)
	}
}

func TestALinksPicksStayOnATieAndYieldToLighterOnes(t *testing.T) {
	for col, want := range map[int]int{0: 0, 1: 1, 2: 0, 99: 0} {
		answer := pagetest.Open(link.Link{Matrix: pagetest.Matrix("5 5 8"), Picks: solver.Cover{{Col: col}}}.Fragment()).Answer()
		if !slices.Equal(answer.Picks, solver.Cover{{Col: want}}) || answer.Status != stage.Proved {
			t.Errorf("a link that picks column %d shows %+v", col, answer)
		}
	}
}

func TestStopBeforeAnyReplyStillLeavesACover(t *testing.T) {
	in := pagetest.New().Start(stage.Event{}).Send("stop", "").Instance()
	if in.Matrix.Verify(in.Answer.Picks) != nil || in.Answer.Status != stage.Stopped || in.Answer.LowerBound != 11 {
		t.Errorf("got %+v", in.Answer)
	}
}

// Algorithm A takes seconds on some matrices of this size, which must not hold up the search.
func TestALargeMatrixHasACoverAtOnceAndAlgorithmARunsBeside(t *testing.T) {
	recipe := generate.Recipe{Family: generate.Radius, Rows: 2100, Cols: 100, Seed: 1, Max: 10000}
	p := pagetest.New().Start(stage.Event{Value: link.Link{Recipe: &recipe}.Fragment()}).WorkOnce(func() {})
	in := p.Instance()
	if in.Matrix.Rows() != recipe.Rows || in.Matrix.Verify(in.Answer.Picks) != nil || in.Answer.Status != stage.Searching {
		t.Fatalf("before the search's first word, the page has %+v", in.Answer)
	}
	for in.Answer.Status == stage.Searching {
		p.WorkOnce(func() {})
	}
	want, err := exact.Solve(t.Context(), in.Matrix, exact.Options{})
	if err != nil || !slices.Equal(in.Answer.Picks, want.Picks) || in.Answer.Paper != nil {
		t.Errorf("the search ends on %v and not %v, with Algorithm A's %v", in.Answer.Picks, want.Picks, in.Answer.Paper)
	}
	if p.Work(); !slices.Equal(in.Answer.Paper, staged.Solve(in.Matrix, nil)) || in.Answer.Status != stage.Proved {
		t.Errorf("Algorithm A ends on %v, and the answer is %+v", in.Answer.Paper, in.Answer)
	}
}

func TestAnotherMatrixEndsASlowAlgorithmA(t *testing.T) {
	recipe := generate.Recipe{Family: generate.Radius, Rows: 2100, Cols: 100, Seed: 1, Max: 10000}
	p := pagetest.New().Start(stage.Event{Value: link.Link{Recipe: &recipe}.Fragment()})
	isPaper := func(e stage.Effect) bool { return e.Target == "paper" }
	for !slices.ContainsFunc(p.Pending, isPaper) {
		p.WorkOnce(func() {})
	}
	if p.Send("paste", pagetest.Missed); slices.ContainsFunc(p.Pending, isPaper) {
		t.Error("Algorithm A goes on with the old matrix")
	}
}

func TestAStoppedLinkKeepsItsCoverThoughAlgorithmAsIsLighter(t *testing.T) {
	heavy := solver.Cover{{Row: 1, Col: 0}}
	in := pagetest.Open(link.Link{Matrix: pagetest.Matrix(pagetest.Missed), Picks: heavy, Settings: stage.Settings{"x": "1"}}.Fragment()).Instance()
	if !slices.Equal(in.Answer.Picks, heavy) || in.Answer.Paper == nil || in.Matrix.Weight(in.Answer.Paper) >= in.Answer.Weight {
		t.Errorf("the page shows %+v, and Algorithm A's %v", in.Answer, in.Answer.Paper)
	}
}
