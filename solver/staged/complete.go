package staged

import (
	"cmp"
	"slices"

	"dsmw/solver"
	"dsmw/solver/internal/units"
)

// Order returns the critical entries in the greedy order v₁…v_p of step A5:
// the superior ones descending, then the others descending.
func Order(m *solver.Matrix) []solver.Entry {
	type ranked struct {
		solver.Entry
		value float64
		class int
	}
	all := make([]ranked, m.Rows())
	superior := make([]*ranked, m.Cols())
	for row := range all {
		critical := m.Critical(row)
		all[row] = ranked{critical, m.Value(critical), 1}
		if held := superior[critical.Col]; held == nil || all[row].value > held.value {
			superior[critical.Col] = &all[row]
		}
	}
	for _, e := range superior {
		if e != nil {
			e.class = 0
		}
	}
	slices.SortFunc(all, func(a, b ranked) int {
		return cmp.Or(a.class-b.class, cmp.Compare(b.value, a.value), a.Col-b.Col, a.Row-b.Row)
	})
	order := make([]solver.Entry, len(all))
	for k, e := range all {
		order[k] = e.Entry
	}
	return order
}

// completer is Algorithm B, with the rows that Algorithm A has closed.
type completer struct {
	m      *solver.Matrix
	scale  units.Scale
	order  []solver.Entry
	open   []solver.Entry // order, less the closed rows
	closed []bool

	// reach lists, for each column, the entries that a critical pick can cover, rising.
	reach [][]reached
	// A row is covered in the current trial if its mark is the trial's number.
	mark  []int
	trial int
	picks solver.Cover
}

type reached struct {
	row   int
	value float64
}

func newCompleter(m *solver.Matrix) *completer {
	b := &completer{
		m: m, scale: units.Of(m), order: Order(m),
		closed: make([]bool, m.Rows()), mark: make([]int, m.Rows()), reach: make([][]reached, m.Cols()),
	}
	b.open = slices.Clone(b.order)
	highest := slices.Repeat([]float64{-1}, m.Cols())
	for _, e := range b.order {
		highest[e.Col] = max(highest[e.Col], m.Value(e))
	}
	for row := range m.Rows() {
		for col, value := range m.Row(row) {
			if value <= highest[col] {
				b.reach[col] = append(b.reach[col], reached{row, value})
			}
		}
	}
	for _, column := range b.reach {
		slices.SortFunc(column, func(a, b reached) int { return cmp.Compare(a.value, b.value) })
	}
	return b
}

// complete is Algorithm B. With col raised to level, it covers the open rows
// with critical entries, in the greedy order, and gives up once the weight
// reaches limit. The weight includes level; the picks last until the next call.
// It takes O(p) steps, and one more for each row that a pick covers.
func (b *completer) complete(col int, level, limit float64) (picks solver.Cover, weight float64) {
	b.trial++
	b.picks, weight = b.picks[:0], level
	threshold := b.scale.Value(level)
	for _, critical := range b.open {
		if weight >= limit {
			break
		}
		if b.mark[critical.Row] == b.trial || b.m.At(critical.Row, col) <= threshold {
			continue
		}
		value := b.m.Value(critical)
		b.picks = append(b.picks, critical)
		weight += b.scale.Units(value)
		for _, e := range b.reach[critical.Col] {
			if e.value > value {
				break
			}
			b.mark[e.row] = b.trial
		}
	}
	return b.picks, weight
}

// close takes the rows that a fixed pick covers out of every later trial.
func (b *completer) close(pick solver.Entry) {
	level := b.m.Value(pick)
	b.open = slices.DeleteFunc(b.open, func(e solver.Entry) bool {
		b.closed[e.Row] = b.m.At(e.Row, pick.Col) <= level
		return b.closed[e.Row]
	})
}
