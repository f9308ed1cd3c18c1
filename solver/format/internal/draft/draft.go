// Package draft holds what every reader hands back: a matrix that is not yet
// checked, an account of the reading, or a fault.
package draft

import (
	"dsmw/solver"
	"dsmw/solver/message"
)

// A Draft is a matrix as it was written. A cell that is no entry holds NaN, so
// that it is refused only if its column is kept.
type Draft struct {
	Cols                 int
	Rows                 [][]solver.Cell
	RowLabels, ColLabels []string
	// Lines holds each row's line in the text, or is nil.
	Lines []int
	// Explain says why a cell holds NaN.
	Explain func(row, col int) *Fault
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
