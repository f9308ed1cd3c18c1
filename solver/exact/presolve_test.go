package exact

import (
	"testing"

	"dsmw/solver"
)

// Without the first column each row needs its own, at nearly the cost of the whole first cover.
func TestThousandsOfForcedLevelsDoNotOverflow(t *testing.T) {
	rows := make([][]solver.Cell, 4000)
	for row := range rows {
		rows[row] = []solver.Cell{{Col: 0, Value: 6.0 / 7}, {Col: 1 + row, Value: 5.0 / 7}}
	}
	m, _ := solver.NewSparse(1+len(rows), rows)
	p := newProblem(m, firstCover(m, nil))
	s := newSearch(nil, neverStop)
	below, _ := s.branch(s.rootOf(p), split{column: 0, prefix: int32(len(rows))})
	if below.fixedCost <= p.first.cost {
		t.Errorf("%d levels cost %d, and the first cover %d", len(rows), below.fixedCost, p.first.cost)
	}
}
