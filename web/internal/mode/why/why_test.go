package why_test

import (
	"strconv"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

func TestNoEntryIsLessThanThePricesShownOnItsRows(t *testing.T) {
	sc := pagetest.Open("").Send("mode", "why").Work().Send("key", "End").Scene()
	for row := range sc.Matrix.Rows() {
		for col, value := range sc.Matrix.Row(row) {
			paid := 0.0
			for _, covered := range sc.Matrix.Covered(solver.Entry{Row: row, Col: col}) {
				paid += sc.Prices[covered]
			}
			if paid > value {
				t.Errorf("%v covers rows that are priced %v", value, paid)
			}
		}
	}
	if sentence := sc.Sentence.String(); !strings.HasSuffix(sentence, "= 18. The answer weighs just that, so it is optimal.") {
		t.Errorf("it ends on %q", sentence)
	}
}

func TestWherePricesLeaveAGapEverySplitEndsInClosedCases(t *testing.T) {
	p := pagetest.OpenMatrix(pagetest.Gapped, stage.Settings{"m": "why"})
	var all string
	for step := range p.Scene().Steps {
		all += p.Send("step", strconv.Itoa(step)).Sentence()
	}
	splits, closed := strings.Count(all, "so it is split"), strings.Count(all, "the case is closed")
	if splits == 0 || closed != splits+1 || p.Text("cases") != strconv.Itoa(splits+closed) {
		t.Errorf("%d splits and %d closed cases, of %s", splits, closed, p.Text("cases"))
	}
}

func TestAStoppedSearchGetsItsTreeOnlyOnceItHasEnded(t *testing.T) {
	p := pagetest.OpenMatrix(pagetest.Gapped, stage.Settings{"m": "why", "x": "1"})
	if p.Text("price-sum") == "" || p.Shows(`id="tree"`) {
		t.Error("it has no prices, or a tree")
	}
	if !p.Send("solve", "").Work().Send("mode", "why").Work().Shows(`id="tree"`) {
		t.Error("it has no tree after the search")
	}
}
