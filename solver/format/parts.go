package format

import (
	"cmp"
	"maps"
	"slices"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
)

// A Part is what a whole row or column of the input's cells is taken for: "entries",
// "labels" or "left out", or "demand" for one column. In a list of points, a column of labels holds their names, and
// the others that are kept are "x", "y", "latitude", "longitude", "role", "cost" and "reach",
// or "lat-lon", "lon-lat" and "xy" for both coordinates in one cell.
type Part string

// Parts takes the place of all that is detected about the rows and columns of a table.
// They count from 1, as they are written, but without the blank rows. Those that are not
// listed hold entries.
// It exists for the page; other programs rarely need it.
type Parts struct {
	Rows    map[int]Part `json:"rows,omitempty"`
	Columns map[int]Part `json:"columns,omitempty"`
}

func (p *Parts) spelledOut(rows, columns int) draft.Parts {
	if p == nil {
		return draft.Parts{}
	}
	spell := func(listed map[int]Part, count int) []draft.Part {
		parts := slices.Repeat([]draft.Part{draft.Entries}, count)
		for number, part := range listed {
			if number >= 1 && number <= count {
				parts[number-1] = draft.Part(part)
			}
		}
		return parts
	}
	return draft.Parts{Rows: spell(p.Rows, rows), Columns: spell(p.Columns, columns)}
}

// hasKnownParts is false for a part that does not exist, or that only a column can have.
func (o Options) hasKnownParts() bool {
	parts, marks := cmp.Or(o.Parts, &Parts{}), cmp.Or(o.Marks, &Marks{})
	areKnown := func(listed map[int]Part, marks []Mark, others ...draft.Part) bool {
		isUnknown := func(part Part) bool {
			return !slices.Contains(append(others, draft.Entries, draft.Labels, draft.Omitted), draft.Part(part))
		}
		return !slices.ContainsFunc(slices.Collect(maps.Values(listed)), isUnknown) && !slices.ContainsFunc(marks, func(m Mark) bool { return isUnknown(m.Part) })
	}
	return areKnown(parts.Rows, marks.Rows) && areKnown(parts.Columns, marks.Columns, append(draft.PartsOfPoints(), draft.Demand)...)
}

func listed(parts []draft.Part) map[int]Part {
	numbered := map[int]Part{}
	for i, part := range parts {
		if part != draft.Entries {
			numbered[i+1] = Part(part)
		}
	}
	return numbered
}

// inputCells is the input as rows and columns, in the forms that have those.
type inputCells struct {
	grid         *grid.Grid
	shift        func(grid.Row) int // says how many columns to the right a row's cells stand
	parts        draft.Parts        // if they were given, or found before the cells were read
	ofPoints     bool
	demandColumn int // from 1, if a layout line declares one

	// These take a pass over the rows, and are found once.
	widest      int
	hasOwnLines *bool
}

func (c *inputCells) width() int {
	if c.widest == 0 {
		for _, row := range c.grid.Rows {
			c.widest = max(c.widest, row.Filled()+c.shift(row))
		}
	}
	return c.widest
}

// findParts fills in the parts of the cells, and reports whether a cell may be left out of a row and a column that are kept.
func (p *parser) findParts() (mayHaveOmissions bool) {
	switch c := p.cells; {
	case c.parts.Rows != nil:
		return p.latest != nil
	case p.latest != nil:
		c.parts, mayHaveOmissions = c.partsOf(p.latest, p.isTransposed)
	default:
		c.parts = c.guessedParts()
	}
	return mayHaveOmissions
}

// partsOf sums up what became of the cells of each row and column, and reports whether any cell was left out.
func (c *inputCells) partsOf(d *draft.Draft, isTransposed bool) (parts draft.Parts, hasOmissions bool) {
	parts = draft.Parts{Rows: slices.Repeat([]draft.Part{draft.Omitted}, len(c.grid.Rows)), Columns: slices.Repeat([]draft.Part{draft.Omitted}, c.width())}
	raise := func(part *draft.Part, isOfEntries bool) {
		if isOfEntries {
			*part = draft.Entries
		} else if *part == draft.Omitted {
			*part = draft.Labels
		}
	}
	r := 0
	for item := range d.Items {
		if item.At.Cell == 0 {
			continue
		}
		if item.Role == draft.LeftOut {
			hasOmissions = true
			continue
		}
		if c.grid.Rows[r].ID() != item.At.RowID {
			r = c.grid.IndexOf(item.At.RowID)
		}
		hasRow, hasCol := item.Row != draft.None, item.Col != draft.None
		if isTransposed {
			hasRow, hasCol = hasCol, hasRow
		}
		isEntry := item.Role == draft.Entry || hasRow && hasCol
		raise(&parts.Rows[r], isEntry || hasRow || hasCol && d.IsLong)
		column := &parts.Columns[item.At.Cell-1+c.shift(c.grid.Rows[r])]
		raise(column, isEntry || hasCol && !d.IsLong)
		if item.Role == draft.OfRow {
			*column = draft.Demand
		}
	}
	return parts, hasOmissions
}

// guessedParts is for cells that were refused before anything was made of them.
func (c *inputCells) guessedParts() (parts draft.Parts) {
	rows := c.grid.Rows
	first := max(0, slices.IndexFunc(rows, func(row grid.Row) bool { return row.Tally().Numbers() > 0 }))
	textsAhead := make([]int, c.width())
	for r, row := range rows {
		switch {
		case r < first-1:
			parts.Rows = append(parts.Rows, draft.Omitted)
		case r < first:
			parts.Rows = append(parts.Rows, draft.Labels)
		default:
			parts.Rows = append(parts.Rows, draft.Entries)
			for col := range row.Filled() {
				textsAhead[col] += map[number.Kind]int{number.Text: 1, number.Number: -1}[row.Kind(col)]
			}
		}
	}
	part := draft.Labels
	for col, lead := range textsAhead {
		if lead <= 0 || col == len(textsAhead)-1 {
			part = draft.Entries
		}
		parts.Columns = append(parts.Columns, part)
	}
	if c.demandColumn > 0 {
		parts.Columns[c.demandColumn-1] = draft.Demand
	}
	return parts
}
