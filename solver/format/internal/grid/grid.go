// Package grid holds the cells of a table before anything is known of its
// titles, labels and entries. A cell costs its text and 13 bytes.
package grid

import (
	"slices"
	"sort"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// The limits of a grid leave room for labels and titles around the largest matrix.
const (
	MaxCells  = 16_000_000
	MaxRowLen = solver.MaxCols + 100
	maxRows   = solver.MaxEntries + 100 // the long form has a row for each entry
)

// machine marks the kind of a cell that a program wrote, with a decimal point.
const machine number.Kind = 1 << 7

// A Grid is built cell by cell, and must not be copied.
type Grid struct {
	// Rows leaves out the rows whose cells are all empty.
	Rows []Row
	// Separator is the character between cells, or 0 if they were never text.
	Separator byte
	// Padded says that a short row ends in empty cells, as in a spreadsheet.
	Padded bool
	// Exponent is a power of ten that multiplies every entry.
	Exponent int

	text     strings.Builder
	ends     []uint32 // cell i is text[ends[i]:ends[i+1]]
	kinds    []number.Kind
	spans    []draft.Span
	rowStart int
	gap      bool
	err      error
}

// New returns an empty grid with room for about so many cells and bytes.
func New(cells, bytes int) *Grid {
	cells = min(cells, MaxCells)
	g := &Grid{ends: make([]uint32, 1, cells+1), kinds: make([]number.Kind, 0, cells), spans: make([]draft.Span, 0, cells)}
	g.text.Grow(bytes)
	return g
}

// TooLarge refuses a table of more than [MaxCells] cells.
func TooLarge() error { return message.New("the table is past the limit of {1} cells", MaxCells) }

// TooWide refuses a row of more than [MaxRowLen] cells.
func TooWide() error { return message.New("a row is past the limit of {1} columns", solver.MaxCols) }

// Add appends a cell to the open row. The span is where the source has it.
func (g *Grid) Add(text string, span draft.Span) {
	if g.err != nil {
		return
	}
	text = number.Trim(text)
	g.AddAs(text, number.Classify(text), span)
}

// AddMachine appends a cell that is meant as an entry, and whose decimal mark is a point.
func (g *Grid) AddMachine(text string, span draft.Span) {
	kind := number.Classify(text)
	if kind == number.Text {
		kind = number.Faulty
	}
	g.AddAs(text, kind|machine, span)
}

// AddAs appends a cell as it is. Past a limit it does nothing, and
// [Grid.EndRow] fails.
func (g *Grid) AddAs(text string, kind number.Kind, span draft.Span) {
	const maxText = 1 << 28 // a workbook can repeat one long text in every cell
	switch {
	case g.err != nil:
	case len(g.kinds) >= MaxCells || g.text.Len()+len(text) > maxText:
		g.err = TooLarge()
	case g.Open() >= MaxRowLen:
		g.err = TooWide()
	default:
		g.text.WriteString(text)
		g.ends = append(g.ends, uint32(g.text.Len()))
		g.kinds = append(g.kinds, kind)
		g.spans = append(g.spans, span)
	}
}

// AddBlanks appends empty cells that the source does not spell out.
func (g *Grid) AddBlanks(count int) {
	for ; count > 0 && g.err == nil; count-- {
		g.AddAs("", number.Empty, draft.Span{})
	}
}

// Blank returns an empty grid with the same settings, to lay the cells out again.
func (g *Grid) Blank() *Grid {
	blank := New(0, 0)
	blank.Separator, blank.Padded, blank.Exponent = g.Separator, g.Padded, g.Exponent
	return blank
}

// AddFrom appends the cells of another grid's row, from a column on.
func (g *Grid) AddFrom(row Row, from int) {
	for col := from; col < row.Len(); col++ {
		g.AddAs(row.Text(col), row.grid.kinds[int(row.first)+col], row.Span(col))
	}
}

// IsFull reports whether a limit has been passed, so that no cell is added any more.
func (g *Grid) IsFull() bool { return g.err != nil }

// IndexOf returns the place in Rows of the row that has an ID.
func (g *Grid) IndexOf(id int) int {
	return sort.Search(len(g.Rows), func(r int) bool { return g.Rows[r].ID() >= id })
}

// Open returns the number of cells in the open row.
func (g *Grid) Open() int { return len(g.kinds) - g.rowStart }

// EndAs closes the open row in the place of another grid's row.
func (g *Grid) EndAs(row Row) error {
	g.gap = row.AfterGap
	return g.EndRow(row.Line())
}

// EndRow closes the open row, which began on the given line.
func (g *Grid) EndRow(line int) error {
	row := Row{grid: g, first: int32(g.rowStart), count: int32(g.Open()), line: int32(line), AfterGap: g.gap}
	g.gap = row.Filled() == 0
	switch {
	case g.gap:
		g.kinds, g.spans, g.ends = g.kinds[:g.rowStart], g.spans[:g.rowStart], g.ends[:g.rowStart+1]
	case len(g.Rows) >= maxRows:
		g.err = message.New("the table is past the limit of {1} lines", solver.MaxEntries)
	default:
		if len(g.Rows) == cap(g.Rows) {
			g.Rows = slices.Grow(g.Rows, len(g.Rows)) // append's own growth copies far more
		}
		g.Rows = append(g.Rows, row)
	}
	g.rowStart = len(g.kinds)
	return g.err
}
