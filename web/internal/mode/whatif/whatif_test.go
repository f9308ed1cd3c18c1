package whatif_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

// lightest tries every level in every column, from a least one on. A negative level is no pick.
func lightest(m *solver.Matrix, forbidden int, least []float64) float64 {
	best := solver.Missing()
	var try func(levels []float64, weight float64)
	try = func(levels []float64, weight float64) {
		col := len(levels)
		if col == m.Cols() {
			if coversAll(m, levels) {
				best = min(best, weight)
			}
			return
		}
		if least[col] < 0 {
			try(append(levels, -1), weight)
		}
		for row := range m.Rows() {
			if level := m.At(row, col); col != forbidden && level >= least[col] {
				try(append(levels, level), weight+level)
			}
		}
	}
	try(nil, 0)
	return best
}

func coversAll(m *solver.Matrix, levels []float64) bool {
	for row := range m.Rows() {
		isCovered := false
		for col, level := range levels {
			isCovered = isCovered || m.At(row, col) <= level
		}
		if !isCovered {
			return false
		}
	}
	return true
}

func TestTheCostOfWishesAndOfDoingWithoutAPickAreThoseOfBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 40 {
		text := ""
		for range 5 {
			text += fmt.Sprintln(1+random.IntN(30), 1+random.IntN(30), 1+random.IntN(30), 1+random.IntN(30))
		}
		m, pin := pagetest.Matrix(text), solver.Entry{Row: random.IntN(5), Col: 1}
		free, pinned := []float64{-1, -1, -1, -1}, []float64{-1, m.Value(pin), -1, -1}
		plain, wished := lightest(m, -1, free), lightest(m, 0, pinned)

		p := pagetest.OpenMatrix(text, stage.Settings{"m": "whatif", "y": "1"})
		for _, pick := range p.Answer().Picks {
			if want := fmt.Sprintf("Without it: %v more", lightest(m, pick.Col, free)-plain); !strings.HasSuffix(p.Text(fmt.Sprint("change-", pick.Col)), want) {
				t.Errorf("%s: want %q in %q", text, want, p.Text("changes"))
			}
		}
		want := fmt.Sprintf("the weight rises from %v to %v.", plain, wished)
		if wished == plain {
			want = "The wishes cost nothing"
		}
		p.Send("forbid", "0").Work().Send("pin", stage.Place(pin)).Work()
		for _, page := range []*pagetest.Page{p, pagetest.Open(p.Copied()), p.Reload()} {
			if !strings.Contains(page.Sentence(), want) {
				t.Errorf("%s: want %q in %q", text, want, page.Sentence())
			}
		}
	}
}

func TestAnImpossibleWishNamesItsRowAndChangesNothing(t *testing.T) {
	p := pagetest.OpenMatrix("job,P1,P2\nSort,4,-\nScan,8,3\n", nil).Send("forbid", "0").Work()
	if !strings.Contains(p.Banner(), "Sort") || !p.Instance().Problem.Wishes.IsZero() || p.Document.CanUndo() || p.Answer().Weight != 7 {
		t.Errorf("it says %q, with %+v", p.Banner(), p.Instance().Problem.Wishes)
	}
	if p.Send("mode", "whatif").Send("losses", "").Work(); !strings.Contains(p.Text("change-0"), "Sort") {
		t.Errorf("it says %q", p.Text("changes"))
	}
}

func TestAProofAndAFileNameTheirWishes(t *testing.T) {
	p := pagetest.OpenMatrix(pagetest.Missed, nil).Send("forbid", "2").Work()
	if proof := p.Download("proof.json"); !strings.Contains(proof, `"wishes":{"forbid":[3]}`) {
		t.Errorf("got %s", proof)
	}
	opened := pagetest.Open("").Raise(pagetest.FileEvent(p.Download("state.json"))).Work()
	if opened.Answer().Weight != p.Answer().Weight || !opened.Instance().IsForbidden(2) || !stage.SameMatrix(opened.Instance().Problem.Matrix, p.Instance().Problem.Matrix) {
		t.Errorf("got %+v under %+v", opened.Answer(), opened.Instance().Problem.Wishes)
	}
}
