package table

import (
	"cmp"
	"slices"

	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/naming"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// findHeadedKeys finds columns of origins and destinations among many, by their
// headings. Each origin must have several lines, and no pair two.
func (t *table) findHeadedKeys(first int, tallies []grid.Tally) (c longColumns, found bool) {
	const widest = 20
	if t.width-first <= 3 || t.width > widest {
		return c, false
	}
	find := func(suits func(col int) bool) int {
		for col := first; col < t.width; col++ {
			if suits(col) {
				return col
			}
		}
		return -1
	}
	isKey := func(col int) bool { return isTextual(tallies[col]) || areWhole(column(t.body, col)) }
	c.row = find(func(col int) bool {
		return naming.Origins(t.heading(col)) && !naming.Destinations(t.heading(col)) && isKey(col)
	})
	c.col = find(func(col int) bool {
		return naming.Destinations(t.heading(col)) && !naming.Origins(t.heading(col)) && isKey(col)
	})
	c.value = find(func(col int) bool {
		return col > max(c.row, c.col) && !isTextual(tallies[col]) && tallies[col].Numbers() > 0
	})
	if min(c.row, c.col, c.value) < 0 || naming.InSeries(t.heading(c.col), t.heading(c.col+1)) {
		return c, false
	}
	rowKeys := column(t.body, c.row)
	return c, distinct(rowKeys) < len(rowKeys) && pairsDiffer(rowKeys, column(t.body, c.col))
}

// looksLong weighs the evidence: keys that are names or whole numbers, that
// repeat, and whose pairs do not.
func (t *table) looksLong(c longColumns, rowsNamed, colsNamed, oneValue bool) bool {
	rowKeys, colKeys := column(t.body, c.row), column(t.body, c.col)
	if !rowsNamed && !areWhole(rowKeys) || !colsNamed && !areWhole(colKeys) || !oneValue && slices.Contains(rowKeys, "") {
		return false
	}
	if keys := slices.Concat(rowKeys, colKeys); slices.Contains(keys[:len(keys)-1], "") && slices.ContainsFunc(keys, number.IsTick) {
		return false // a table of ticks and blanks; a last line of totals has only one
	}
	rows, cols, lines := distinct(rowKeys), distinct(colKeys), len(t.body)
	headed := naming.Rows(t.heading(c.row)) && naming.Columns(t.heading(c.col)) && !naming.InSeries(t.heading(c.col), t.heading(c.value)) ||
		t.heading(c.row) == "i" && t.heading(c.col) == "j"
	repeats := rows < lines && cols < lines
	complete := repeats && rows*cols == lines
	mayBeLong := headed || repeats && pairsDiffer(rowKeys, colKeys)
	var isLong bool
	switch {
	case rowsNamed && colsNamed:
		isLong = rows < lines || headed
	case rowsNamed || colsNamed:
		isLong = mayBeLong && rows < lines
	default:
		hasValueHeading := len(t.header) > 0 && !naming.InSeries(t.heading(c.col), t.heading(c.value))
		isLong = mayBeLong && complete && hasValueHeading && (lines > 4 || isSorted(rowKeys)) || headed && rows < lines
	}
	isSure := rowsNamed && colsNamed && repeats
	switch {
	case isLong && !oneValue && isSure && headed:
	case isLong && !oneValue || !isLong && oneValue && mayBeLong && (complete || lines > 3 && isSorted(rowKeys)):
		t.account.Notice(message.New(`Each line was read as a row of the matrix. If it gives a row, a column and a value, choose the form "long".`))
		return false
	case isLong && !isSure:
		t.account.Notice(message.New(`Each line was taken to give a row, a column and a value. If it is a row of the matrix, choose the form "table".`))
	}
	return isLong
}

func pairsDiffer(rowKeys, colKeys []string) bool {
	const enough = 10_000
	seen := map[[2]string]bool{}
	for i := range min(len(rowKeys), enough) {
		pair := [2]string{rowKeys[i], colKeys[i]}
		if seen[pair] {
			return false
		}
		seen[pair] = true
	}
	return true
}

func isSorted(wholes []string) bool { return slices.IsSortedFunc(wholes, compareWholes) }

func compareWholes(a, b string) int {
	x, _ := number.Whole(a)
	y, _ := number.Whole(b)
	return cmp.Compare(x, y)
}
