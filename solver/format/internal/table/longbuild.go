package table

import (
	"math"
	"slices"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// keysOf returns the different texts of a column: numbers in their order, and
// names as they first appear.
func keysOf(rows []grid.Row, col int) (keys []string) {
	seen := map[string]bool{}
	for _, row := range rows {
		if key := row.Text(col); !seen[key] && len(keys) <= solver.MaxCols {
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
	d := &draft.Draft{RowLabels: keysOf(t.body, c.row), ColLabels: keysOf(t.body, c.col), IsLong: true}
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
		if line.Kind(c.value) > number.Missing {
			r := rowOf[line.Text(c.row)]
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
	inHeader := func(_, _ int) role { return label(draft.None, draft.None) }
	d.Items = t.items(inHeader, func(line, col int) role {
		row := t.body[line]
		switch col {
		case c.row:
			return label(rowOf[row.Text(c.row)], draft.None)
		case c.col:
			return label(draft.None, colOf[row.Text(c.col)])
		case c.value:
			return entry(rowOf[row.Text(c.row)], colOf[row.Text(c.col)])
		}
		return omitted(t.omittedColumns[col])
	})
	t.account.Say(message.New("one line for each entry"))
	return d, nil
}
