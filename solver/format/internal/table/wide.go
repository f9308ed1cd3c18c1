package table

import (
	"slices"
	"strconv"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// buildWide makes a row of the matrix from each row of the body.
func (t *table) buildWide(mark number.Mark) (*draft.Draft, error) {
	count := 0
	for _, row := range t.body {
		for _, col := range t.entries[:min(len(t.entries), row.Len())] {
			if row.Kind(col) > number.Missing {
				count++
			}
		}
	}
	if count == 0 {
		return nil, draft.NoNumbers()
	}
	if err := draft.CheckShape(len(t.body), len(t.entries), count); err != nil {
		return nil, err
	}
	d := &draft.Draft{Cols: len(t.entries), RowLabels: t.rowLabels(), ColLabels: t.columnLabels()}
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
	t.sayLabels(d)
	return d, nil
}

// value returns a cell's entry, or NaN.
func (t *table) value(row grid.Row, col int, mark number.Mark) float64 {
	const firstInexact = 1 << 53
	if row.IsMachine(col) {
		mark = number.Point
	}
	text := row.Text(col)
	value := number.Value(text, mark, t.grid.Exponent)
	if value >= firstInexact && strings.Trim(text, "0123456789") == "" && strconv.FormatFloat(value, 'f', -1, 64) != text {
		t.noticeRounding(text)
	}
	if strings.HasSuffix(text, "%") && row.Kind(col) == number.Number {
		t.account.Notice(message.New("Percentages were read as fractions: 50% is 0.5."))
	}
	return value
}

func (t *table) noticeRounding(text string) {
	t.account.Notice(message.New(`Entries such as "{1}" were rounded to about 16 digits.`, draft.Excerpt(text)))
}

func explain(row grid.Row, col int, mark number.Mark) *draft.Fault {
	fault := &draft.Fault{Line: row.Line(), Text: draft.Excerpt(row.Text(col)), Cause: number.Explain(row.Text(col), mark)}
	if row.Text(col) == "" {
		fault.Cause = message.New("the entry is empty")
	}
	return fault
}

func (t *table) rowLabels() []string {
	var choices [][]string
	for _, col := range t.names {
		choices = append(choices, column(t.body, col))
	}
	return t.chooseLabels(choices, "[", ",]")
}

func (t *table) columnLabels() []string {
	var choices [][]string
	for _, row := range t.header {
		labels := make([]string, len(t.entries))
		for c, col := range t.entries {
			labels[c] = t.headerCell(row, col)
		}
		choices = append(choices, labels)
	}
	return t.chooseLabels(choices, "[,", "]")
}

// chooseLabels takes the last list whose labels all differ, or else joins the
// lists. R's numbers between prefix and suffix are no labels.
func (t *table) chooseLabels(choices [][]string, prefix, suffix string) []string {
	if len(choices) == 0 {
		return nil
	}
	if t.given.Bare && len(choices) == 1 {
		return choices[0]
	}
	if choices[0][0] == prefix+"1"+suffix {
		return nil
	}
	for _, labels := range slices.Backward(choices) {
		if distinct(labels) == len(labels) {
			return labels
		}
	}
	joined := make([]string, len(choices[0]))
	for _, labels := range choices {
		for i, label := range labels {
			joined[i] = strings.TrimSpace(joined[i] + " " + label)
		}
	}
	if distinct(joined) == 0 {
		return nil
	}
	return joined
}

func (t *table) sayLabels(d *draft.Draft) {
	switch {
	case d.ColLabels == nil:
	case len(t.header) == 1:
		t.account.Say(message.New("labels from the first row"))
	default:
		t.account.Say(message.New("labels from the first {1} rows", len(t.header)))
	}
	switch {
	case d.RowLabels == nil:
	case t.labelColumns == 0:
		t.account.Say(message.New("labels from a column on the right"))
	case t.labelColumns == 1:
		t.account.Say(message.New("labels from the first column"))
	case t.labelColumns == 2:
		t.account.Say(message.New("labels from the first two columns"))
	default:
		t.account.Say(message.New("labels from the first {1} columns", t.labelColumns))
	}
}
