package exact

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"dsmw/solver"
	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/search"
	"dsmw/solver/exact/internal/tree"
	"dsmw/solver/exact/internal/wire"
	"dsmw/solver/internal/sample"
)

// packedBound gives a packing some turns, each on a copy that has been sent to a helper. It
// returns the root's bound before and after, but neither above the incumbent.
func packedBound(m *solver.Matrix, turns uint64) (p *problem, before, after node.Cost) {
	s := search.New(nil, nil)
	defer s.Close()
	p, root := priced(s, m)
	if len(root.Rows) == 0 || !s.Settle(root, &search.RootEffort, 1_000_000) {
		return p, 0, 0
	}
	packing := &tree.Packing{}
	after = root.Bound
	for turn := range turns {
		task := search.Task{Root: root, Allowance: 1, Grain: 1_000_000, Seed: turn}
		s.Begin(s.Goal, task.Grain)
		packing.Run(s, &task)
		after = max(after, task.Proved)

		var w wire.Wire
		sent := w.Write(0, packing.Carry)
		packing = &tree.Packing{}
		w.Read(sent, packing.Carry)
	}
	return p, min(root.Bound, s.Incumbent.Cost), min(after, s.Incumbent.Cost)
}

// drawKnots returns groups of columns whose short rows mostly stay within a group.
func drawKnots(t *rapid.T) *solver.Matrix {
	const groups, colsPerGroup, rowCount = 3, 5, 26
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	highest := 1 + random.IntN(4)
	rows := make([][]solver.Cell, rowCount)
	for i := range rows {
		first, span := colsPerGroup*random.IntN(groups), colsPerGroup
		if random.IntN(8) == 0 {
			first, span = 0, groups*colsPerGroup
		}
		cols := random.Perm(span)[:2]
		slices.Sort(cols)
		for _, col := range cols {
			rows[i] = append(rows[i], solver.Cell{Col: first + col, Value: float64(3 + random.IntN(highest))})
		}
	}
	m, err := solver.NewSparse(groups*colsPerGroup, rows)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func TestAPackingNeverPassesTheOptimumOfBruteForce(t *testing.T) {
	raised := 0
	rapid.Check(t, func(t *rapid.T) {
		for _, m := range []*solver.Matrix{drawKnots(t), sample.DrawStructured(t, 26)} {
			p, before, after := packedBound(m, 12)
			if bound, optimum := boundValue(p, after), sample.Optimum(m); bound > optimum*(1+solver.Tolerance/1000) {
				t.Fatalf("the bound is %v, but the optimum is %v", bound, optimum)
			}
			if after > before {
				raised++
			}
		}
	})
	if raised < 100 {
		t.Errorf("only %d bounds were raised", raised)
	}
}

// The 81 points are three spaces of 27, each of which needs 18 picks. The linear bound is 27.
func TestAPackingFindsTheSpacesInASteinerSystem(t *testing.T) {
	if p, _, bound := packedBound(steiner(81), 60); boundValue(p, bound) != 3*18 {
		t.Errorf("the bound is %v", boundValue(p, bound))
	}
}

func boundValue(p *problem, bound node.Cost) float64 {
	return (&reporter{problem: p}).boundValue(bound)
}
