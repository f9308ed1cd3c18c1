package format

import (
	"math"
	"slices"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/triangle"
	"dsmw/solver/message"
)

// noticeTrivial says so where the answer is trivial because of how the matrix is
// written, and offers the cure. It reports whether the table looks like set cover.
func (p *parser) noticeTrivial(d *draft.Draft, diagonal []int) (isSetCover bool) {
	costs, isSetCover := findIncidence(d)
	isSetCover = isSetCover && !p.Used.ZerosMissing
	isTriangle := !isSetCover && !p.Used.AsWritten && triangle.Find(d) != nil
	if isTriangle {
		p.account.Notice(message.New("Each pair of places has an entry in one direction only, as in a triangle. If distances are the same both ways, mirror it."))
		p.offer(CureMirror)
	}
	p.noticeZeroDiagonal(diagonal)
	switch {
	case isSetCover && costs == draft.None:
		p.account.Notice(message.New("The entries are only 0 and 1, so picking zeros covers their rows at no cost. If this is set cover, treat the zeros as missing: set cover is written with a column's cost in the rows that it covers, and nothing in the others."))
		p.offer(CureZerosMissing)
	case isSetCover:
		p.account.Notice(message.New("Apart from row {1}, the entries are only 0 and 1. If this is set cover and that row gives the costs, treat the zeros as missing.", costs+1))
		p.offer(CureZerosMissing)
	case hasCostColumn(d):
		p.account.Notice(message.New("Apart from one column, the entries are only 0 and 1. If this is set cover and each row is a set with its cost, transpose, and treat the zeros as missing."))
		return true
	case p.ZeroDiagonal || isTriangle:
	case len(d.Rows) > 1 && !slices.ContainsFunc(d.Rows, lacksZero):
		p.account.Notice(message.New("Every row has a 0, so the optimum is 0. If a 0 means that the column cannot cover the row, treat the zeros as missing."))
		p.offer(CureZerosMissing)
	default:
		p.noticeSingleLine(d)
	}
	return isSetCover
}

func (p *parser) noticeSingleLine(d *draft.Draft) {
	const fewestEntries = 4
	switch {
	case d.Declared || p.Used.Rows != "" || p.Used.Columns != "":
	case len(d.Rows) == 1 && len(d.Rows[0]) >= fewestEntries && d.ColLabels == nil:
		p.account.Notice(message.New("There is only one row, so the answer is its smallest entry. If the numbers are a matrix, put each row on a line of its own."))
	case d.Cols == 1 && len(d.Rows) >= fewestEntries:
		p.account.Notice(message.New("There is only one column, so the answer is its largest entry. If the numbers are a matrix, put each row on one line, or choose another separator."))
	}
}

func lacksZero(row []solver.Cell) bool { return !slices.ContainsFunc(row, isZero) }

func isZero(cell solver.Cell) bool { return cell.Value == 0 }

func isBeyondOne(cell solver.Cell) bool { return cell.Value != 0 && cell.Value != 1 }

// findIncidence reports whether a draft is zeros and ones, apart from a first or
// last row of costs. It returns that row, or None.
func findIncidence(d *draft.Draft) (costs int, found bool) {
	costs = draft.None
	hasZero, hasOne, hasBlank := false, false, false
	for r, row := range d.Rows {
		if !slices.ContainsFunc(row, isBeyondOne) {
			hasZero = hasZero || !lacksZero(row)
			hasBlank = hasBlank || len(row) < d.Cols
			hasOne = hasOne || slices.ContainsFunc(row, func(c solver.Cell) bool { return c.Value == 1 })
			continue
		}
		isEdge := r == 0 || r == len(d.Rows)-1
		if costs != draft.None || !isEdge || len(d.Rows) < 3 || len(row) < d.Cols {
			return draft.None, false
		}
		costs = r
	}
	return costs, hasOne && (hasZero || hasBlank && costs != draft.None && !d.Declared)
}

func hasCostColumn(d *draft.Draft) bool {
	const fewest = 3
	if d.Cols < fewest || slices.ContainsFunc(d.Rows, func(row []solver.Cell) bool {
		return len(row) > 2 && slices.ContainsFunc(row[1:len(row)-1], isBeyondOne) || len(row) < d.Cols
	}) {
		return false
	}
	_, found := findIncidence(d.Transposed())
	return found
}

// withoutZeros makes the zeros missing. Where ones mark what a row of costs
// pays for, each becomes its column's cost, and that row goes.
func (p *parser) withoutZeros(d *draft.Draft) *draft.Draft {
	costs, _ := findIncidence(d)
	p.account.Say(message.New("zeros missing"))
	ones := d.WithoutEntries(func(row int, cell solver.Cell) bool { return row != costs && isZero(cell) })
	if costs == draft.None || slices.ContainsFunc(d.Rows[costs], func(c solver.Cell) bool { return math.IsNaN(c.Value) }) {
		return ones
	}
	p.account.Say(message.New("costs from row {1}", costs+1))
	for _, row := range ones.Rows {
		for i, cell := range row {
			row[i].Value = d.At(costs, cell.Col)
		}
	}
	ones.MapItems(func(item draft.Item) draft.Item {
		if item.Row == costs {
			item.Row = draft.None
		} else if item.Role == draft.Entry {
			item.Role = draft.Label // it says which entries there are, as an index does
		}
		return item
	})
	return ones.Without(map[int]*draft.Omission{costs: {Reason: draft.Asked}}, nil)
}
