package model

import (
	"cmp"
	"slices"
	"sort"

	"dsmw/solver"
)

// Has reports whether an entry may be picked.
func (m *Model) Has(e solver.Entry) bool { return m.Matrix.Has(e) && !m.IsStranded(e.Row) }

// Skipped returns the rows that none of the picks covers, in rising order.
func (m *Model) Skipped(picks solver.Cover) []int {
	rows := slices.Concat(m.Matrix.Uncovered(picks), m.Stranded)
	slices.Sort(rows)
	return slices.Compact(rows)
}

// CoversEnough reports whether some rows may all be skipped.
func (m *Model) CoversEnough(skipped []int) bool { return m.spareAfter(skipped) >= 0 }

func (m *Model) spareAfter(skipped []int) int64 {
	spare := m.Spare
	for _, row := range skipped {
		spare -= m.Demand(row)
	}
	return spare
}

// Accepts reports whether picks are a plan: entries in columns of their own, which keep the limits.
func (m *Model) Accepts(picks solver.Cover) bool {
	isTaken := map[int]bool{}
	for _, pick := range picks {
		if isTaken[pick.Col] || !m.Has(pick) {
			return false
		}
		isTaken[pick.Col] = true
	}
	isFewEnough := m.MaxPicks == 0 || len(picks) <= m.MaxPicks
	return isFewEnough && m.CoversEnough(m.Skipped(picks))
}

// Tidy makes a plan minimal: it lowers or drops each pick in turn, as far as the limits allow.
// The heaviest pick comes first, both before and after.
func (m *Model) Tidy(picks solver.Cover) (tidy solver.Cover) {
	picks = m.HeaviestFirst(slices.Clone(picks))
	covered, counts := m.Matrix.CoveredByEach(picks), make([]int, m.Matrix.Rows())
	for _, rows := range covered {
		for _, row := range rows {
			counts[row]++
		}
	}
	spare := m.spareAfter(m.Skipped(picks))
	for i, pick := range picks {
		value := func(row int) float64 { return m.Matrix.At(row, pick.Col) }
		rows := covered[i]
		sort.SliceStable(rows, func(a, b int) bool { return value(rows[a]) > value(rows[b]) })
		for len(rows) > 0 {
			ties, left, needy := 0, spare, len(counts)
			for ; ties < len(rows) && value(rows[ties]) == value(rows[0]); ties++ {
				if row := rows[ties]; counts[row] == 1 && m.Demand(row) > 0 {
					left -= m.Demand(row)
					needy = min(needy, row)
				}
			}
			if left < 0 {
				tidy = append(tidy, solver.Entry{Row: needy, Col: pick.Col})
				break
			}
			for _, row := range rows[:ties] {
				counts[row]--
			}
			spare, rows = left, rows[ties:]
		}
	}
	return m.HeaviestFirst(tidy)
}

// Highest raises each pick to the largest entry of its column that may be picked.
func (m *Model) Highest(picks solver.Cover) solver.Cover {
	picks = slices.Clone(picks)
	for i, pick := range picks {
		for row := range m.Matrix.Rows() {
			if e := (solver.Entry{Row: row, Col: pick.Col}); m.Has(e) && m.Matrix.Value(e) > m.Matrix.Value(picks[i]) {
				picks[i] = e
			}
		}
	}
	return picks
}

// HeaviestFirst sorts picks. Package slices would add a copy of its sort to the page's download.
func (m *Model) HeaviestFirst(picks solver.Cover) solver.Cover {
	sort.Slice(picks, func(i, j int) bool {
		a, b := picks[i], picks[j]
		return cmp.Or(cmp.Compare(m.Matrix.Value(b), m.Matrix.Value(a)), a.Col-b.Col) < 0
	})
	return picks
}

// Narrowed returns the model of the plans whose columns reach the floors, and stay below the ceilings. Its
// rows stand for this one's own rows, which it lists. It returns nil if it can see that there is no such plan.
func (m *Model) Narrowed(floors, ceilings solver.Cover) (narrowed *Model, ownRows []int, err error) {
	below := slices.Repeat([]float64{solver.Missing()}, m.Matrix.Cols())
	for _, e := range ceilings {
		below[e.Col] = min(below[e.Col], m.Matrix.Value(e))
	}
	narrowed = &Model{MaxPicks: m.MaxPicks, Spare: m.Spare}
	var rows [][]solver.Cell
	var demands []int64
	add := func(row int, demand int64, cells []solver.Cell) {
		if cells == nil {
			narrowed.Spare -= demand
		} else if demand > 0 {
			rows, ownRows, demands = append(rows, cells), append(ownRows, row), append(demands, demand)
		}
	}
	for _, e := range floors {
		if m.Matrix.Value(e) >= below[e.Col] {
			return nil, nil, nil
		}
		add(e.Row, m.Spare+1, []solver.Cell{{Col: e.Col, Value: m.Matrix.Value(e)}})
	}
	for _, row := range m.Matrix.Uncovered(floors) {
		var cells []solver.Cell
		for col, value := range m.Matrix.Row(row) {
			if value < below[col] {
				cells = append(cells, solver.Cell{Col: col, Value: value})
			}
		}
		add(row, m.Demand(row), cells)
	}
	if narrowed.IsHopeless() {
		return nil, nil, nil
	}
	narrowed.setDemands(demands)
	narrowed.Matrix, err = solver.NewSparse(m.Matrix.Cols(), rows)
	return narrowed, ownRows, err
}
