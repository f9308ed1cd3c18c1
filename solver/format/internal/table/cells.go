package table

import (
	"slices"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// Cells is a grid as a table lines it up: a triangle is squared, and a header that lacks its corner is shifted.
type Cells struct {
	*grid.Grid
	shifted    []int // the IDs of such headers
	isTriangle bool
}

func (t *table) cells() *Cells {
	c := &Cells{Grid: t.grid, isTriangle: t.isTriangle}
	for _, row := range t.header {
		if t.lacksCorner(row) {
			c.shifted = append(c.shifted, row.ID())
		}
	}
	return c
}

// Shift returns how many columns to the right a row's cells stand.
func (c *Cells) Shift(row grid.Row) int {
	if slices.Contains(c.shifted, row.ID()) {
		return 1
	}
	return 0
}

// Select returns the rows and columns that parts keep, as a bare table, with the labels first and any demands last.
func (c *Cells) Select(parts draft.Parts) (*Selection, error) {
	s := &Selection{from: c, parts: parts, Grid: c.Blank()}
	s.columns = slices.Concat(placesWith(parts.Columns, draft.Labels), placesWith(parts.Columns, draft.Entries))
	s.LabelColumns = len(placesWith(parts.Columns, draft.Labels))
	s.EntryColumns = len(s.columns) - s.LabelColumns
	switch demands := placesWith(parts.Columns, draft.Demand); {
	case len(demands) > 1:
		return nil, message.New("only one column can hold the demands")
	case len(demands) == 1:
		s.columns = append(s.columns, demands[0])
		s.demandColumn = len(s.columns)
	}
	if err := s.addRows(draft.Labels); err != nil {
		return nil, err
	}
	s.HeaderRows = len(s.Grid.Rows)
	return s, s.addRows(draft.Entries)
}

func placesWith(parts []draft.Part, wanted draft.Part) (places []int) {
	for i, part := range parts {
		if part == wanted {
			places = append(places, i)
		}
	}
	return places
}

// A Selection is what the user has kept of some cells.
type Selection struct {
	Grid                                   *grid.Grid
	HeaderRows, LabelColumns, EntryColumns int

	from         *Cells
	parts        draft.Parts
	rows         []grid.Row // for each of Grid's, the one that it came from
	columns      []int
	demandColumn int // as in a Layout
}

// addRows leaves a short row of entries short, so that it is still refused.
func (s *Selection) addRows(part draft.Part) error {
	for _, r := range placesWith(s.parts.Rows, part) {
		row := s.from.Rows[r]
		for i, col := range s.columns {
			col -= s.from.Shift(row)
			isEntry := i >= s.LabelColumns && i < s.LabelColumns+s.EntryColumns
			switch {
			case col < row.Len():
				s.addCell(row, col)
			case s.Grid.Padded || part == draft.Labels || !isEntry:
				s.Grid.AddBlanks(1)
			}
		}
		if err := s.Grid.EndRow(row.Line()); err != nil {
			return err
		}
		if len(s.Grid.Rows) > len(s.rows) {
			s.rows = append(s.rows, row)
		}
	}
	return nil
}

// addCell forgets what the first reading took a cell for, such as a number with a unit.
func (s *Selection) addCell(row grid.Row, col int) {
	switch {
	case row.IsMachine(col):
		s.Grid.AddMachine(row.Text(col), row.Span(col))
	case row.Kind(col) == number.Text:
		s.Grid.AddAs(row.Text(col), number.Text, row.Span(col))
	default:
		s.Grid.Add(row.Text(col), row.Span(col))
	}
}

// Read is [Read] for the selection. Its items and faults name the cells that it was made from.
func (s *Selection) Read(given Layout, account *draft.Account) (*draft.Draft, Layout, error) {
	layout := Layout{Form: Wide, Decimal: given.Decimal, Bare: true, HeaderRows: &s.HeaderRows, LabelColumns: &s.LabelColumns, DemandColumn: s.demandColumn}
	if given.Form == Long && s.demandColumn > 0 {
		return nil, layout, message.New("a table with a line for each entry cannot have a column of demands: give each row one line, with its entries and its demand")
	}
	if given.Form == Long && s.LabelColumns == 2 && s.EntryColumns == 1 {
		layout.Form = Long
	}
	t := newTable(s.Grid, layout, account)
	t.isTriangle = s.from.isTriangle || t.isTriangleBesideDemands()
	d, used, err := t.read()
	if err != nil {
		return nil, used, err
	}
	d.Declared = true // The user has said what each line is.
	explain := d.Explain
	d.Explain = func(row, col int) *draft.Fault {
		fault := explain(row, col)
		fault.At = s.origin(fault.At)
		return fault
	}
	for _, demand := range d.Demands {
		if demand.Fault != nil {
			demand.Fault.At = s.origin(demand.Fault.At)
		}
	}
	d.MapItems(func(item draft.Item) draft.Item {
		item.At = s.origin(item.At)
		item.Cell = item.At.Cell
		return item
	})
	kept := d.Items
	d.Items = func(yield func(draft.Item) bool) {
		for item := range kept {
			if !yield(item) {
				return
			}
		}
		s.yieldOmitted(yield)
	}
	return d, used, nil
}

func (s *Selection) origin(at draft.Place) draft.Place {
	row := s.rows[s.Grid.IndexOf(at.RowID)]
	return row.Place(s.columns[at.Cell-1] - s.from.Shift(row))
}

func (s *Selection) yieldOmitted(yield func(draft.Item) bool) {
	asked := &draft.Omission{Reason: draft.Asked}
	for r, row := range s.from.Rows {
		for col := range row.Filled() {
			part := s.parts.Columns[col+s.from.Shift(row)]
			isKept := s.parts.Rows[r] != draft.Omitted && slices.Contains([]draft.Part{draft.Labels, draft.Entries, draft.Demand}, part)
			if !isKept && row.Kind(col) != number.Empty && !yield(row.Item(col).Omitted(asked)) {
				return
			}
		}
	}
}
