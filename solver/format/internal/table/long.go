package table

import (
	"cmp"
	"math"
	"slices"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// longColumns are the columns that give each line's row, column and value.
type longColumns struct{ row, col, value int }

// findLongForm decides whether the table has a line for each entry.
func (t *table) findLongForm() (c longColumns, ok bool) {
	forced := t.given.Form == Long
	if !forced && (t.given.Form == Wide || t.given.LabelColumns != nil) {
		return c, false
	}
	first := t.margin
	if t.width-first > 3 {
		if _, counts := countsFrom(column(t.body, first)); counts && len(t.header) > 0 {
			first++ // pandas and R number the lines
		}
	}
	if t.width-first < 3 {
		return c, false
	}
	tallies := tallyColumns(t.body, first+3)[first:]
	c = longColumns{first, first + 1, first + 2}
	if isTextual(tallies[2]) && isTextual(tallies[1]) && !isTextual(tallies[0]) {
		c = longColumns{first + 1, first + 2, first}
	} else if isTextual(tallies[2]) && isTextual(tallies[0]) && !isTextual(tallies[1]) {
		c = longColumns{first, first + 2, first + 1}
	}
	if forced {
		if t.width-first > 3 {
			t.account.Notice(message.New("The long form has three columns. Those after them were left out."))
		}
		return c, true
	}
	return c, t.looksLong(c, isTextual(tallies[c.row-first]), isTextual(tallies[c.col-first]), t.width-first == 3)
}

// looksLong weighs the evidence: keys that are names or whole numbers, that
// repeat, and whose pairs do not.
func (t *table) looksLong(c longColumns, rowsNamed, colsNamed, threeColumns bool) bool {
	rowKeys, colKeys := column(t.body, c.row), column(t.body, c.col)
	if !rowsNamed && !areWhole(rowKeys) || !colsNamed && !areWhole(colKeys) {
		return false
	}
	rows, cols, lines := distinct(rowKeys), distinct(colKeys), len(t.body)
	headed := namesRows(t.heading(c.row)) && hasWord(t.heading(c.col), columnWords) && !inSeries(t.heading(c.col), t.heading(c.value)) ||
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
		hasValueHeading := len(t.header) > 0 && !inSeries(t.heading(c.col), t.heading(c.value))
		isLong = mayBeLong && complete && hasValueHeading && (lines > 4 || isSorted(rowKeys)) || headed && rows < lines
	}
	isSure := rowsNamed && colsNamed && repeats
	switch {
	case isLong && !threeColumns || !isLong && threeColumns && mayBeLong && (complete || lines > 3 && isSorted(rowKeys)):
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

// keysOf returns the different texts of a column: numbers in their order, and
// names as they first appear.
func keysOf(rows []grid.Row, col int) (keys []string) {
	seen := map[string]bool{}
	for _, row := range rows {
		if key := row.Text(col); !seen[key] && len(keys) <= solver.MaxSide {
			seen[key], keys = true, append(keys, key)
		}
	}
	if areWhole(keys) {
		slices.SortFunc(keys, compareWholes)
	}
	return keys
}

func placesOf(keys []string) map[string]int {
	places := make(map[string]int, len(keys))
	for i, key := range keys {
		places[key] = i
	}
	return places
}

// buildLong puts each line's value in its place. Pairs without a line are missing.
func (t *table) buildLong(c longColumns, mark number.Mark) (*draft.Draft, error) {
	d := &draft.Draft{RowLabels: keysOf(t.body, c.row), ColLabels: keysOf(t.body, c.col)}
	if count := len(d.RowLabels); count == len(d.ColLabels) && count == distinct(slices.Concat(d.RowLabels, d.ColLabels)) {
		d.ColLabels = d.RowLabels // the same places, so the same order
	}
	d.Cols, d.Rows = len(d.ColLabels), make([][]solver.Cell, len(d.RowLabels))
	if err := draft.CheckShape(len(d.Rows), d.Cols, len(t.body)); err != nil {
		return nil, err
	}
	rowOf, colOf := placesOf(d.RowLabels), placesOf(d.ColLabels)
	for _, line := range t.body {
		if line.Text(c.row) == "" || line.Text(c.col) == "" {
			return nil, &draft.Fault{Line: line.Line(), Cause: message.New("the entry's row or column is empty")}
		}
		if r := rowOf[line.Text(c.row)]; line.Kind(c.value) > number.Missing {
			d.Rows[r] = append(d.Rows[r], solver.Cell{Col: colOf[line.Text(c.col)], Value: t.value(line, c.value, mark)})
		}
	}
	// lastLine returns the last line that gives a place a value that is accepted.
	lastLine := func(r, col int, accept func(float64) bool) grid.Row {
		for _, line := range slices.Backward(t.body) {
			if line.Text(c.row) == d.RowLabels[r] && line.Text(c.col) == d.ColLabels[col] && accept(t.value(line, c.value, mark)) {
				return line
			}
		}
		return t.body[0]
	}
	d.Explain = func(r, col int) *draft.Fault { return explain(lastLine(r, col, math.IsNaN), c.value, mark) }
	for r, row := range d.Rows {
		slices.SortFunc(row, func(a, b solver.Cell) int { return a.Col - b.Col })
		row = slices.Compact(row)
		for i := 1; i < len(row); i++ {
			if col := row[i].Col; col == row[i-1].Col {
				return nil, &draft.Fault{Line: lastLine(r, col, func(float64) bool { return true }).Line(),
					Cause: message.New(`"{1}" and "{2}" already have another value`, draft.Excerpt(d.RowLabels[r]), draft.Excerpt(d.ColLabels[col]))}
			}
		}
		d.Rows[r] = row
	}
	t.account.Say(message.New("one line for each entry"))
	return d, nil
}
