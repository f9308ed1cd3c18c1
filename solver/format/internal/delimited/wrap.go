package delimited

import (
	"slices"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// unwrap puts the blocks of a wide print-out side by side. MATLAB announces
// each block, at the rows in starts. R and pandas repeat the row labels.
func unwrap(g *grid.Grid, starts []int, account *draft.Account) (*grid.Grid, error) {
	rows := g.Rows
	labelled := len(starts) < 2
	if labelled && g.Separator != ' ' {
		return g, nil
	}
	if labelled {
		starts, rows = repeatedLabels(rows)
	} else {
		for len(rows) > starts[len(starts)-1] && rows[len(rows)-1].Tally().Entries() == 0 {
			rows = rows[:len(rows)-1] // a prompt
		}
	}
	if len(starts) < 2 {
		return g, nil
	}
	height := starts[1] - starts[0]
	for i, end := range slices.Concat(starts[1:], []int{len(rows)}) {
		if end-starts[i] != height {
			return nil, message.New("block {1} of the print-out has {2} rows where the first has {3}", i+1, end-starts[i], height)
		}
	}
	account.Say(message.New("{1} blocks of columns joined", len(starts)))

	joined := g.Blank()
	for r := range height {
		for i, start := range starts {
			row, from := rows[start+r], 0
			if hasCorner := r > 0 || row.Len() >= rows[start+height-1].Len(); labelled && i > 0 && hasCorner {
				from = 1
				account.Remark(row.Span(0), draft.Naming)
			}
			joined.AddFrom(row, from)
		}
		if err := joined.EndRow(rows[starts[0]+r].Line()); err != nil {
			return nil, err
		}
	}
	return joined, nil
}

// repeatedLabels finds blocks that have the same row labels under different
// headers. It returns their first rows, and the rows up to the end of the last.
func repeatedLabels(rows []grid.Row) (starts []int, kept []grid.Row) {
	for len(rows) > 0 && rows[len(rows)-1].Tally().Entries() == 0 {
		rows = rows[:len(rows)-1] // a prompt
	}
	last, height := len(rows)-1, 1
	for height <= last && (rows[last-height].Text(0) != rows[last].Text(0) || height < 2) {
		height++
	}
	for start := len(rows) - height; start >= 0 && height > 1; start -= height {
		block := rows[start : start+height]
		if !isHeader(block[0], block[height-1]) || len(starts) > 0 && !continues(block, rows[start+height:]) {
			break
		}
		starts = append(starts, start)
	}
	if len(starts) == 0 {
		return nil, nil
	}
	slices.Reverse(starts)
	if slices.ContainsFunc(rows[:starts[0]], func(row grid.Row) bool { return row.Tally().Numbers() > 1 }) {
		return nil, nil // rows above the blocks would be lost
	}
	return starts, rows
}

// isHeader accepts words, or numbers that count on over a row with a label more.
func isHeader(row, below grid.Row) bool {
	if row.Tally().Numbers() == 0 || row.Kind(0) == number.Empty {
		return true
	}
	first, ok := number.Whole(row.Text(0))
	last, _ := number.Whole(row.Text(row.Len() - 1))
	return row.Len() == below.Len()-1 && (below.Kind(0) == number.Text || ok && last == first+row.Len()-1)
}

func continues(block, next []grid.Row) bool {
	for r := 1; r < len(block); r++ {
		if block[r].Text(0) != next[r].Text(0) || block[r].Text(0) == "" {
			return false
		}
	}
	return block[0].String() != next[0].String()
}
