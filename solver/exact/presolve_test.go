package exact

import (
	"testing"

	"dsmw/solver"
	"dsmw/solver/exact/internal/node"
	"dsmw/solver/internal/work"
)

// Without the first column each row needs its own, at nearly the cost of the whole first cover.
func TestThousandsOfForcedLevelsDoNotOverflow(t *testing.T) {
	rows := make([][]solver.Cell, 4000)
	for row := range rows {
		rows[row] = []solver.Cell{{Col: 0, Value: 6.0 / 7}, {Col: 1 + row, Value: 5.0 / 7}}
	}
	m, _ := solver.NewSparse(1+len(rows), rows)
	p := newProblem(m, firstCover(m, nil))
	presolver := node.Presolver{Meter: &work.Meter{}}
	below := p.root(presolver.Meter)
	below.Columns[0].To = 0
	if !presolver.Presolve(below) || below.FixedCost <= p.first.Cost {
		t.Errorf("%d levels cost %d, and the first cover %d", len(rows), below.FixedCost, p.first.Cost)
	}
}
