package table

import (
	"cmp"
	"slices"
	"strconv"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/naming"
	"dsmw/solver/format/internal/number"
)

// longColumns are the columns that give each line's row, column and value.
type longColumns struct{ row, col, value int }

// findLongForm decides whether the table has a line for each entry.
func (t *table) findLongForm() (c longColumns, isLong bool, err error) {
	forced := t.given.Form == Long
	if !forced && (t.given.Form == Wide || t.given.LabelColumns != nil) {
		return c, false, nil
	}
	first := t.margin
	if t.width-first > 3 && t.numbersLines(first) {
		first++
	}
	if t.width-first < 3 {
		return c, false, nil
	}
	tallies := tallyColumns(t.body, t.width)
	isNamed := func(col int) bool { return isTextual(tallies[col]) }
	c = longColumns{first, first + 1, first + 2}
	switch {
	case isNamed(first+2) && isNamed(first+1) && !isNamed(first):
		c = longColumns{first + 1, first + 2, first}
	case isNamed(first+2) && isNamed(first) && !isNamed(first+1):
		c = longColumns{first, first + 2, first + 1}
	}
	headed, isHeaded := t.findHeadedKeys(first, tallies)
	if isHeaded {
		c = headed
	}
	values := []int{c.value}
	for col := first; col < t.width; col++ {
		if col != c.row && col != c.col && col != c.value && !isNamed(col) && tallies[col].Numbers() > 0 {
			values = append(values, col)
		}
	}
	if !forced && !isHeaded && !t.looksLong(c, isNamed(c.row), isNamed(c.col), len(values) == 1) {
		return c, false, nil
	}
	c.value, err = t.chooseValue(values)
	if err != nil {
		return c, false, err
	}
	t.leaveOutTotals(c)
	t.leaveOutAllBut(c, first, tallies)
	return c, true, nil
}

// numbersLines reports whether a first column is an index: a count, or numbers
// that all differ before two columns of names or under a heading such as "id".
func (t *table) numbersLines(col int) bool {
	texts := column(t.body, col)
	if counts(texts) && len(t.header) > 0 {
		return true
	}
	beforeNames := t.body[0].Kind(col+1) == number.Text && t.body[0].Kind(col+2) == number.Text
	isHeaded := len(t.header) > 0 && (t.heading(col) == "" || naming.Numbers(t.heading(col)))
	return (isHeaded || beforeNames && areWhole(texts)) && distinct(texts) == len(texts)
}

// chooseValue takes the user's choice among the columns of numbers, or the first
// that is headed like a cost.
func (t *table) chooseValue(columns []int) (int, error) {
	if t.grid.Padded { // the choice is that of the sheet
		return columns[0], nil
	}
	var names []string
	for i, col := range columns {
		names = append(names, cmp.Or(t.heading(col), strconv.Itoa(i+1)))
	}
	i, err := t.account.Choose(names, max(0, slices.IndexFunc(names, naming.Matrix)))
	return columns[i], err
}

// leaveOutTotals takes the lines that name a total and only one side of an entry.
func (t *table) leaveOutTotals(c longColumns) {
	asTotal := func(line grid.Row) draft.Reason {
		row, col := line.Text(c.row), line.Text(c.col)
		if (row == "" || col == "") && naming.MeaningOf(row+col) == naming.Total {
			return draft.Total
		}
		return 0
	}
	if !t.given.AsWritten && asTotal(t.body[0]) == 0 {
		t.body = t.sift(t.body, asTotal)
	}
}

func (t *table) leaveOutAllBut(c longColumns, first int, tallies []grid.Tally) {
	for col := t.margin; col < t.width; col++ {
		switch {
		case col == c.row || col == c.col || col == c.value || tallies[col].Numbers()+tallies[col].Texts() == 0:
		case col < first && t.heading(col) == "" && counts(column(t.body, col)): // as pandas and R number lines
			t.leaveOutColumn(draft.Notation, col)
		case col < first:
			t.leaveOutColumn(draft.Numbering, col)
		default:
			t.leaveOutColumn(draft.OtherValue, col)
		}
	}
}
