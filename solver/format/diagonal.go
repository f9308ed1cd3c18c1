package format

import (
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/message"
)

// diagonalOf returns for each row the column of the same place, or -1. That is
// the column with the row's label, where one side's labels all recur on the
// other, and else the column with the row's number.
func diagonalOf(d *draft.Draft) []int {
	byLabel := map[string]int{}
	for col, label := range d.ColLabels {
		byLabel[strings.ToLower(label)] = col + 1
	}
	diagonal, matched := make([]int, len(d.Rows)), map[int]bool{}
	for r, label := range d.RowLabels {
		diagonal[r] = byLabel[strings.ToLower(label)] - 1
		if diagonal[r] >= 0 {
			matched[diagonal[r]] = true
		}
	}
	if len(matched) == min(len(d.Rows), d.Cols) {
		return diagonal
	}
	for r := range diagonal {
		diagonal[r] = r
		if r >= d.Cols {
			diagonal[r] = -1
		}
	}
	return diagonal
}

func (p *parser) noticeZeroDiagonal(diagonal []int) {
	for r, col := range diagonal {
		if col < 0 || p.Matrix.At(r, col) != 0 {
			return
		}
	}
	p.ZeroDiagonal = len(diagonal) > 1
	if p.ZeroDiagonal {
		p.account.Notice(message.New("The diagonal is all zeros, as in a table of distances: every place covers itself at no cost, so the optimum is 0. Treat the diagonal as missing, or keep only the columns that are sites."))
	}
}
