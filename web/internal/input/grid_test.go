package input_test

import (
	"strings"
	"testing"

	"dsmw/web/internal/pagetest"
)

func TestTheGridOpensForANoticeOrARefusalAndElseOnRequest(t *testing.T) {
	for text, isOpen := range map[string]bool{"job,P1,P2\nSort,4,9\nScan,8,3\n": false, "job,Year,P1\nSort,1,9\nScan,2,3\n": true, "4,9\n8,-3\n": true} {
		p := pagetest.Open("").Send("paste", text).Work()
		if p.Shows(`id="cells"`) != isOpen || p.Send("see-reading", "").Work().Shows(`id="cells"`) == isOpen {
			t.Errorf("%q: the grid should be open: %v", text, isOpen)
		}
	}
}

func TestMarksChangeTheAnswerOutliveAReloadAndCanBeUndone(t *testing.T) {
	p := pagetest.Open("").Send("paste", "job,P1,P2,P3\nSort,4,9,1\nScan,8,3,1\n<i>,20,20,1\n").Work().Send("see-reading", "")
	for _, step := range []struct {
		mark   string
		weight float64
	}{{"c4 left out", 20}, {"r4 left out", 7}, {"c2 labels", 9}} {
		if got := p.Send("mark", step.mark).Work().Answer().Weight; got != step.weight || p.Shows("<i>") {
			t.Errorf("%s gave %v", step.mark, got)
		}
	}
	if got := p.Reload().Submit("solve", map[string]string{"text": p.Box}).Work().Answer().Weight; got != 9 {
		t.Errorf("after a reload the text gives %v", got)
	}
	if got := p.Send("cure", "unmark").Work().Answer().Weight; got != 1 {
		t.Errorf("without the marks it gives %v", got)
	}
}

func TestColumnsNamedXAndYStayAMatrixUntilTheUserSaysOtherwise(t *testing.T) {
	p := pagetest.Open("").Send("paste", "name,X,Y\nAsh,0,3\nBay,3,4\nCove,20,2\n").Work()
	if p.Instance().Problem.Points != nil || !strings.Contains(p.HTML(), `data-value="from points"`) {
		t.Fatal("it was read as points, or that is not offered")
	}
	if p.Send("cure", "from points").Work().Instance().Problem.Points == nil || p.Send("cure", "opening-cost").Work().Answer().Weight == 0 {
		t.Errorf("it says %q", p.Text("source"))
	}
}

func TestPointsThatTheUserHasMovedAreWrittenToTheBoxAndTheTypedTextComesBack(t *testing.T) {
	p := pagetest.Open("").Send("paste", pagetest.Masts).Work().Press("point", "n", "n", "ArrowUp").Work().Send("settle", "").Send("refill", "").Work()
	if reread := pagetest.Open("").Send("paste", p.Box).Work(); p.Box == pagetest.Masts || reread.Answer().Weight != p.Answer().Weight {
		t.Errorf("the box holds %q", p.Box)
	}
	if p.Send("restore", "").Work().Box != pagetest.Masts {
		t.Errorf("the box holds %q", p.Box)
	}
}

func TestAMapThatFollowsAnExerciseOpensOnItsAnswerAndItsListKeepsTheExponent(t *testing.T) {
	p := pagetest.Open("").Send("visit", "lesson-greedy").Work().Send("paste", pagetest.Masts).Work()
	if !strings.Contains(p.Sentence(), "= 32") || !p.Shows(`id="coverage"`) {
		t.Errorf("it says %q", p.Sentence())
	}
	p.Send("exponent", "1").Work().Send("settle", "").Work()
	if got := pagetest.Open("").Send("paste", p.Box).Work().Answer().Weight; got != 5+2+2+1 {
		t.Errorf("%q gives %v", p.Box, got)
	}
}
