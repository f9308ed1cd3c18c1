package solver_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"dsmw/solver"
	"dsmw/solver/internal/sample"
	"dsmw/solver/problem"
	"dsmw/solver/proof"
)

// grants holds picks to the wishes' own definition, and not to the matrix that stands for them.
func grants(m *solver.Matrix, picks solver.Cover, w solver.Wishes) bool {
	for _, pin := range w.Pinned {
		if !slices.ContainsFunc(picks, func(e solver.Entry) bool { return e.Col == pin.Col && m.Value(e) >= m.Value(pin) }) {
			return false
		}
	}
	isForbidden := func(e solver.Entry) bool { return slices.Contains(w.Forbidden, e.Col) }
	return !slices.ContainsFunc(picks, isForbidden) && m.Uncovered(picks) == nil
}

// lightestGranting tries every level of every column, from one on.
func lightestGranting(m *solver.Matrix, w solver.Wishes, picks solver.Cover, col int) float64 {
	if col == m.Cols() && grants(m, picks, w) {
		return m.Weight(picks)
	}
	if col == m.Cols() {
		return math.Inf(1)
	}
	least := lightestGranting(m, w, picks, col+1)
	for row := range m.Rows() {
		if e := (solver.Entry{Row: row, Col: col}); m.Has(e) {
			least = min(least, lightestGranting(m, w, append(picks, e), col+1))
		}
	}
	return least
}

func TestTheOptimumUnderWishesIsThatOfBruteForceAndItsProofNamesThem(t *testing.T) {
	granted, refused, pinnedTwice := 0, 0, 0
	rapid.Check(t, func(t *rapid.T) {
		m := sample.Draw(t, 5, 4)
		w := solver.Wishes{
			Forbidden: rapid.SliceOfN(rapid.IntRange(0, m.Cols()-1), 0, 1).Draw(t, "forbidden"),
			Pinned:    rapid.SliceOfN(rapid.SampledFrom(sample.Entries(m)), 0, 4).Draw(t, "pinned"),
		}
		want := lightestGranting(m, w, nil, 0)
		p := problem.Problem{Source: problem.Source{Matrix: m}, Wishes: w}
		result, err := problem.Solve(t.Context(), p, problem.Options{Proof: true})
		if err != nil {
			refused++
			if !math.IsInf(want, 1) || !strings.Contains(err.Error(), "cover row ") {
				t.Fatalf("%v, but brute force finds %v", err, want)
			}
			return
		}
		granted++
		reduction, _ := p.Reduce()
		pinnedTwice += min(1, reduction.Matrix.Rows()-m.Rows())
		if err := reduction.Matrix.Verify(reduction.ReducedPicks(result.Picks)); err != nil {
			t.Fatal(err)
		}
		if paper, err := problem.Solve(t.Context(), p, problem.Options{Method: problem.Paper}); err != nil || !grants(m, paper.Picks, w) {
			t.Fatalf("Algorithm A gives %+v, %v", paper, err)
		}
		if picks := result.Picks; !grants(m, picks, w) || !sample.SameWeight(m, m.Weight(picks), want) {
			t.Fatalf("got %v of weight %v, want %v", picks, m.Weight(picks), want)
		}
		if proved, err := problem.Check(p.Source, result.Proof); err != nil || !proved.HasSameConditions(p) || (proof.Check(m, result.Proof) == nil) != w.IsZero() {
			t.Fatalf("the proof fails (%v), or passes for one without wishes", err)
		}
	})
	if min(granted, refused, pinnedTwice) == 0 {
		t.Errorf("%d were granted, %d refused, and %d had a row pinned twice", granted, refused, pinnedTwice)
	}
}

func TestAWishThatCannotBeGrantedSaysWhy(t *testing.T) {
	m, _ := sample.Parse("1 inf / 3 4").WithLabels([]string{"Mill", "Quay"}, nil)
	for want, w := range map[string]solver.Wishes{
		"nothing can cover row 1 (Mill)":                    {Forbidden: []int{0}},
		"column B cannot cover row 1 (Mill), as that entry": {Pinned: []solver.Entry{{Row: 0, Col: 1}}},
		"column B cannot cover row 2 (Quay), as it is both": {Forbidden: []int{1}, Pinned: []solver.Entry{{Row: 1, Col: 1}}},
		"there is no column 3 to forbid":                    {Forbidden: []int{2}},
		"there is no entry to pin in row 0, column 1":       {Pinned: []solver.Entry{{Row: -1}}},
	} {
		if _, err := m.Under(w); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
