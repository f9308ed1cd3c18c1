// Package table finds the matrix in a grid of cells: it sets titles and notes
// aside, tells labels from entries, and recognises the long form. Every cell
// ends as an item of the draft, so nothing is dropped unsaid.
package table

import (
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// A Form is how a table holds its entries.
type Form uint8

// The forms of a table. The zero value leaves it to detection.
const (
	Wide Form = iota + 1 // a line for each row
	Long                 // a line for each entry
)

// A Layout says how to read a grid. What is zero is detected.
type Layout struct {
	Form                     Form
	Decimal                  number.Mark
	HeaderRows, LabelColumns *int
	// Bare says that every row and column belongs to the table. It needs
	// HeaderRows and LabelColumns.
	Bare bool
	// Declared says besides that the form itself tells entries from all else.
	Declared bool
	// DemandColumn is the last column of a bare table, from 1, if that holds the demands of the rows.
	DemandColumn int
	// AsWritten keeps what stands apart from the table, where it fits.
	AsWritten bool
	// AnswerRow is the row of the grid at which an exported answer begins, or 0.
	AnswerRow int
}

type table struct {
	grid    *grid.Grid
	given   Layout
	account *draft.Account

	header, body []grid.Row
	width        int
	margin       int   // empty columns on the left
	labelColumns int   // columns between the margin and the entries
	names        []int // the columns that may name the rows
	entries      []int // the columns of the matrix
	edge         int   // the columns from here on stand beside the table
	isTriangle   bool

	unit, currency string // of the entries

	omittedRows    map[int]*draft.Omission // by ID
	omittedColumns map[int]*draft.Omission
}

// Read returns the matrix in g, the layout in full, and the cells as it lined them up, which it does even if it refuses them.
func Read(g *grid.Grid, given Layout, account *draft.Account) (*draft.Draft, Layout, *Cells, error) {
	t := newTable(g, given, account)
	d, used, err := t.read()
	return d, used, t.cells(), err
}

func newTable(g *grid.Grid, given Layout, account *draft.Account) *table {
	return &table{
		grid: g, given: given, account: account, edge: grid.MaxRowLen,
		omittedRows: map[int]*draft.Omission{}, omittedColumns: map[int]*draft.Omission{},
	}
}

func (t *table) read() (*draft.Draft, Layout, error) {
	given := t.given
	if !given.Declared {
		t.acceptMarks()
	}
	if err := t.findRows(); err != nil {
		return nil, given, err
	}
	if err := t.checkLengths(); err != nil {
		return nil, given, err
	}
	used := Layout{Form: Wide, HeaderRows: new(len(t.header))}
	build := t.buildWide
	keys, isLong, err := t.findLongForm()
	if err != nil {
		return nil, given, err
	}
	switch {
	case isLong:
		used.Form, t.entries = Long, []int{keys.value}
		build = func(mark number.Mark) (*draft.Draft, error) { return t.buildLong(keys, mark) }
	case given.Form == Long:
		return nil, given, message.New("the long form needs three columns: row, column and value")
	default:
		if err := t.checkSize(); err != nil {
			return nil, given, err
		}
		t.findColumns()
		used.LabelColumns = &t.labelColumns
	}
	used.Decimal = t.findDecimalMark()
	d, err := build(used.Decimal)
	if err != nil {
		return nil, used, err
	}
	d.Declared = given.Declared
	return d, used, nil
}

// checkSize counts the empty cells too, which a spreadsheet does not store.
func (t *table) checkSize() error {
	if len(t.body)*t.width > grid.MaxCells {
		return grid.TooLarge()
	}
	return nil
}

// checkLengths refuses ragged rows. One of demands or totals may end where it likes.
func (t *table) checkLengths() error {
	for r, row := range t.body {
		if t.fits(row) || rimReason(row.Text(0)) != 0 || r == len(t.body)-1 && t.lostTrailingTabs(row) {
			continue
		}
		labels := 0
		if t.body[0].Kind(0) == number.Text && t.body[len(t.body)/2].Kind(0) == number.Text && row.Kind(0) == number.Text {
			labels = 1
		}
		return draft.Ragged(row.Line(), r+1, max(row.Filled(), min(row.Len(), t.width))-labels, t.width-labels)
	}
	return nil
}

func (t *table) fits(row grid.Row) bool {
	return t.grid.Padded || row.Len() >= t.width && row.Filled() <= t.width
}

// lostTrailingTabs excuses a short last row where other rows have empty cells
// too, since pasting often trims the end of a text.
func (t *table) lostTrailingTabs(last grid.Row) bool {
	if t.grid.Separator != '\t' || last.Len() > t.width {
		return false
	}
	for _, row := range t.body[:len(t.body)-1] {
		if row.Tally()[number.Empty] > row.Len()-t.width+t.margin {
			t.account.Notice(message.New("The last row is short, and was taken to end in missing entries."))
			return true
		}
	}
	return false
}

// heading returns the label of a column, from the header row that has one.
func (t *table) heading(col int) string {
	for r := len(t.header) - 1; r >= 0; r-- {
		if text := t.headerCell(t.header[r], col); text != "" {
			return text
		}
	}
	return ""
}

// headerCell allows for a header that has no cell above the row labels.
func (t *table) headerCell(row grid.Row, col int) string {
	if t.lacksCorner(row) {
		col--
	}
	return row.Text(col)
}

func (t *table) lacksCorner(row grid.Row) bool { return !t.grid.Padded && row.Len() == t.width-1 }

func column(rows []grid.Row, col int) []string {
	texts := make([]string, len(rows))
	for r, row := range rows {
		texts[r] = row.Text(col)
	}
	return texts
}

func cells(row grid.Row, from, to int) []string {
	var texts []string
	for col := from; col < to; col++ {
		texts = append(texts, row.Text(col))
	}
	return texts
}

// tallyColumns counts the cells of each column.
func tallyColumns(rows []grid.Row, width int) []grid.Tally {
	tallies := make([]grid.Tally, width)
	for _, row := range rows {
		for col := range min(width, row.Len()) {
			tallies[col][row.Kind(col)]++
		}
	}
	return tallies
}

func isTextual(t grid.Tally) bool { return t.Texts() > t.Numbers() }
