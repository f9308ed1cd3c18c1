package format

import (
	"math"
	"slices"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/message"
)

// arrange applies the options that change a matrix, and then checks it.
func (p *parser) arrange(d *draft.Draft) error {
	if p.Used.Transpose {
		d = transposed(d)
		p.account.Say(message.New("transposed"))
	}
	diagonal := diagonalOf(d)
	if p.Used.DiagonalMissing {
		for r, row := range d.Rows {
			d.Rows[r] = slices.DeleteFunc(row, func(c solver.Cell) bool { return c.Col == diagonal[r] })
		}
		p.account.Say(message.New("diagonal missing"))
	}
	if p.Used.Columns != "" {
		kept, err := chooseColumns(p.Used.Columns, d)
		if err != nil {
			return err
		}
		p.account.Say(message.New("{1} of {2} columns kept", len(kept), d.Cols))
		d, diagonal = withColumns(d, kept, diagonal)
	} else {
		p.noticeExtraColumns(d, diagonal)
	}
	if err := checkEntries(d); err != nil {
		return err
	}
	m, err := solver.NewSparse(d.Cols, d.Rows)
	if err != nil {
		return err
	}
	if p.Matrix, err = m.WithLabels(cloneAll(d.RowLabels), cloneAll(d.ColLabels)); err != nil {
		return err
	}
	if missing := m.Rows()*m.Cols() - m.Entries(); missing == 1 {
		p.account.Say(message.New("1 missing entry"))
	} else if missing > 1 {
		p.account.Say(message.New("{1} missing entries", missing))
	}
	p.noticeZeroDiagonal(diagonal)
	return nil
}

// cloneAll copies the labels, which would else keep the whole input in memory.
func cloneAll(labels []string) (clones []string) {
	for _, label := range labels {
		clones = append(clones, strings.Clone(label))
	}
	return clones
}

func transposed(d *draft.Draft) *draft.Draft {
	t := &draft.Draft{
		Cols: len(d.Rows), Rows: make([][]solver.Cell, d.Cols), RowLabels: d.ColLabels, ColLabels: d.RowLabels,
		Explain: func(row, col int) *draft.Fault { return d.Explain(col, row) },
	}
	for r, row := range d.Rows {
		for _, cell := range row {
			t.Rows[cell.Col] = append(t.Rows[cell.Col], solver.Cell{Col: r, Value: cell.Value})
		}
	}
	return t
}

// checkEntries names the first cell that is no entry, or row that has none.
func checkEntries(d *draft.Draft) error {
	for r, row := range d.Rows {
		for _, cell := range row {
			if math.IsNaN(cell.Value) {
				fault := d.Explain(r, cell.Col)
				fault.Row, fault.Col = r+1, cell.Col+1
				return fault
			}
		}
		if len(row) == 0 {
			fault := &draft.Fault{Row: r + 1, Cause: message.New("nothing can cover row {1}: all its entries are missing", r+1)}
			if d.Lines != nil {
				fault.Line = d.Lines[r]
			}
			return fault
		}
	}
	return nil
}
