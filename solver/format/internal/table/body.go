package table

import (
	"slices"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/naming"
	"dsmw/solver/format/internal/number"
)

// A survey is what the usual row of a table looks like.
type survey struct {
	*table
	columns []grid.Tally
	entries int // in the median row
}

func (t *table) survey(rows []grid.Row) (survey, error) {
	length := usualLength(rows)
	if length == 0 {
		return survey{}, withoutNumbers(rows)
	}
	usual, entries := make([]grid.Row, 0, len(rows)), make([]int, 0, len(rows))
	for _, row := range rows {
		if !t.grid.Padded && row.Len() != length {
			continue
		}
		t.width = max(t.width, row.Filled())
		if tally := row.Tally(); tally.Numbers() > 0 {
			usual, entries = append(usual, row), append(entries, tally.Entries())
		}
	}
	slices.Sort(entries)
	return survey{t, tallyColumns(usual, t.width), entries[len(entries)/2]}, nil
}

// withoutNumbers names a cell that was meant as an entry, if there is one.
func withoutNumbers(rows []grid.Row) error {
	for _, row := range rows[min(1, len(rows)/2):] { // not in a title
		for col := range row.Len() {
			if text := row.Text(col); number.Resembles(text) || col > 0 && number.IsTick(text) && len(rows) > 1 {
				return explain(row, col, number.Point)
			}
		}
	}
	return draft.NoNumbers()
}

// findBody returns the rows from the first that is surely data to the last,
// and the doubtful ones next to them.
func (s survey) findBody(rows []grid.Row) (start, end int) {
	start = slices.IndexFunc(rows, s.isSolid)
	if start < 0 { // the cell at fault is named later
		start = slices.IndexFunc(rows, func(row grid.Row) bool { return row.Tally().Numbers() > 0 && s.fits(row) })
	}
	for end = len(rows); end > start+1 && !s.isSolid(rows[end-1]); {
		end--
	}
	for start > 0 && s.isRowAbove(rows[start-1], rows[start].AfterGap) {
		start--
	}
	start = s.firstFaultyRow(rows, start)
	if start > 1 && s.isLone(rows[start-1]) && s.lacksCorner(rows[start-2]) && rises(cells(rows[start-2], 0, s.width-1)) {
		start -= 2 // pandas prints the name of its index under a header of numbers
	}
	for end < len(rows) && s.isRowBelow(rows[end]) {
		end++
	}
	if steps, found := findStaircase(rows); found {
		start, end = min(start, steps.start), max(end, steps.end)
	}
	return start, end
}

// firstFaultyRow returns where the body begins if rows with words for entries lie
// between it and a whole header. They are then refused, and not lost as more header.
func (s survey) firstFaultyRow(rows []grid.Row, start int) int {
	first := start
	for r := start - 1; r >= 0 && s.isFaultyRow(rows[r], rows[r+1]); r-- {
		isInSeries := r+2 < len(rows) && naming.InSeries(rows[r].Text(0), rows[r+1].Text(0)) && r+1 < start
		if r > 0 && s.isWholeHeader(rows[r-1]) || r == 0 && first == start && isInSeries {
			first = r
		}
	}
	return first
}

// isFaultyRow reports whether a row has a label of the others' series, or only ticks.
func (s survey) isFaultyRow(row, next grid.Row) bool {
	if !s.isLabelled(0) || !s.fits(row) || row.Kind(0) != number.Text || row.Filled() < 2 || naming.Rows(row.Text(0)) {
		return false
	}
	texts := cells(row, 1, s.width)
	return naming.InSeries(row.Text(0), next.Text(0)) && !slices.ContainsFunc(texts, number.IsCommonUnit) ||
		!slices.ContainsFunc(texts, func(text string) bool { return text != "" && !number.IsTick(text) })
}

func (s survey) isWholeHeader(row grid.Row) bool {
	texts := cells(row, 1, s.width)
	if s.lacksCorner(row) {
		texts = cells(row, 0, row.Len())
	}
	return s.width > 2 && distinct(texts) == len(texts) && row.Tally().Numbers() == 0
}

func (s survey) isSolid(row grid.Row) bool {
	return s.isDense(row) && s.fits(row) && row.Tally().Numbers() > 0 && !s.isWordy(row) && !s.isRemark(row, false)
}

func (s survey) isDense(row grid.Row) bool { return 2*row.Tally().Entries() > s.entries }

func (s survey) isLabelled(col int) bool { return col < len(s.columns) && isTextual(s.columns[col]) }

// isWordy reports whether a row has mostly text where the others have numbers.
func (s survey) isWordy(row grid.Row) bool {
	var tally grid.Tally
	for col := range row.Len() {
		if !s.isLabelled(col) {
			tally[row.Kind(col)]++
		}
	}
	return tally.Texts() > tally.Numbers()
}

func (s survey) isRowAbove(row grid.Row, apart bool) bool {
	tally := row.Tally()
	switch {
	case tally.Entries() == 0 || s.isWordy(row) || s.isRemark(row, apart):
		return false
	case tally.Numbers() == 0: // dashes without a label are a header's row of units
		return row.Kind(0) == number.Missing || row.Kind(0) == number.Text && s.fits(row)
	}
	isNumberedTitle := tally.Numbers() == 1 && tally.Texts() > 0 && !s.fits(row) && !s.isDense(row)
	return !isNumberedTitle
}

// isRowBelow keeps what looks like a faulty row, so that it is refused and not lost.
func (s survey) isRowBelow(row grid.Row) bool {
	tally := row.Tally()
	if tally.Entries() > 0 && !s.isWordy(row) {
		return !s.isRemark(row, row.AfterGap)
	}
	if row.AfterGap || !s.fits(row) || isProse(row.String()) {
		return false
	}
	return row.Filled() == s.width || tally.Entries() > 0 || s.isLabelled(firstFilled(row)) && !s.grid.Padded
}

// isRemark reports whether a row is words with a number, such as "Table 1".
func (s survey) isRemark(row grid.Row, apart bool) bool {
	first := firstFilled(row)
	if row.Kind(first) != number.Text {
		return false
	}
	text, dense, fits := row.Text(first), s.isDense(row), s.fits(row)
	if s.isLabelled(first) {
		return !dense && (strings.Contains(text, ":") || !fits && (apart || isProse(text)))
	}
	worded := apart || isProse(text) || isCapitalised(text)
	return !dense && (worded || row.Filled() != s.width) || !fits && worded
}

// withoutStrayRims leaves out the totals and demands among rows that have no
// names. Their word stands where the others have a number, so it cannot wait
// to be judged as a label.
func (s survey) withoutStrayRims(rows []grid.Row) []grid.Row {
	strayReason := func(row grid.Row) draft.Reason {
		first := firstFilled(row)
		if row.Kind(first) != number.Text || s.isLabelled(first) {
			return 0
		}
		return rimReason(row.Text(first))
	}
	if s.given.AsWritten || strayReason(rows[0]) != 0 {
		return rows
	}
	return s.sift(rows, strayReason)
}
