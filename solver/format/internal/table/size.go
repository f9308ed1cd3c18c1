package table

import (
	"slices"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// cutSizeLine leaves out first lines that give the shape of the numbers below:
// "4 3", "4 x 3", "4" and "3" on a line each, or "4" above a square.
func (t *table) cutSizeLine(rows []grid.Row) []grid.Row {
	first := slices.IndexFunc(rows, func(row grid.Row) bool { return row.Tally().Numbers() > 0 || len(sizesIn(row)) > 0 })
	if first < 0 {
		return rows
	}
	var sizes []int
	for last := first; last < min(first+2, len(rows)-1) && len(sizes) < 2; last++ {
		more := sizesIn(rows[last])
		sizes = append(sizes, more...)
		if len(more) == 0 {
			break
		}
		height, width := shapeOf(rows[last+1:])
		if !slices.Equal(sizes, []int{height, width}) && !slices.Equal(sizes, []int{width, height}) &&
			!slices.Equal([]int{sizes[0], sizes[len(sizes)-1]}, []int{height, width}) {
			continue
		}
		if rows[last].Len() == rows[last+1].Len() && rows[last].Tally().Numbers() == width {
			if first == 0 && width == 2 && height > 1 && sizes[0] == height && t.given.HeaderRows == nil {
				t.account.Notice(message.New("The first line was read as entries. If it gives the size, set header rows to 1."))
			}
			break
		}
		t.account.Say(message.New("size from the first line"))
		if sizes[0] != height {
			t.account.Notice(message.New("The first line gives the size as {1} × {2}, but the entries are written as {2} × {1}. They were read as written.", sizes[0], sizes[1]))
		}
		t.leaveOut(draft.Size, rows[first:last+1]...)
		return slices.Concat(rows[:first], rows[last+1:])
	}
	return rows
}

// sizesIn returns the one or two whole numbers that make up a row, or nil.
func sizesIn(row grid.Row) (sizes []int) {
	if row.Filled() > 3 {
		return nil
	}
	for part := range strings.FieldsFuncSeq(row.String(), func(r rune) bool { return strings.ContainsRune(" ,x×", r) }) {
		size, ok := number.Whole(part)
		if !ok || len(sizes) == 2 {
			return nil
		}
		sizes = append(sizes, size)
	}
	return sizes
}

// shapeOf counts the rows with numbers, and the entries in the fullest.
func shapeOf(rows []grid.Row) (height, width int) {
	for _, row := range rows {
		if tally := row.Tally(); tally.Numbers() > 0 {
			height, width = height+1, max(width, tally.Entries())
		}
	}
	return height, width
}
