package subproblem_test

import (
	"strconv"
	"strings"
	"testing"

	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

func TestMinHIsClaimedOnlyWhereRoundingCannotHideIt(t *testing.T) {
	for l, want := range map[string]struct {
		minimum  float64
		sentence string
	}{
		"2 0 0\n0 4 0\n0 0 5\n4 10 20\n10 5 10": {1.25, "min h = "},
		// Here y is at most (1e-15, 4e-15), which is lost in the digits that u keeps of d = (1, 1).
		"1 0\n0 1\n1e15 0\n0 2.5e14\n2e15 3.333333333333333e14": {2e14, "min h lies between"},
	} {
		p := pagetest.OpenMatrix(l, stage.Settings{"m": "subproblem", "q": "1"})
		shown, _, _ := strings.Cut(p.Text("min-h"), " ")
		if least, _ := strconv.ParseFloat(shown, 64); least > want.minimum || least <= 0 || !strings.Contains(p.Sentence(), want.sentence) {
			t.Errorf("%q: at least %q; %s", l, shown, p.Sentence())
		}
	}
}

func TestATextIsReadAsAnLUntilTheUserGoesOnWithU(t *testing.T) {
	p := pagetest.Open("").Send("example", "subproblem").Work().Send("paste", "2 0\n0 4\n4 8").Work()
	if in := p.Instance(); in.Subproblem == nil || in.Matrix.Rows() != 1 || p.Text("min-h") != "1.6" {
		t.Fatalf("min h is %q", p.Text("min-h"))
	}
	if p.Send("paste", "1 2\n3 4").Work().Text("problem") == "" {
		t.Error("a matrix that is no l was not refused")
	}
	if p.Send("plain-matrix", "").Work().Instance().Subproblem != nil || p.Answer().Weight != 0.125 {
		t.Errorf("u alone has the weight %v", p.Answer().Weight)
	}
}
