// Package grid holds the cells of a table before anything is known of its
// titles, labels and entries. A cell costs its text and five bytes.
package grid

import (
	"slices"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// The limits of a grid leave room for labels and titles around the largest matrix.
const (
	MaxCells  = 16_000_000
	MaxRowLen = solver.MaxSide + 100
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
	rowStart int
	gap      bool
	err      error
}

// New returns an empty grid with room for about so many cells and bytes.
func New(cells, bytes int) *Grid {
	cells = min(cells, MaxCells)
	g := &Grid{ends: make([]uint32, 1, cells+1), kinds: make([]number.Kind, 0, cells)}
	g.text.Grow(bytes)
	return g
}

// TooLarge refuses a table of more than [MaxCells] cells.
func TooLarge() error { return message.New("the table is past the limit of {1} cells", MaxCells) }

// TooWide refuses a row of more than [MaxRowLen] cells.
func TooWide() error { return message.New("a row is past the limit of {1} columns", solver.MaxSide) }

// Add appends a cell to the open row.
func (g *Grid) Add(text string) {
	if g.err != nil {
		return
	}
	text = number.Trim(text)
	g.AddAs(text, number.Classify(text))
}

// AddMachine appends a cell that is meant as an entry, and whose decimal mark is a point.
func (g *Grid) AddMachine(text string) {
	kind := number.Classify(text)
	if kind == number.Text {
		kind = number.Faulty
	}
	g.AddAs(text, kind|machine)
}

// AddAs appends a cell as it is. Past a limit it does nothing, and
// [Grid.EndRow] fails.
func (g *Grid) AddAs(text string, kind number.Kind) {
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
	}
}

// AddFrom appends the cells of another grid's row, from a column on.
func (g *Grid) AddFrom(row Row, from int) {
	for col := from; col < row.Len(); col++ {
		g.AddAs(row.Text(col), row.Kind(col))
	}
}

// Open returns the number of cells in the open row.
func (g *Grid) Open() int { return len(g.kinds) - g.rowStart }

// EndRow closes the open row, which began on the given line.
func (g *Grid) EndRow(line int) error {
	row := Row{grid: g, first: int32(g.rowStart), count: int32(g.Open()), line: int32(line), AfterGap: g.gap}
	g.gap = row.Filled() == 0
	switch {
	case g.gap:
		g.kinds, g.ends = g.kinds[:g.rowStart], g.ends[:g.rowStart+1]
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
