package app

import (
	"strings"
	"testing"

	"dsmw/solver/format"
	"dsmw/web/internal/scene"
	"dsmw/web/internal/state"
)

func TestMinHIsClaimedOnlyWhereRoundingCannotHideIt(t *testing.T) {
	for text, want := range map[string]struct {
		least    float64
		sentence string
	}{
		subproblemExample: {1.25, "min h = "},
		// Here y is at most (1e-15, 4e-15), which is lost in the digits that u keeps of d = (1, 1).
		"1 0\n0 1\n1e15 0\n0 2.5e14\n2e15 3.333333333333333e14": {2e14, "min h lies between"},
	} {
		l, err := format.Read(strings.NewReader(text))
		if err != nil {
			t.Fatal(err)
		}
		r := startAt("")
		r.openSubproblem(l, state.End)
		r.work()
		if least, _ := scene.LeastOfH(&r.State); least > want.least || least <= 0 || !strings.Contains(r.sentence(), want.sentence) {
			t.Errorf("%q: at least %v; %s", text, least, r.sentence())
		}
	}
}
