package table

import (
	"slices"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/naming"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

const mostLabelColumns = 5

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
		tally, heading := tallies[col], t.heading(col)
		switch {
		case col == t.demandColumn():
		case col < first:
			t.names = append(t.names, col)
		case t.given.Bare || col == first && t.given.LabelColumns != nil && tally.Texts() > 0 && !t.holdsFaultyEntries(col, tally):
			t.entries = append(t.entries, col)
		case len(t.header) > 0 && heading == "" && tally.Entries()+tally.Texts() == 0: // a spacer
		case len(t.body) > 1 && naming.Numbers(heading) && counts(column(t.body, col)):
			t.leaveOutColumn(draft.Numbering, col)
		case !t.holdsText(col, tally):
			t.entries = append(t.entries, col)
		case t.names == nil && heading != "" && distinct(column(t.body, col)) == len(t.body) && !t.resemblesEntries(col):
			t.names = append(t.names, col)
		default:
			t.leaveOutColumn(draft.Words, col)
		}
	}
}

// countLabelColumns takes the leading columns of text, and those of numbers that
// the header or the names after them mark as labels.
func (t *table) countLabelColumns(tallies []grid.Tally) (count int) {
	for col := t.margin; col < min(t.width-1, t.margin+mostLabelColumns); col++ {
		tally, isFirst := tallies[col], col == t.margin
		isText := isTextual(tally) || isFirst && tally.Texts() > 0 && t.hasCorner(col)
		if isText && t.holdsFaultyEntries(col, tally) || !isText && tally.Numbers() > 0 && !t.identifies(col) {
			break
		}
		if isText || count > 0 && tally.Numbers() > 0 && t.standsBeforeHeadings(col) {
			count = col - t.margin + 1
		}
	}
	if count == 0 && t.width-t.margin > 1 && t.numbersRows() {
		count = 1
	}
	for col := t.margin; col < t.margin+count; col++ {
		if !t.isPlainlyLabels(col, tallies[col], count) {
			t.noticeNumericLabels(col)
		}
	}
	return count
}

func (t *table) noticeNumericLabels(col int) {
	first, last := draft.Excerpt(t.body[0].Text(col)), draft.Excerpt(t.body[len(t.body)-1].Text(col))
	if col == t.margin {
		t.account.Notice(message.New(`The first column holds numbers, and was taken as labels, from "{1}" to "{2}". If they are entries, set label columns to 0.`, first, last))
		return
	}
	t.account.Notice(message.New(`A later column holds numbers, and was taken as labels, from "{1}" to "{2}". If they are entries, set label columns to {3}.`, first, last, col-t.margin))
}

// holdsFaultyEntries reports whether a leading column of text was meant as entries.
func (t *table) holdsFaultyEntries(col int, tally grid.Tally) bool {
	if col == t.margin {
		return t.continuesSeries(col) && t.resemblesEntries(col)
	}
	return tally.Numbers() > 0 || len(t.body) == 1 && len(t.header) == 0 || t.continuesSeries(col) && !t.continuesSeries(t.margin) || t.resemblesEntries(col)
}

// isPlainlyLabels is true of names, and of numbers that nobody would take for costs.
func (t *table) isPlainlyLabels(col int, tally grid.Tally, labelColumns int) bool {
	texts := column(t.body, col)
	switch {
	case tally.Numbers() == 0:
		return t.hasCorner(col) || naming.MeaningOf(t.heading(col)) == naming.Date || !t.resemblesEntries(col)
	case labelColumns > 1:
		return counts(texts) || naming.Rows(t.heading(col))
	}
	return t.heading(col) == "" && counts(texts)
}

// continuesSeries reports whether a column is headed like its neighbour: P1 beside P2.
func (t *table) continuesSeries(col int) bool {
	return naming.InSeries(t.heading(col), t.heading(col+1)) || naming.InSeries(t.heading(col), t.heading(col-1))
}

// resemblesEntries reports whether most of a column's texts are times, quantities or the like.
func (t *table) resemblesEntries(col int) bool {
	balance := 0
	for _, row := range t.body {
		switch {
		case row.Kind(col) != number.Text:
		case number.Resembles(row.Text(col)):
			balance++
		default:
			balance--
		}
	}
	return balance > 0
}

// hasCorner reports whether the header marks a column as one of labels.
func (t *table) hasCorner(col int) bool {
	return len(t.header) > 0 && (t.heading(col) == "" || naming.Rows(t.heading(col)))
}

// standsBeforeHeadings reports whether the headings begin only after a column.
func (t *table) standsBeforeHeadings(col int) bool {
	return t.heading(col) == "" && t.heading(col+1) != "" && (t.heading(col-1) == "" || counts(column(t.body, col)))
}

// identifies reports whether a column of numbers could be one of several columns of labels.
func (t *table) identifies(col int) bool {
	texts := column(t.body, col)
	return counts(texts) || len(t.header) > 0 && (col == t.margin || t.standsBeforeHeadings(col)) && areWhole(texts) && distinct(texts) == len(texts)
}

// numbersRows decides whether a first column of numbers labels the rows.
func (t *table) numbersRows() bool {
	heading, texts := t.heading(t.margin), withoutMargin(column(t.body, t.margin))
	switch {
	case len(t.header) == 0 || t.continuesSeries(t.margin):
		return false
	case heading == "" || t.header[0].Kind(t.margin) == number.Text && t.header[0].Kind(t.margin+1) == number.Number:
		return true
	}
	oddOneOut := t.width-t.margin > 2 && naming.InSeries(t.heading(t.margin+1), t.heading(t.margin+2))
	isKey := areWhole(texts) && distinct(texts) == len(texts)
	if counts(texts) && len(texts) > 2 || isKey && (naming.Rows(heading) || oddOneOut) {
		return true
	}
	if counts(texts) && len(texts) > 1 || oddOneOut && areWhole(texts) || rises(texts) && len(texts) > 3 {
		t.account.Notice(message.New(`The first column, "{1}", was read as entries. If it only numbers the rows, set label columns to 1.`, draft.Excerpt(heading)))
	}
	return false
}

// holdsText tells a column of remarks or names from one with faulty cells.
func (t *table) holdsText(col int, tally grid.Tally) bool {
	if tally.Numbers() > 0 || tally.Texts() == 0 || len(t.body) == 1 || t.continuesSeries(col) && t.resemblesEntries(col) {
		return false
	}
	isLast := col == t.width-1
	return t.heading(col) != "" && (tally.Texts() > 1 || isLast && tally.Entries() == 0) ||
		isLast && (tally.Texts() == len(t.body) || col > 0 && t.isBlank(col-1))
}

func (t *table) isBlank(col int) bool {
	return !slices.ContainsFunc(t.body, func(row grid.Row) bool { return row.Kind(col) != number.Empty })
}
