package table

import (
	"iter"
	"slices"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
)

// leaveOut records why some rows are no part of the table.
func (t *table) leaveOut(reason draft.Reason, rows ...grid.Row) {
	for _, row := range rows {
		t.omittedRows[row.ID()] = &draft.Omission{Reason: reason, Quote: row.String(), Line: row.Line()}
	}
}

// sift returns the rows that have no reason, and leaves out each of the others for its own.
func (t *table) sift(rows []grid.Row, reasonOf func(grid.Row) draft.Reason) []grid.Row {
	isLeftOut := func(row grid.Row) bool { return reasonOf(row) != 0 }
	if !slices.ContainsFunc(rows, isLeftOut) {
		return rows // the long form has millions, which are not worth a copy
	}
	var kept []grid.Row
	for _, row := range rows {
		if reason := reasonOf(row); reason != 0 {
			t.leaveOut(reason, row)
		} else {
			kept = append(kept, row)
		}
	}
	return kept
}

// leaveOutColumn quotes the column's heading, and its first cell that holds something.
func (t *table) leaveOutColumn(reason draft.Reason, col int) {
	quote := t.heading(col)
	if r := slices.IndexFunc(t.body, func(row grid.Row) bool { return row.Kind(col) > number.Missing }); r >= 0 {
		if quote != "" {
			quote += ": "
		}
		quote += t.body[r].Text(col)
	}
	t.omittedColumns[col] = &draft.Omission{Reason: reason, Quote: quote}
}

// items yields every cell of the grid that is not empty. The cells of the header
// and the body take their roles from the two functions, by row and column.
func (t *table) items(inHeader, inBody func(r, col int) role) iter.Seq[draft.Item] {
	return func(yield func(draft.Item) bool) {
		header, body := 0, 0
		for _, row := range t.grid.Rows {
			roleOf, r := inBody, body
			switch {
			case body < len(t.body) && t.body[body].ID() == row.ID():
				body++
			case header < len(t.header) && t.header[header].ID() == row.ID():
				roleOf, r = inHeader, header
				header++
			default:
				roleOf = nil
			}
			if !t.yieldRow(row, r, roleOf, yield) {
				return
			}
		}
	}
}

// yieldRow leaves out, with a reason, each cell that nothing else accounts for.
func (t *table) yieldRow(row grid.Row, r int, roleOf func(r, col int) role, yield func(draft.Item) bool) bool {
	var why, aside *draft.Omission
	if roleOf == nil {
		why = t.omittedRows[row.ID()]
		if why == nil {
			why = &draft.Omission{Reason: draft.Outside, Quote: row.Before(t.edge).String(), Line: row.Line()}
		}
	}
	for col := range row.Len() {
		if row.Kind(col) == number.Empty {
			continue
		}
		part := omitted(why)
		switch {
		case col >= t.edge:
			if aside == nil {
				aside = &draft.Omission{Reason: draft.Setting, Quote: row.StringFrom(col), Line: row.Line()}
			}
			part = omitted(aside)
		case roleOf != nil:
			part = roleOf(r, col)
		}
		if part.role == draft.LeftOut && part.why == nil {
			part.why = &draft.Omission{Reason: draft.Outside, Quote: row.Text(col), Line: row.Line()}
		}
		item := row.Item(col)
		item.Role, item.Row, item.Col, item.Omission = part.role, part.row, part.col, part.why
		if !yield(item) {
			return false
		}
	}
	return true
}

// A role is what becomes of a cell, and where in the draft.
type role struct {
	role     draft.Role
	row, col int
	why      *draft.Omission
}

func entry(row, col int) role { return role{role: draft.Entry, row: row, col: col} }

func label(row, col int) role { return role{role: draft.Label, row: row, col: col} }

func omitted(why *draft.Omission) role { return role{draft.LeftOut, draft.None, draft.None, why} }
