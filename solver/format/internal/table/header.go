package table

import (
	"slices"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/naming"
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
		var quotes []string
		for _, row := range t.header {
			quotes = append(quotes, row.String())
		}
		t.account.Notice(message.New("Lines {1} to {2} were taken as the header: {3}.", t.header[0].Line(), t.header[len(t.header)-1].Line(), draft.Quotes(quotes)))
	}
	for _, row := range t.header {
		hasEmptyCorner := row.Kind(0) == number.Empty && len(t.header) == 1
		if row.Tally().Numbers() > 0 || !hasEmptyCorner && slices.ContainsFunc(cells(row, 1, row.Len()), number.Resembles) {
			t.noticeNumericHeader(row)
		}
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
		mayBeTitle := row.Len() == 1 || s.grid.Separator == ' ' && isCapitalised(row.Text(0))
		return counts(sides) && !mayBeTitle || naming.InSeries(row.Text(0), row.Text(1)) && areWhole(sides) && distinct(sides) == len(sides)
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

func (t *table) noticeNumericHeader(row grid.Row) {
	t.account.Notice(message.New(`The numbers in line {1} were taken as the header: "{2}". If they are entries, set header rows to {3}.`,
		row.Line(), draft.Excerpt(row.String()), max(len(t.header)-1, 0)))
}
