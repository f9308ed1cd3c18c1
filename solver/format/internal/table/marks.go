package table

import (
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// A place is a cell of the grid.
type place struct {
	row grid.Row
	col int
}

// acceptMarks finds the cells that only the table as a whole shows to be
// entries: numbers with one unit, M among costs, and a diagonal that is crossed out.
func (t *table) acceptMarks() {
	t.acceptUnit()
	var bigMs, crosses []place
	rowsWithNumbers := 0
	for _, row := range t.grid.Rows {
		row = t.withoutDemand(row)
		tally := row.Tally()
		isTip := tally.Texts() == 2 && tally.Entries() == 0 && row.Kind(0) == number.Text && number.IsCross(row.Text(row.Filled()-1)) // of a triangle
		if tally[number.Number] == 0 && !isTip {
			continue
		}
		rowsWithNumbers++
		for col := 0; col < row.Len() && tally.Texts()+tally[number.Faulty] > 0; col++ {
			switch {
			case row.Kind(col) == number.Number:
			case number.IsBigM(row.Text(col)):
				bigMs = append(bigMs, place{row, col})
			case number.IsCross(row.Text(col)):
				crosses = append(crosses, place{row, col})
			}
		}
	}
	t.acceptBigMs(bigMs)
	t.acceptCrossedDiagonal(crosses, rowsWithNumbers)
}

func unitAt(row grid.Row, col int) string {
	if row.Kind(col) != number.Text {
		return ""
	}
	return number.Unit(row.Text(col))
}

// acceptUnit takes a unit that more cells have than there are bare numbers and other units.
func (t *table) acceptUnit() {
	units, all := map[string]int{}, 0
	for _, row := range t.grid.Rows {
		row = t.withoutDemand(row)
		tally := row.Tally()
		all += tally[number.Number]
		for col := 0; col < row.Len() && tally.Texts() > 0; col++ {
			if unit := unitAt(row, col); unit != "" {
				units[unit]++
				all++
			}
		}
	}
	for unit, count := range units {
		if 2*count > all && count > 1 {
			t.unit = unit
		}
	}
	if t.unit == "" {
		return
	}
	for _, row := range t.grid.Rows {
		for col := range t.withoutDemand(row).Len() {
			if unitAt(row, col) == t.unit {
				row.SetKind(col, number.Number)
			}
		}
	}
	t.account.Notice(message.New(`The unit "{1}" was left off the entries. The weight is in that unit too.`, t.unit))
}

// acceptBigMs leaves an M as it is in a column of names.
func (t *table) acceptBigMs(places []place) {
	if len(places) == 0 {
		return
	}
	balance := map[int]int{} // by column: its entries, less its names
	rows := 0
	for _, row := range t.grid.Rows {
		if row.Tally().Numbers() == 0 {
			continue
		}
		rows++
		for col := range row.Len() {
			if kind := row.Kind(col); kind == number.Number || kind == number.Missing {
				balance[col]++
			} else if kind == number.Text && !number.IsBigM(row.Text(col)) {
				balance[col]--
			}
		}
	}
	for _, p := range places {
		if balance[p.col] > 0 || balance[p.col] == 0 && (p.row.Kind(p.col-1).IsEntry() || p.col == 0 && rows > 1) {
			p.row.SetKind(p.col, number.Missing)
			t.account.Notice(message.New(`"{1}", a cost too large to pay, was read as a missing entry.`, p.row.Text(p.col)))
		}
	}
}

// acceptCrossedDiagonal takes crosses only where they run down a whole diagonal.
// Elsewhere an x may as well be a tick, or a slip.
func (t *table) acceptCrossedDiagonal(crosses []place, rowsWithNumbers int) {
	if len(crosses) < 2 || len(crosses) < min(rowsWithNumbers, 3) {
		return
	}
	for i, p := range crosses {
		if p.col != crosses[0].col+i || i > 0 && p.row.ID() == crosses[i-1].row.ID() {
			return
		}
	}
	for _, p := range crosses {
		p.row.SetKind(p.col, number.Missing)
	}
	t.account.Notice(message.New(`The diagonal is crossed out with "{1}", and was read as missing.`, draft.Excerpt(crosses[0].row.Text(crosses[0].col))))
}
