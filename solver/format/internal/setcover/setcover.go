// Package setcover reads set cover as it is published. Column j of the matrix
// holds set j's cost in the rows that the set contains.
package setcover

import (
	"slices"
	"strconv"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
)

// A Layout is the order of a file's numbers.
type Layout uint8

// The layouts. Rows and columns count from 1.
const (
	// ByRows is that of the OR-Library: rows, columns; each column's cost; then
	// for each row a count and that many columns.
	ByRows Layout = iota
	// ByColumns is that of its rail files: rows, columns; then for each column
	// its cost, a count and that many rows.
	ByColumns
	// Steiner is that of the triple problems: columns, rows; then three columns
	// for each row. Every cost is 1.
	Steiner
	// PACE is that of the challenge's hitting sets and dominating sets.
	PACE
)

// A Fit says how well a text suits a layout.
type Fit struct {
	Layout Layout
	Draft  *draft.Draft
	Err    error
	// Lined counts the rows or columns that end with a line and name nothing
	// twice. IsLined says that all do, and that the sizes have a line of their own.
	Lined   int
	IsLined bool
}

// Read reads a text in one layout.
func Read(text string, layout Layout) Fit {
	s := newScanner(text)
	d := s.read(layout)
	fit := Fit{Layout: layout, Err: s.err, Lined: s.lined, IsLined: s.lined == s.records}
	if s.err != nil {
		return fit
	}
	d.Declared = true
	for col := range d.Cols {
		d.ColLabels = append(d.ColLabels, strconv.Itoa(col+1)) // as the file knows them
	}
	// To read again costs less memory than to keep an item for each number.
	d.Items = func(yield func(draft.Item) bool) {
		again := newScanner(text)
		again.yield = yield
		again.read(layout)
	}
	fit.Draft = d
	return fit
}

// BestFit tries the layouts that are numbers alone. It prefers one that is read
// to the end, and then the one that agrees best with the lines.
func BestFit(text string) (best Fit) {
	for _, layout := range []Layout{ByRows, ByColumns, Steiner} {
		fit := Read(text, layout)
		if fit.Err == nil && fit.IsLined {
			return fit
		}
		if layout == ByRows || best.Err != nil && (fit.Err == nil || fit.Lined > best.Lined) {
			best = fit
		}
	}
	return best
}

func (s *scanner) read(layout Layout) (d *draft.Draft) {
	switch layout {
	case ByRows:
		d = s.byRows()
	case ByColumns:
		d = s.byColumns()
	case Steiner:
		d = s.steiner()
	case PACE:
		d = s.pace()
	}
	s.end()
	return d
}

func (s *scanner) byRows() *draft.Draft {
	rows, cols := s.size(1, solver.MaxSide), s.size(1, solver.MaxCols)
	s.endHeader()
	var costs []float64
	for len(costs) < cols && s.err == nil {
		costs = append(costs, s.cost(len(costs)))
	}
	d := &draft.Draft{Cols: cols}
	for len(d.Rows) < rows && s.err == nil {
		count := s.size(0, cols)
		s.addRow(d, s.members(count, cols, len(d.Rows), draft.None), costs)
	}
	return d
}

func (s *scanner) byColumns() *draft.Draft {
	rows, cols := s.size(1, solver.MaxSide), s.size(1, solver.MaxCols)
	s.endHeader()
	d := &draft.Draft{Cols: cols, Rows: make([][]solver.Cell, rows)}
	for col := 0; col < cols && s.err == nil; col++ {
		cost, count := s.cost(col), s.size(0, rows)
		for _, row := range s.members(count, rows, draft.None, col) {
			s.add(d, row, solver.Cell{Col: col, Value: cost})
		}
	}
	return d
}

func (s *scanner) steiner() *draft.Draft {
	const triple = 3
	cols, rows := s.size(triple, solver.MaxCols), s.size(1, solver.MaxSide)
	s.endHeader()
	d := &draft.Draft{Cols: cols}
	for len(d.Rows) < rows && s.err == nil {
		s.addRow(d, s.members(triple, cols, len(d.Rows), draft.None), nil)
	}
	return d
}

// addRow appends a row with the given columns. Without costs, each costs 1.
func (s *scanner) addRow(d *draft.Draft, cols []int, costs []float64) {
	d.Rows, d.Lines = append(d.Rows, nil), append(d.Lines, s.line)
	for _, col := range cols {
		cell := solver.Cell{Col: col, Value: 1}
		if costs != nil {
			cell.Value = costs[col]
		}
		s.add(d, len(d.Rows)-1, cell)
	}
}

// add keeps nothing on the second reading, which is only for the items.
func (s *scanner) add(d *draft.Draft, row int, cell solver.Cell) {
	if s.err != nil || s.yield != nil {
		return
	}
	s.entries++
	s.err = draft.CheckShape(len(d.Rows), d.Cols, s.entries)
	d.Rows[row] = append(d.Rows[row], cell)
}

// members reads so many rows of a column, or columns of a row, and returns them
// in order, from 0. A count of toLineEnd takes the rest of the line.
func (s *scanner) members(count, most, row, col int) []int {
	s.list = s.list[:0]
	for len(s.list) != count && s.err == nil && (count != toLineEnd || len(s.list) == 0 || !s.atLineEnd()) {
		member := s.whole(1, most) - 1
		if row == draft.None {
			s.emit(draft.Item{Role: draft.Label, Row: member, Col: col})
		} else {
			s.emit(draft.Item{Role: draft.Label, Row: row, Col: member})
		}
		s.list = append(s.list, member)
	}
	slices.Sort(s.list)
	written := len(s.list)
	s.list = slices.Compact(s.list)
	s.records++
	if s.err == nil && len(s.list) == written && s.atLineEnd() {
		s.lined++
	}
	return s.list
}

const toLineEnd = -1
