package table

import (
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
)

// demandColumn returns its place from 0, or None.
func (t *table) demandColumn() int { return t.given.DemandColumn - 1 }

// withoutDemand cuts a row before its demand, which has neither the entries' unit nor their marks.
func (t *table) withoutDemand(row grid.Row) grid.Row {
	if t.demandColumn() == draft.None {
		return row
	}
	return row.Before(t.demandColumn())
}

// isTriangleBesideDemands finds a staircase that the demands hid while they were taken for entries.
func (t *table) isTriangleBesideDemands() bool {
	if t.demandColumn() == draft.None {
		return false
	}
	var rows []grid.Row
	for _, row := range t.grid.Rows {
		rows = append(rows, t.withoutDemand(row))
	}
	_, found := findStaircase(rows)
	return found
}

// demands returns that of each row of the body, or nil if the table has none.
func (t *table) demands(mark number.Mark) []draft.RowDemand {
	col := t.demandColumn()
	if col == draft.None {
		return nil
	}
	demands := make([]draft.RowDemand, len(t.body))
	for r, row := range t.body {
		if row.Kind(col) > number.Missing {
			value := number.Value(row.Text(col), row.Mark(col, mark), t.grid.Exponent)
			demands[r] = draft.GivenDemand(value, func() *draft.Fault { return explain(row, col, mark) })
		}
	}
	return demands
}
