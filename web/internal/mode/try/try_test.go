package try_test

import (
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

func TestFollowingHintsEndsOnTheOptimum(t *testing.T) {
	p := pagetest.Open("").Send("mode", "try").Send("tap", "0,3").Send("tap", "4,0")
	enter := stage.Event{Name: "key", Value: "Enter", Fields: map[string]string{"in": "cell"}}
	for i := 0; i < 10 && !strings.Contains(p.Sentence(), "That is the optimum."); i++ {
		p.Send("hint", "").Raise(enter)
	}
	if sc := p.Scene(); sc.Open > 0 || sc.Matrix.Weight(sc.Cover()) != 18 {
		t.Errorf("they end on %q", p.Sentence())
	}
}

func TestTheVerdictWeighsACoverAgainstTheOptimumAndAlgorithmA(t *testing.T) {
	for want, picks := range map[string]solver.Cover{
		"Still uncovered: row 4.":                       {{Row: 0, Col: 2}},
		"That is the optimum. You beat Algorithm A.":    {{Row: 0, Col: 2}, {Row: 3, Col: 0}},
		"A cover of 8 exists. Algorithm A does better.": {{Row: 1, Col: 1}},
	} {
		if got := pagetest.OpenMatrix(pagetest.Missed, stage.Settings{"m": "try"}).Tap(picks...).Sentence(); !strings.HasSuffix(got, want) {
			t.Errorf("%v: got %q", picks, got)
		}
	}
}

func TestAColumnHasOnePickAndEachMoveCanBeUndone(t *testing.T) {
	p := pagetest.OpenMatrix(pagetest.Missed, stage.Settings{"m": "try"})
	for _, move := range []struct{ event, value, picks string }{
		{"tap", "0,2", "0,2"}, {"tap", "3,0", "0,2 3,0"}, {"tap", "1,2", "1,2 3,0"}, {"tap", "3,0", "1,2"},
		{"clear", "", ""}, {"undo", "", "1,2"}, {"key", "Undo", "1,2 3,0"},
	} {
		if got := p.Send(move.event, move.value).Link().Settings["t"]; got != move.picks {
			t.Fatalf("after %+v the picks are %q", move, got)
		}
	}
}
