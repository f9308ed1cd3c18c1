package grid

import (
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/number"
)

// A Row is a view of one row of a grid. Cells outside it are empty.
type Row struct {
	grid               *Grid
	first, count, line int32
	// AfterGap says that a blank row comes before this one.
	AfterGap bool
}

// Line returns the row's line in the text, from 1, or 0.
func (r Row) Line() int { return int(r.line) }

// Len returns the number of cells as written.
func (r Row) Len() int { return int(r.count) }

// Filled returns the number of cells up to the last that is not empty.
func (r Row) Filled() int {
	count := r.Len()
	for count > 0 && r.Kind(count-1) == number.Empty {
		count--
	}
	return count
}

// Kind returns what a cell holds.
func (r Row) Kind(col int) number.Kind {
	if uint(col) >= uint(r.count) {
		return number.Empty
	}
	return r.grid.kinds[int(r.first)+col] &^ machine
}

// SetKind changes what a cell is taken for, once the table shows what it means.
func (r Row) SetKind(col int, kind number.Kind) {
	cell := &r.grid.kinds[int(r.first)+col]
	*cell = *cell&machine | kind
}

// ID tells the row from the others of its grid.
func (r Row) ID() int { return int(r.first) }

// Place returns where a cell is, for an item or a fault.
func (r Row) Place(col int) draft.Place { return draft.Place{RowID: r.ID(), Cell: col + 1} }

// Item returns a cell as an entry that has no row or column yet.
func (r Row) Item(col int) draft.Item {
	item := draft.Item{Span: r.Span(col), Cell: col + 1, At: r.Place(col), Row: draft.None, Col: draft.None}
	if r.grid.Padded {
		item.Line, item.Text = r.Line(), r.Text(col)
	}
	return item
}

// Before returns the row without its cells from a column on.
func (r Row) Before(col int) Row {
	r.count = min(r.count, int32(col))
	return r
}

// Span returns where the source has a cell.
func (r Row) Span(col int) draft.Span {
	if uint(col) >= uint(r.count) {
		return draft.Span{}
	}
	return r.grid.spans[int(r.first)+col]
}

// IsMachine reports whether a cell was added by [Grid.AddMachine].
func (r Row) IsMachine(col int) bool {
	return uint(col) < uint(r.count) && r.grid.kinds[int(r.first)+col]&machine != 0
}

// Mark returns a cell's decimal mark, which is the usual one unless a program wrote the cell.
func (r Row) Mark(col int, usual number.Mark) number.Mark {
	if r.IsMachine(col) {
		return number.Point
	}
	return usual
}

// Text returns a cell's text.
//
//go:noinline // a copy at each of many calls would swell the page's download
func (r Row) Text(col int) string {
	if uint(col) >= uint(r.count) {
		return ""
	}
	i := int(r.first) + col
	return r.grid.text.String()[r.grid.ends[i]:r.grid.ends[i+1]]
}

// A Tally counts cells by kind.
type Tally [number.Text + 1]int

// Numbers returns the number of cells that were meant as numbers.
func (t Tally) Numbers() int { return t[number.Number] + t[number.Faulty] }

// Entries returns the number of cells that were meant as entries, missing or not.
func (t Tally) Entries() int { return t.Numbers() + t[number.Missing] }

// Texts returns the number of cells with other text.
func (t Tally) Texts() int { return t[number.Text] }

// Tally counts the row's cells.
//
//go:noinline // as for Text
func (r Row) Tally() (t Tally) {
	for _, kind := range r.grid.kinds[r.first : r.first+r.count] {
		t[kind&^machine]++
	}
	return t
}

// String returns the cells that are not empty, with spaces between them.
func (r Row) String() string { return r.StringFrom(0) }

// StringFrom is String for the cells from a column on.
func (r Row) StringFrom(first int) string {
	var cells []string
	for col := first; col < r.Len(); col++ {
		if text := r.Text(col); text != "" {
			cells = append(cells, text)
		}
	}
	return strings.Join(cells, " ")
}
