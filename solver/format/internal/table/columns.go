package table

import (
	"slices"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// findColumns divides the columns into labels, entries, and those left out.
func (t *table) findColumns() {
	tallies := tallyColumns(t.body, t.width)
	if t.given.LabelColumns != nil {
		t.labelColumns = min(*t.given.LabelColumns, t.width-t.margin)
	} else {
		t.labelColumns = t.countLabelColumns(tallies)
	}
	first := t.margin + t.labelColumns
	for col := t.margin; col < t.width; col++ {
		switch {
		case col < first:
			t.names = append(t.names, col)
		case t.given.Bare || col == first && t.given.LabelColumns != nil && tallies[col].Texts() > 0:
			t.entries = append(t.entries, col)
		case !t.holdsText(col, tallies[col]):
			if !t.leavesOut(col, tallies[col]) {
				t.entries = append(t.entries, col)
			}
		case t.names == nil && t.heading(col) != "" && distinct(column(t.body, col)) == len(t.body):
			t.names = append(t.names, col)
		default:
			t.account.Notice(message.New(`Columns of text were left out, such as the one with "{1}".`, t.firstText(col)))
		}
	}
}

// countLabelColumns takes the leading columns of text, and row numbers before them.
func (t *table) countLabelColumns(tallies []grid.Tally) (count int) {
	const most = 5
	for col := t.margin; col < min(t.width-1, t.margin+most); col++ {
		tally := tallies[col]
		if isTextual(tally) || tally.Texts() > 0 && t.hasCorner(col) {
			if col > t.margin && (tally.Numbers() > 0 || len(t.body) == 1 && len(t.header) == 0) {
				break // a faulty cell, more likely
			}
			if tally.Numbers() > 0 {
				t.noticeNumericLabels(col)
			}
			count = col - t.margin + 1
		} else if tally.Numbers() > 0 && !t.identifies(col) {
			break
		}
	}
	if count == 0 && t.width-t.margin > 1 && t.numbersRows() {
		count = 1
	}
	return count
}

// hasCorner reports whether the header marks the first column as one of labels.
func (t *table) hasCorner(col int) bool {
	return len(t.header) > 0 && col == t.margin && (t.heading(col) == "" || namesRows(t.heading(col)))
}

// identifies reports whether a column of numbers could stand before one of names.
func (t *table) identifies(col int) bool {
	texts := column(t.body, col)
	if _, counts := countsFrom(texts); counts {
		return true
	}
	return len(t.header) > 0 && col == t.margin && areWhole(texts) && distinct(texts) == len(texts)
}

// numbersRows decides whether a first column of numbers labels the rows.
func (t *table) numbersRows() bool {
	texts := column(t.body, t.margin)
	first, counts := countsFrom(texts)
	var isLabel, isDoubtful bool
	switch heading := t.heading(t.margin); {
	case len(t.header) == 0:
		isDoubtful = counts && first <= 1 && len(texts) > 2
	case heading == "":
		if !counts {
			t.noticeNumericLabels(t.margin)
		}
		return true
	case inSeries(heading, t.heading(t.margin+1)):
		isDoubtful = counts && len(texts) > 2
	default:
		oddOneOut := t.width-t.margin > 2 && inSeries(t.heading(t.margin+1), t.heading(t.margin+2))
		isKey := areWhole(texts) && distinct(texts) == len(texts)
		isLabel = counts && len(texts) > 2 || isKey && (namesRows(heading) || oddOneOut) ||
			t.header[0].Kind(t.margin) == number.Text && t.header[0].Tally().Texts() == 1
		isDoubtful = counts && len(texts) > 1 || oddOneOut && areWhole(texts) || rises(texts) && len(texts) > 3
	}
	if isLabel {
		t.noticeNumericLabels(t.margin)
	} else if isDoubtful {
		t.account.Notice(message.New("The first column was read as entries. If it only numbers the rows, set label columns to 1."))
	}
	return isLabel
}

func (t *table) noticeNumericLabels(col int) {
	t.account.Notice(message.New(`The first column holds numbers, and was taken as labels, from "{1}" to "{2}". If they are entries, set label columns to 0.`,
		draft.Excerpt(t.body[0].Text(col)), draft.Excerpt(t.body[len(t.body)-1].Text(col))))
}

// holdsText tells a column of remarks or names from one with a faulty cell.
func (t *table) holdsText(col int, tally grid.Tally) bool {
	if tally.Numbers() > 0 || tally.Texts() == 0 || len(t.body) == 1 {
		return false
	}
	isLast := col == t.width-1
	return t.heading(col) != "" && (tally.Texts() > 1 || isLast && tally.Entries() == 0) ||
		isLast && (tally.Texts() == len(t.body) || col > 0 && t.isBlank(col-1))
}

// leavesOut reports whether a column after the labels holds totals, row numbers
// or nothing at all.
func (t *table) leavesOut(col int, tally grid.Tally) bool {
	heading, isLast := t.heading(col), col == t.width-1
	if isLast && len(t.entries) > 0 && isTotal(heading) {
		t.account.Notice(message.New(`The last column, "{1}", was left out as a total.`, draft.Excerpt(heading)))
		return true
	}
	if namesNumbering(heading) && len(t.body) > 1 {
		if _, counts := countsFrom(column(t.body, col)); counts {
			t.account.Notice(message.New(`The column "{1}" only numbers the rows, and was left out.`, draft.Excerpt(heading)))
			return true
		}
	}
	isSpacer := len(t.header) > 0 && heading == "" && tally.Entries()+tally.Texts() == 0
	return isSpacer
}

func (t *table) isBlank(col int) bool {
	return !slices.ContainsFunc(t.body, func(row grid.Row) bool { return row.Kind(col) != number.Empty })
}

func (t *table) firstText(col int) string {
	r := slices.IndexFunc(t.body, func(row grid.Row) bool { return row.Kind(col) == number.Text })
	return draft.Excerpt(t.body[r].Text(col))
}
