package format

import (
	"slices"
	"strconv"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/message"
)

// chooseColumns returns the columns in a list such as "1-50,53,Harbour", in the
// order of the matrix. A number is a column's place before it is a label.
func chooseColumns(list string, d *draft.Draft) ([]int, error) {
	var kept []int
	chosen := make([]bool, d.Cols)
	for item := range strings.SplitSeq(list, ",") {
		if item = strings.TrimSpace(item); item == "" {
			continue
		}
		first, last, ok := findColumns(item, d)
		if !ok {
			return nil, message.New(`there is no column "{1}": give labels, or numbers from 1 to {2}`, draft.Excerpt(item), d.Cols)
		}
		for col := first; col <= last; col++ {
			if !chosen[col] {
				chosen[col], kept = true, append(kept, col)
			}
		}
	}
	slices.Sort(kept)
	return kept, nil
}

// findColumns reads one column, or a range. A label may have a dash of its own.
func findColumns(item string, d *draft.Draft) (first, last int, ok bool) {
	if col := findColumn(item, d); col >= 0 {
		return col, col, true
	}
	item = strings.ReplaceAll(item, "–", "-")
	for i, r := range item {
		if r != '-' {
			continue
		}
		first, last = findColumn(item[:i], d), findColumn(item[i+1:], d)
		if first >= 0 && last >= first {
			return first, last, true
		}
	}
	return 0, 0, false
}

func findColumn(name string, d *draft.Draft) int {
	name = strings.TrimSpace(name)
	if place, err := strconv.Atoi(name); err == nil && place >= 1 && place <= d.Cols {
		return place - 1
	}
	if col := slices.Index(d.ColLabels, name); col >= 0 {
		return col
	}
	return slices.IndexFunc(d.ColLabels, func(label string) bool { return strings.EqualFold(label, name) })
}

// withColumns keeps some columns of a draft, and renumbers its diagonal.
func withColumns(d *draft.Draft, kept, diagonal []int) (*draft.Draft, []int) {
	narrow := &draft.Draft{
		Cols: len(kept), Rows: make([][]solver.Cell, len(d.Rows)), RowLabels: d.RowLabels, Lines: d.Lines,
		Explain: func(row, col int) *draft.Fault { return d.Explain(row, kept[col]) },
	}
	place := slices.Repeat([]int{-1}, d.Cols)
	for i, col := range kept {
		if place[col] = i; d.ColLabels != nil {
			narrow.ColLabels = append(narrow.ColLabels, d.ColLabels[col])
		}
	}
	for r, row := range d.Rows {
		for _, cell := range row {
			if cell.Col = place[cell.Col]; cell.Col >= 0 {
				narrow.Rows[r] = append(narrow.Rows[r], cell)
			}
		}
		if diagonal[r] >= 0 {
			diagonal[r] = place[diagonal[r]]
		}
	}
	return narrow, diagonal
}
