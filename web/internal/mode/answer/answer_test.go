package answer_test

import (
	"testing"

	"dsmw/web/internal/pagetest"
)

func TestEachStepAddsAPickAndNamesItsRows(t *testing.T) {
	p := pagetest.Open("")
	for step, want := range []string{
		"There are 6 rows to cover. Press Play to watch the picks cover them.",
		"12 in column C covers rows 1, 3 and 5. 3 rows are left.",
		"5 in column A covers rows 4 and 6. 1 row is left.",
		"1 in column B covers row 2. Every row is covered, at a weight of 12 + 5 + 1 = 18.",
	} {
		if got := p.Sentence(); got != want || len(p.Scene().Picks) != step {
			t.Errorf("step %d says %q", step, got)
		}
		p.Send("next", "")
	}
}

func TestThePicksOfTheOldMatrixAreNotListedWhileAnotherLoads(t *testing.T) {
	p := pagetest.Open("")
	if p.Text("picks") == "" || p.Send("paste", "4 9").Text("picks") != "" {
		t.Errorf("the list is %q", p.Text("picks"))
	}
}
