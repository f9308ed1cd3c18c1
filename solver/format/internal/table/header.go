package table

import (
	"slices"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// findHeader takes the header from the rows above the body, and returns the rest.
func (t *table) findHeader(above []grid.Row, s survey) (titles []grid.Row) {
	const deepest = 4
	top := len(above)
	for r := len(above) - 1; r >= 0 && len(above)-r <= deepest; r-- {
		row, found := above[r], top < len(above)
		if found && above[r+1].AfterGap {
			break
		}
		if s.isHeading(row, found) {
			top = r
		} else if tally := row.Tally(); found || tally.Numbers() > 0 || tally.Texts() > 1 {
			break
		}
	}
	t.header = above[top:]
	if last := len(t.header) - 1; last > 0 && t.isLone(t.header[last]) {
		t.header, t.body = t.header[:last], slices.Concat(t.header[last:], t.body) // for dropIndexName
	}
	if t.given.HeaderRows != nil {
		return above[:top]
	}
	if len(t.header) > 1 {
		t.account.Notice(message.New("Lines {1} to {2} were taken as the header.", t.header[0].Line(), t.header[len(t.header)-1].Line()))
	} else if len(t.header) == 1 && t.header[0].Tally().Numbers() > 0 {
		t.noticeNumericHeader()
	}
	return above[:top]
}

// isHeading reports whether a row of words lines up with the columns.
func (s survey) isHeading(row grid.Row, aboveAnother bool) bool {
	tally := row.Tally()
	if !s.isWordy(row) || s.grid.Separator == ' ' && isSentence(row) {
		return false
	}
	if s.lacksCorner(row) {
		if s.isLabelled(0) {
			return row.Len() > 1 || !aboveAnother
		}
		sides := column(s.body, 0)
		_, counts := countsFrom(sides)
		mayBeTitle := row.Len() == 1 || s.grid.Separator == ' ' && isCapitalised(row.Text(0))
		return counts && !mayBeTitle || inSeries(row.Text(0), row.Text(1)) && areWhole(sides) && distinct(sides) == len(sides)
	}
	if !s.fits(row) {
		return false
	}
	numeric := 0
	for _, column := range s.columns {
		if column.Numbers() > 0 {
			numeric++
		}
	}
	return tally.Texts()+tally.Entries() > 1 || numeric == 1 && !aboveAnother
}

// isSeriesHeader knows "client,site,0", which pandas writes above the long form
// when the values have no name.
func isSeriesHeader(rows []grid.Row) bool {
	if len(rows) < 4 || rows[0].Len() < 3 || rows[1].Len() > 4 || rows[0].Text(rows[0].Len()-1) != "0" || rows[0].Tally().Entries() > 1 {
		return false
	}
	for back := 2; back <= 3; back++ {
		keys := column(rows[1:], rows[1].Len()-back)
		if distinct(keys) == len(keys) || slices.Contains(keys, rows[0].Text(rows[0].Len()-back)) {
			return false
		}
	}
	return true
}

// findNumericHeader decides whether a first row of numbers labels the columns.
func (t *table) findNumericHeader() {
	if len(t.header) > 0 || len(t.body) < 2 {
		return
	}
	row, below := t.body[0], t.body[1:]
	if t.isLone(below[0]) && len(below) > 1 {
		below = below[1:]
	}
	corner, from := row.Kind(t.margin), t.margin+1
	if t.lacksCorner(row) {
		corner, from = number.Empty, 0
	}
	tops, sides := cells(row, from, min(row.Len(), t.width)), column(below, t.margin)
	_, topsCount := countsFrom(tops)
	_, sidesCount := countsFrom(sides)
	named := isTextual(tallyColumns(below, t.margin+1)[t.margin])

	var isHeader, isSure bool
	switch {
	case len(tops) == 0 || distinct(tops) < len(tops):
		return
	case t.lacksCorner(row):
		isHeader, isSure = named || topsCount && (sidesCount || tops[0] == "0"), named || tops[0] == "0"
	case corner == number.Empty:
		numbered := topsCount || slices.Equal(tops, sides) || rises(tops) && rises(sides)
		isHeader = named || numbered && distinct(sides) == len(sides)
		isSure = named || topsCount && sidesCount
		if !isHeader && distinct(sides) == len(sides) && !hasEmptyCells(below, t.margin, t.width) {
			t.account.Notice(message.New("The first cell is empty, and was read as a missing entry. If the first row and column are labels, set header rows and label columns to 1."))
		}
	case corner == number.Text && named:
		label := row.Text(t.margin)
		isHeader = namesRows(label) && !inSeries(label, sides[0]) && (rises(tops) || topsCount) ||
			topsCount && len(sides) > 1 && inSeries(sides[0], sides[1]) && !inSeries(label, sides[0])
		if !isHeader && topsCount && len(tops) > 2 && !inSeries(label, sides[0]) {
			t.noticeCountingRow(row)
		}
	case corner == number.Text:
		numbered := topsCount && rises(sides) || rises(tops) && sidesCount || slices.Equal(tops, sides)
		isHeader = numbered && (len(sides) > 1 || namesRows(row.Text(t.margin)))
	default:
		all := cells(row, t.margin, t.width)
		if first, counts := countsFrom(all); counts && len(all) > 1 && (first != 1 || len(all) > 3) {
			t.noticeCountingRow(row)
		}
	}
	if isHeader {
		t.header, t.body = t.body[:1], t.body[1:]
		if !isSure {
			t.noticeNumericHeader()
		}
	}
}

func (t *table) noticeNumericHeader() {
	t.account.Notice(message.New(`Line {1} was taken as the header, though it holds numbers: "{2}".`, t.header[0].Line(), draft.Excerpt(t.header[0].String())))
}

func (t *table) noticeCountingRow(row grid.Row) {
	t.account.Notice(message.New(`The first row, "{1}", was read as entries. If it numbers the columns, set header rows to 1.`, draft.Excerpt(row.String())))
}

func hasEmptyCells(rows []grid.Row, from, to int) bool {
	return slices.ContainsFunc(rows, func(row grid.Row) bool { return slices.Contains(cells(row, from, to), "") })
}
