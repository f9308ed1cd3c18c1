package solver

import "slices"

// ColumnMaxima returns the largest entry of each column with no missing entry,
// the topmost in a tie, by rising column. Each alone is a cover (Property 5).
func (m *Matrix) ColumnMaxima() []Entry {
	maxima, largest, present := make([]Entry, m.cols), make([]float64, m.cols), make([]int, m.cols)
	for row := range m.Rows() {
		for col, value := range m.Row(row) {
			if present[col] == 0 || value > largest[col] {
				maxima[col], largest[col] = Entry{row, col}, value
			}
			present[col]++
		}
	}
	complete := maxima[:0]
	for col, maximum := range maxima {
		if present[col] == m.Rows() {
			complete = append(complete, maximum)
		}
	}
	return complete
}

// LowerBound returns the paper's L, the largest superior critical entry. Every
// cover has a pick at least as large (Property 3), so weighs as much (Property 4).
func (m *Matrix) LowerBound() Entry {
	superior := m.SuperiorCritical()
	lower := superior[0]
	for _, e := range superior {
		if m.Value(e) > m.Value(lower) {
			lower = e
		}
	}
	return lower
}

// UpperBound returns the paper's Ū, the smallest column maximum. The optimum is
// no heavier (Properties 6 and 7). It exists if some column has no missing entry.
func (m *Matrix) UpperBound() (upper Entry, exists bool) {
	for _, e := range m.ColumnMaxima() {
		if !exists || m.Value(e) < m.Value(upper) {
			upper, exists = e, true
		}
	}
	return upper, exists
}

// A Shortcut is a property of the paper that shows one pick alone to be optimal.
type Shortcut struct {
	Property int // 8, 9 or 10
	Pick     Entry
}

// Shortcuts returns those that apply to m, by rising number:
//
//   - Property 8: the entry Ū is the smallest of its row.
//   - Property 9: the entry L is the largest of its column.
//   - Property 10: L = Ū.
func (m *Matrix) Shortcuts() []Shortcut {
	upper, exists := m.UpperBound()
	if !exists {
		return nil
	}
	lower := m.LowerBound()
	return slices.DeleteFunc([]Shortcut{{8, upper}, {9, lower}, {10, upper}}, func(s Shortcut) bool {
		switch s.Property {
		case 8:
			return m.Value(upper) != m.Value(m.Critical(upper.Row))
		case 9:
			return m.Degree(lower) != m.Rows()
		default:
			return m.Value(lower) != m.Value(upper)
		}
	})
}
