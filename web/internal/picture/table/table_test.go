package table_test

import (
	"slices"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

func TestACellIsReadAsTheBoxReadsIt(t *testing.T) {
	for _, language := range []string{"en", "tr"} {
		for _, c := range []struct {
			box, opens, typed string
			want              float64
			isTold            bool
		}{
			{"1.125 2\n3.5 4", "1.125", "1,234", 1234, true},
			{"1.125 2\n3.5 4", "1.125", "1.234", 1.234, false},
			{"1.125 2\n3.5 4", "1.125", "12,5", 12.5, false},
			{"1,125;2\n3,5;4", "1,125", "1,234", 1.234, false},
			{"1,125;2\n3,5;4", "1,125", "1.234", 1234, true},
			{"1,125;2\n3,5;4", "1,125", "-", solver.Missing(), false},
		} {
			p := pagetest.Open("").Send("language", language).Send("paste", c.box).Work().Send("select", "0,0").Send("edit", "")
			opensWell := p.Shows(`name="value" value="` + c.opens + `"`)
			p.Submit("commit", map[string]string{"value": c.typed}).Work()
			isTold := strings.Contains(p.Banner(), c.typed)
			if got := p.Instance().Matrix.At(0, 0); got != c.want || !opensWell || isTold != c.isTold {
				t.Errorf("%s, %+v: opened well: %v, read as %v, told: %v", language, c, opensWell, got, isTold)
			}
		}
	}
}

func TestABadEntryStaysInItsEditorWithItsPlaceAndCause(t *testing.T) {
	p := pagetest.Open("").Send("select", "1,2").Send("edit", "").Submit("commit", map[string]string{"value": "-4"})
	if problem := p.Text("edit-problem"); !strings.HasPrefix(problem, "Row 2, column C: ") || !p.Shows(`name="value" value="-4"`) {
		t.Errorf("the page says %q", problem)
	}
}

func TestTheWindowOfALargeMatrixFollowsTheStepUntilTheUserMovesIt(t *testing.T) {
	p := pagetest.OpenMatrix(strings.Repeat("1 2\n", 99)+"9 3\n", nil)
	const pick, first = `data-cell="99,1"`, `data-cell="0,0"`
	if !p.Shows(pick) || p.Shows(first) {
		t.Error("it does not open on the pick")
	}
	if p.Send("select", "0,0").Reload().Shows(pick) {
		t.Error("a reload loses the user's place")
	}
	if !p.Send("key", "End").Shows(pick) {
		t.Error("it does not follow the next step")
	}
}

func TestDemandsAreShownAndFollowTheirRows(t *testing.T) {
	m, err := pagetest.Matrix("1 2\n3 4\n5 6").WithDemands([]float64{70, 80, 90})
	stage.Must(err)
	p := pagetest.Open(link.Link{Matrix: m}.Fragment())
	p.Send("select", "1,0").Send("remove-row", "").Work()
	p.Submit("add-row", nil).Work().Submit("add-column", nil).Work().Send("remove-column", "").Work()
	if got := p.Instance().Problem.Matrix.Demands(); !slices.Equal(got, []float64{70, 90, 1}) || !p.Shows(`<span class="demand">90</span>`) {
		t.Errorf("the demands are %v, or are not shown", got)
	}
}

func TestARowAndAnEntrySayThatTheyAreOutOfReach(t *testing.T) {
	p := pagetest.Open(link.Link{Matrix: pagetest.Matrix("1 20\n5 20\n30 40"), Limits: solver.Limits{Cover: 30, Reach: new(10.0)}}.Fragment())
	if !p.Shows(`aria-label="skipped"`) || !p.Shows(`aria-label="out of reach"`) || p.Shows(`aria-label="uncovered"`) {
		t.Error("the rows' edges do not name them")
	}
	for _, place := range []string{"0,1", "2,0", "2,1"} {
		if got := p.Send("hover", place).Text("hint"); got != "This entry is beyond the reach." {
			t.Errorf("of %s it says %q", place, got)
		}
	}
}
