package exact

import (
	"slices"
	"testing"

	"dsmw/solver"
	"dsmw/solver/exact/internal/bound"
	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/search"
	"dsmw/solver/internal/work"
)

// Each of twelve rows has a column of its own at 1, and each three share a column at 9. So
// every two picks fewer cost 6 more, and at most eight picks cost 24.
func TestACountWithNegativeAmountsIsPricedAsALimit(t *testing.T) {
	const rows, mostPicks, want = 12, 8, 24
	cells := make([][]solver.Cell, rows)
	for row := range cells {
		cells[row] = []solver.Cell{{Col: row, Value: 1}, {Col: rows + row/3, Value: 9}}
	}
	m, _ := solver.NewSparse(rows+rows/3, cells)
	p := newProblem(m, solver.Cover{{Row: 0, Col: 12}, {Row: 3, Col: 13}, {Row: 6, Col: 14}, {Row: 9, Col: 15}})
	s := search.New(nil, nil)
	defer s.Close()
	for name, price := range map[string]func(*node.Node){
		"the simplex method": func(n *node.Node) { (&bound.Linear{Meter: &s.Meter}).Solve(n, s.Cutoff, p.granularity, work.NoLimit) },
		"the ascent": func(n *node.Node) {
			bound.SetFirstPrices(n)
			ascent := bound.Ascent{Meter: &s.Meter}
			for range 50 {
				ascent.Ascend(n, &search.RootEffort.Pace, p.first.Cost, s.Cutoff)
			}
		},
	} {
		s.Begin(p.goal(), 0)
		root := p.root(&s.Meter)
		limit := node.Counts{List: []node.Count{{Need: -mostPicks, Reach: mostPicks}}}
		for _, c := range slices.Backward(root.Columns) {
			limit.Steps = append(limit.Steps, node.Step{Col: c.ID, Height: 1, Amount: -1})
		}
		root.AddCounts(limit, make([]node.Row, 1))
		price(root)
		if got := float64(s.Relaxation.Relax(root)) / float64(p.granularity); got > want || got < want-0.1 {
			t.Errorf("%s proves %v", name, got)
		}
	}
}
