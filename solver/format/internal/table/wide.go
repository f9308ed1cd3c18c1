package table

import (
	"iter"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/number"
)

// buildWide makes a row of the matrix from each row of the body.
func (t *table) buildWide(mark number.Mark) (*draft.Draft, error) {
	count, marks := 0, 0
	for _, row := range t.body {
		for _, col := range t.entries[:min(len(t.entries), row.Len())] {
			if row.Kind(col) > number.Missing {
				count++
			}
			if row.Kind(col) == number.Missing {
				marks++
			}
		}
	}
	if count == 0 {
		return nil, draft.NoNumbers()
	}
	if err := draft.CheckShape(len(t.body), len(t.entries), count); err != nil {
		return nil, err
	}
	d := &draft.Draft{Cols: len(t.entries), RowLabels: t.rowLabels(), ColLabels: t.columnLabels(), Demands: t.demands(mark)}
	d.Explain = func(r, c int) *draft.Fault { return explain(t.body[r], t.entries[c], mark) }
	all := make([]solver.Cell, 0, count)
	for _, row := range t.body {
		first := len(all)
		for c, col := range t.entries[:min(len(t.entries), row.Len())] {
			if row.Kind(col) > number.Missing {
				all = append(all, solver.Cell{Col: c, Value: t.value(row, col, mark)})
			}
		}
		d.Rows, d.Lines = append(d.Rows, all[first:len(all):len(all)]), append(d.Lines, row.Line())
	}
	d.Items, d.Blanks = t.wideItems(), t.isTriangle && marks <= len(t.body)
	t.sayLabels(d)
	return d, nil
}

func (t *table) wideItems() iter.Seq[draft.Item] {
	roles := make([]role, t.width) // of each column's cells, but for their row
	for col := range roles {
		roles[col] = omitted(t.omittedColumns[col])
	}
	for _, col := range t.names {
		roles[col] = label(draft.None, draft.None)
	}
	for c, col := range t.entries {
		roles[col] = entry(draft.None, c)
	}
	if col := t.demandColumn(); col != draft.None && col < t.width {
		roles[col] = role{role: draft.OfRow, row: draft.None, col: draft.None}
	}
	inBody := func(r, col int) role {
		if col >= len(roles) {
			return omitted(t.omittedColumns[col])
		}
		part := roles[col]
		if part.role != draft.LeftOut {
			part.row = r
		}
		return part
	}
	inHeader := func(r, col int) role {
		if t.lacksCorner(t.header[r]) {
			col++
		}
		part := inBody(draft.None, col)
		if part.role != draft.LeftOut {
			part.role = draft.Label
		}
		return part
	}
	return t.items(inHeader, inBody)
}
