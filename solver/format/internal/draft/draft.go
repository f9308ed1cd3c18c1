// Package draft holds what every reader hands back: a matrix that is not yet
// checked, an account of the reading, or a fault.
package draft

import (
	"iter"
	"slices"

	"dsmw/solver"
	"dsmw/solver/message"
)

// A Draft is a matrix as it was written. A cell that is no entry holds NaN, so
// that it is refused only if its column is kept.
type Draft struct {
	Cols                 int
	Rows                 [][]solver.Cell
	RowLabels, ColLabels []string
	// Demands holds one for each row, or is nil.
	Demands []RowDemand
	// Lines holds each row's line in the text, or is nil.
	Lines []int
	// Explain says why a cell holds NaN.
	Explain func(row, col int) *Fault
	// Items yields each cell or token that the reader saw, with what became of it.
	Items iter.Seq[Item]

	// Declared says that the form tells entries from all else, so that no row
	// or column is open to doubt.
	Declared bool
	// Blanks says that every missing entry off the diagonal was a blank, and
	// none a mark such as "-".
	Blanks bool
	// IsLong says that each entry had a line of its own.
	IsLong bool
}

// At returns an entry, or [solver.Missing].
func (d *Draft) At(row, col int) float64 {
	cells := d.Rows[row]
	if len(cells) == d.Cols {
		return cells[col].Value
	}
	if i, found := slices.BinarySearchFunc(cells, col, func(c solver.Cell, col int) int { return c.Col - col }); found {
		return cells[i].Value
	}
	return solver.Missing()
}

// CheckShape refuses a matrix that is past a limit, before it takes memory.
func CheckShape(rows, cols, entries int) error {
	if rows > solver.MaxSide || cols > solver.MaxCols {
		return message.New("the matrix is {1} × {2}, past the limit of {3} rows or {4} columns", rows, cols, solver.MaxSide, solver.MaxCols)
	}
	if entries > solver.MaxEntries {
		return message.New("the matrix is past the limit of {1} entries", solver.MaxEntries)
	}
	return nil
}
