package format

import (
	"slices"

	"dsmw/solver/format/internal/code"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/naming"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// takeListedDemands gives each row of a draft the demand that a literal lists for the row of cells that it came from.
func takeListedDemands(d *draft.Draft, literal *code.Literal) {
	if literal.Demands == nil || d.Demands != nil || d.IsLong {
		return
	}
	rows := slices.Repeat([]int{draft.None}, len(literal.Demands))
	for item := range d.Items {
		if item.Role == draft.Entry {
			rows[literal.Grid.IndexOf(item.At.RowID)] = item.Row
		}
	}
	d.TakeDemands(literal.Demands, rows)
}

// dropDemands prepares a draft for transposing, after which its rows are columns, and those have no demands.
func (p *parser) dropDemands(d *draft.Draft) error {
	if d.Demands == nil {
		return nil
	}
	if p.cells != nil && slices.Contains(p.cells.parts.Columns, draft.Demand) {
		return message.New("a table with a column of demands cannot be transposed, as only rows have demands: leave that column out, or do not transpose")
	}
	p.account.Notice(message.New("The demands were left out, as transposing has made columns of their rows."))
	asked := &draft.Omission{Reason: draft.Asked}
	d.Demands = nil
	d.MapItems(func(item draft.Item) draft.Item {
		if item.Role == draft.OfRow {
			return item.Omitted(asked)
		}
		return item
	})
	return nil
}

// giveDemands gives the matrix those of the rows that are kept.
func (p *parser) giveDemands(d *draft.Draft) (err error) {
	if d.Demands == nil {
		return nil
	}
	values := make([]float64, len(d.Demands))
	var blanks []string
	for row, demand := range d.Demands {
		switch {
		case demand.Fault != nil:
			return demand.Fault
		case demand.IsGiven:
			values[row] = demand.Value
		default:
			values[row] = 1
			blanks = append(blanks, p.Matrix.RowName(row))
		}
	}
	p.sayDemands()
	p.account.NoticeBlankDemands(blanks)
	p.Matrix, err = p.Matrix.WithDemands(values)
	return err
}

func (p *parser) sayDemands() {
	if p.cells != nil {
		p.findParts()
		if col := slices.Index(p.cells.parts.Columns, draft.Demand); col != draft.None {
			p.account.SayDemands(p.cells.columnMark(col, draft.Demand).Name, col)
			return
		}
	}
	p.account.SayDemands(code.DemandsField, draft.None)
}

// offerDemands points at the columns of a matrix that are headed like demands. None is taken unasked.
func (p *parser) offerDemands() {
	const mostOffers = 2 // More such columns are a series of entries.
	hasRowsOfCells := p.cells != nil && !p.Used.Transpose && p.Used.From != fromLong
	if !hasRowsOfCells || p.Matrix.HasDemands() {
		return
	}
	columns := p.cells.columnsLikeDemands()
	if len(columns) == 0 || len(columns) > mostOffers {
		return
	}
	p.findParts() // A column's mark needs its heading.
	for _, col := range columns {
		if mark := p.cells.columnMark(col, draft.Demand); naming.Demands(mark.Name) {
			label := message.New(`Use "{1}" as the rows' demands`, mark.Name)
			p.Offers = append(p.Offers, Choice{Label: label, Marks: &Marks{Columns: []Mark{mark}}})
		}
	}
}

// columnsLikeDemands returns those that have such a heading above a number. It looks only at the first rows, and so is quick.
func (c *inputCells) columnsLikeDemands() (columns []int) {
	top := c.grid.Rows[:min(len(c.grid.Rows), namingRows)]
	for r, row := range top {
		for cell := range row.Len() {
			if row.Kind(cell) != number.Text || !naming.Demands(row.Text(cell)) {
				continue
			}
			col := cell + c.shift(row)
			holdsNumber := func(below grid.Row) bool { return below.Kind(col) == number.Number }
			if slices.ContainsFunc(top[r+1:], holdsNumber) {
				columns = append(columns, col)
			}
		}
	}
	return slices.Compact(columns)
}
