package solver

import (
	"errors"
	"fmt"
	"slices"
)

// A Cover is a list of picks, meant to cover every row: the paper's dominant
// subset (Definition 2), or feasible solution (Definition 4).
type Cover []Entry

// The ways in which picks can break the paper's model.
var (
	ErrNoEntry    = errors.New("the matrix has no such entry")
	ErrSameColumn = errors.New("two picks share a column")
	ErrSameRow    = errors.New("two picks share a row")
	ErrUncovered  = errors.New("no pick covers it")
)

// Weight returns the sum of the picks (Definition 3).
func (m *Matrix) Weight(picks Cover) float64 {
	values := make([]float64, len(picks))
	for i, pick := range picks {
		values[i] = m.Value(pick)
	}
	if !m.exact {
		slices.Sort(values) // so that a rounded sum does not depend on the order
	}
	return m.Sum(values...)
}

// Covered returns the rows that a pick covers, in rising order.
// A missing entry covers none.
func (m *Matrix) Covered(pick Entry) []int {
	if !m.Has(pick) {
		return nil
	}
	var rows []int
	level := m.Value(pick)
	for row := range m.Rows() {
		if m.At(row, pick.Col) <= level {
			rows = append(rows, row)
		}
	}
	return rows
}

// Uncovered returns the rows that none of the picks covers, in rising order.
func (m *Matrix) Uncovered(picks Cover) []int {
	var rows []int
	for row, count := range m.coverCounts(m.CoveredByEach(picks)) {
		if count == 0 {
			rows = append(rows, row)
		}
	}
	return rows
}

// CoveredByEach is [Matrix.Covered] for many picks, in one pass over the entries.
func (m *Matrix) CoveredByEach(picks Cover) [][]int {
	inColumn, levels := make([][]int, m.cols), make([]float64, len(picks))
	for i, pick := range picks {
		if m.Has(pick) {
			inColumn[pick.Col], levels[i] = append(inColumn[pick.Col], i), m.Value(pick)
		}
	}
	covered := make([][]int, len(picks))
	for row := range m.Rows() {
		for col, value := range m.Row(row) {
			for _, i := range inColumn[col] {
				if value <= levels[i] {
					covered[i] = append(covered[i], row)
				}
			}
		}
	}
	return covered
}

func (m *Matrix) coverCounts(covered [][]int) []int {
	counts := make([]int, m.Rows())
	for _, rows := range covered {
		for _, row := range rows {
			counts[row]++
		}
	}
	return counts
}

// Verify checks picks against the paper's 0-1 model: they cover every row, with
// at most one in each column and at most one in each row. The error names the
// place, and wraps one of this package's Err values.
func (m *Matrix) Verify(picks Cover) error {
	rowTaken, colTaken := make([]bool, m.Rows()), make([]bool, m.cols)
	for _, pick := range picks {
		switch {
		case !m.Has(pick):
			return fmt.Errorf("row %d, column %d: %w", pick.Row+1, pick.Col+1, ErrNoEntry)
		case colTaken[pick.Col]:
			return fmt.Errorf("column %d: %w", pick.Col+1, ErrSameColumn)
		case rowTaken[pick.Row]:
			return fmt.Errorf("row %d: %w", pick.Row+1, ErrSameRow)
		}
		rowTaken[pick.Row], colTaken[pick.Col] = true, true
	}
	if rows := m.Uncovered(picks); len(rows) > 0 {
		return fmt.Errorf("row %d: %w", rows[0]+1, ErrUncovered)
	}
	return nil
}

// Tidy lowers each pick in turn to the largest entry among the rows that it
// alone covers, or drops it if there are none. The result covers the same rows
// and weighs no more; if they are all the rows, it passes [Matrix.Verify].
func (m *Matrix) Tidy(picks Cover) Cover {
	covered := m.CoveredByEach(picks)
	counts := m.coverCounts(covered)
	var tidy Cover
	for i, pick := range picks {
		rows := covered[i]
		lowered := Entry{-1, pick.Col}
		for _, row := range rows {
			if counts[row] == 1 && (lowered.Row < 0 || m.At(row, pick.Col) > m.Value(lowered)) {
				lowered.Row = row
			}
		}
		for _, row := range rows {
			if lowered.Row < 0 || m.At(row, pick.Col) > m.Value(lowered) {
				counts[row]--
			}
		}
		if lowered.Row >= 0 {
			tidy = append(tidy, lowered)
		}
	}
	return tidy
}
