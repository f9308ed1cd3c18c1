package format

import (
	"errors"
	"slices"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
)

// A Grid is the input's cells, each with what became of it. Of a large input it holds
// the first and last rows and columns, and those that hold no entries or hold a fault.
// It exists for the page; other programs rarely need it.
type Grid struct {
	Rows, Columns []GridLine
	Cells         [][]GridCell // for each of Rows, one for each of Columns
	// Parts would have the input read as it was. Change one to have it read otherwise.
	Parts Parts
	// Height and Width are those of the whole input.
	Height, Width int
	// OfPoints says that it was read as a list of points, and IsLong with a line for each entry.
	OfPoints, IsLong bool
}

// A GridLine is a row or a column of a [Grid].
// It exists for the page; other programs rarely need it.
type GridLine struct {
	Number int // as [Parts] count it
	Line   int // of a row: its line in the text, or the sheet's row
	Part   Part
	// HasText says that it has more text than numbers.
	HasText bool
	// Mark would give it a part. Its number is the one to show.
	Mark Mark
}

// A GridCell is a cell of a [Grid]. An empty one has no role.
// It exists for the page; other programs rarely need it.
type GridCell struct {
	Text    string `json:",omitempty"`
	Role    Role   `json:",omitempty"`
	IsFault bool   `json:",omitempty"`
}

// Inspect is [Parse], and also returns the input's cells, even if it refuses them. They are
// nil for a form that has no rows and columns, such as set cover.
// It exists for the page; other programs rarely need it.
func Inspect(data []byte, options Options) (*Reading, *Grid, error) {
	p, err := run(data, options)
	var cells *Grid
	if p.cells != nil && len(p.cells.grid.Rows) > 0 {
		fault, _ := errors.AsType[*draft.Fault](err)
		cells = p.inspect(fault)
	}
	if err != nil {
		return nil, cells, p.placed(err)
	}
	return p.reading(), cells, nil
}

func (p *parser) inspect(fault *draft.Fault) *Grid {
	c, mayHaveOmissions := p.cells, p.findParts()
	faultRow, faultCol := c.placeOf(fault)
	const mostColumns, mostCells, mostRows = 100, 8000, 400
	columns := window(c.parts.Columns, mostColumns, faultCol)
	rows := window(c.parts.Rows, min(mostRows, mostCells/len(columns)), faultRow)
	g := &Grid{
		Parts:  Parts{Rows: listed(c.parts.Rows), Columns: listed(c.parts.Columns)},
		Height: len(c.parts.Rows), Width: len(c.parts.Columns), OfPoints: c.ofPoints, IsLong: p.Used.From == fromLong,
	}
	tallies := make([]grid.Tally, len(columns))
	for _, r := range rows {
		row, cells := c.grid.Rows[r], make([]GridCell, len(columns))
		for i, col := range columns {
			cells[i] = c.cell(r, col)
			cells[i].IsFault = r == faultRow && (col == faultCol || faultCol == draft.None)
			tallies[i][row.Kind(col-c.shift(row))]++
		}
		g.Cells = append(g.Cells, cells)
		g.Rows = append(g.Rows, GridLine{r + 1, row.Line(), Part(c.parts.Rows[r]), hasText(row.Tally()), c.rowMark(r)})
	}
	for i, col := range columns {
		g.Columns = append(g.Columns, GridLine{Number: col + 1, Part: Part(c.parts.Columns[col]), HasText: hasText(tallies[i]), Mark: c.columnMark(col, draft.Omitted)})
	}
	if mayHaveOmissions { // It takes another pass over all the cells.
		c.markOmissions(g, rows, columns, p.latest)
	}
	return g
}

func hasText(tally grid.Tally) bool { return tally.Texts() > tally.Numbers() }

// placeOf returns a fault's row and column, or None for what it does not name.
func (c *inputCells) placeOf(fault *draft.Fault) (r, col int) {
	switch {
	case fault == nil:
		return draft.None, draft.None
	case fault.At.Cell > 0:
		r = c.grid.IndexOf(fault.At.RowID)
		return r, fault.At.Cell - 1 + c.shift(c.grid.Rows[r])
	}
	isOnLine := func(row grid.Row) bool { return row.Line() == fault.Line }
	r = slices.IndexFunc(c.grid.Rows, isOnLine)
	if slices.ContainsFunc(c.grid.Rows[r+1:], isOnLine) {
		return draft.None, draft.None // Several rows share the line.
	}
	return r, draft.None
}

// window returns the lines to show, in order.
func window(parts []draft.Part, most, fault int) (shown []int) {
	const last = 5
	isShown := make([]bool, len(parts))
	room := most
	show := func(i int) {
		if i >= 0 && i < len(parts) && !isShown[i] && room > 0 {
			isShown[i] = true
			room--
		}
	}
	if fault != draft.None {
		show(fault - 1)
		show(fault)
		show(fault + 1)
	}
	for i := range last {
		show(len(parts) - 1 - i)
	}
	for i := 0; i < len(parts) && room > most/2; i++ {
		if parts[i] != draft.Entries {
			show(i)
		}
	}
	for i := range parts {
		show(i)
		if isShown[i] {
			shown = append(shown, i)
		}
	}
	return shown
}

// cell gives a cell the role that its row and its column have.
func (c *inputCells) cell(r, col int) GridCell {
	row, rowPart, colPart := c.grid.Rows[r], c.parts.Rows[r], c.parts.Columns[col]
	cell := GridCell{Text: draft.Excerpt(row.Text(col - c.shift(row))), Role: Entry}
	switch {
	case row.Kind(col-c.shift(row)) == number.Empty:
		return GridCell{}
	case rowPart == draft.Omitted || colPart == draft.Omitted || c.ofPoints && colPart == draft.Entries:
		cell.Role = LeftOut
	case rowPart == draft.Labels || colPart == draft.Labels:
		cell.Role = Label
	}
	return cell
}

// markOmissions is for the cells that are left out of a row and a column that are kept, as a diagonal may be.
func (c *inputCells) markOmissions(g *Grid, rows, columns []int, d *draft.Draft) {
	for item := range d.Items {
		if item.Role != draft.LeftOut || item.At.Cell == 0 {
			continue
		}
		r := c.grid.IndexOf(item.At.RowID)
		i, hasRow := slices.BinarySearch(rows, r)
		j, hasCol := slices.BinarySearch(columns, item.At.Cell-1+c.shift(c.grid.Rows[r]))
		if hasRow && hasCol {
			g.Cells[i][j].Role = LeftOut
		}
	}
}
