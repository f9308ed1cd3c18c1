package table

import (
	"slices"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/naming"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// A corner is the first row and column of a table, where they may be labels
// though they hold numbers.
type corner struct {
	text        string
	kind        number.Kind
	lacking     bool     // the first row has no cell above the labels
	tops, sides []string // beside the corner, and below it
	onDiagonal  bool     // the next cell of the diagonal is empty
	named       bool     // the rows have names
}

// findNumericHeader decides whether a first row of numbers labels the columns.
func (t *table) findNumericHeader() {
	if len(t.body) < 2 {
		return
	}
	row, below := t.body[0], t.body[1:]
	if t.isLone(below[0]) && len(below) > 1 && !t.isTriangle {
		below = below[1:]
	}
	c := t.cornerOf(row, below)
	if len(c.tops) == 0 || distinct(c.tops) < len(c.tops) {
		return
	}
	isHeader, isPlain := c.isHeader()
	if len(t.header) > 0 {
		// Under a header of words, only a row that lacks a label can be more of it.
		isHeader, isPlain = c.kind == number.Empty && !c.lacking && c.named && counts(c.tops), false
	}
	switch {
	case isHeader:
		t.header, t.body = slices.Concat(t.header, t.body[:1]), t.body[1:]
		if !isPlain {
			t.noticeNumericHeader(row)
		}
	case len(t.header) > 0 || c.lacking:
	case c.kind == number.Empty && distinct(c.sides) == len(c.sides) && !hasEmptyCells(below, t.margin, t.width):
		t.account.Notice(message.New("The first cell is empty, and was read as a missing entry. If the first row and column are labels, set header rows and label columns to 1."))
	case c.text == "0" && min(len(c.tops), len(c.sides)) > 2 && rises(c.tops) && rises(c.sides) && !slices.Equal(c.tops, c.sides):
		t.account.Notice(message.New(`The first row, "{1}", and the first column were read as entries. If they are labels, set header rows and label columns to 1.`, draft.Excerpt(row.String())))
	case c.named && c.namesRows() && areWhole(c.tops):
		t.account.Notice(message.New(`The first row, "{1}", was read as entries. If it numbers the columns, set header rows to 1.`, draft.Excerpt(row.String())))
	}
}

// cornerOf allows for several columns of labels, above which the first row has no numbers.
func (t *table) cornerOf(row grid.Row, below []grid.Row) corner {
	tallies := tallyColumns(below, min(t.width, t.margin+mostLabelColumns))
	named := isTextual(tallies[t.margin])
	if t.lacksCorner(row) {
		return corner{lacking: true, kind: row.Kind(0), tops: cells(row, 0, row.Len()), sides: column(below, t.margin), named: named}
	}
	col := t.margin
	for named && col+2 < len(tallies) && !row.Kind(col).IsEntry() && (row.Kind(col+1) == number.Text || row.Kind(col+1) == row.Kind(col)) {
		col++
	}
	tops := withoutMargin(cells(row, col+1, min(row.Len(), t.width)))
	return corner{text: row.Text(col), kind: row.Kind(col), tops: tops, sides: withoutMargin(column(below, col)), onDiagonal: below[0].Kind(col+1) == number.Empty, named: named}
}

// isHeader also reports whether that is so plain that it needs no notice.
func (c corner) isHeader() (is, isPlain bool) {
	topsCount, sidesCount := counts(c.tops), counts(c.sides)
	sidesDiffer := distinct(c.sides) == len(c.sides)
	switch {
	case c.lacking && c.kind == number.Text: // a label, and too few entries
		return false, false
	case c.lacking:
		return c.named || topsCount && (sidesCount || c.tops[0] == "0"), topsCount && (c.named || c.tops[0] == "0")
	case c.kind == number.Empty:
		// A symmetric matrix with a blank diagonal has the same first row and column too.
		numbered := topsCount || slices.Equal(c.tops, c.sides) && !c.onDiagonal || rises(c.tops) && rises(c.sides)
		return c.named || numbered && sidesDiffer, c.named && rises(c.tops) || topsCount && sidesCount || c.named && areYears(c.tops)
	case c.kind == number.Text && c.named:
		breaksSeries := len(c.sides) > 1 && naming.InSeries(c.sides[0], c.sides[1]) && !naming.InSeries(c.text, c.sides[0])
		return c.namesRows() && rises(c.tops) || topsCount && breaksSeries, false
	case c.kind == number.Text: // a word above numbers is no entry, so it names them
		numbered := rises(c.tops) && rises(c.sides) && (topsCount || sidesCount || len(c.sides) > 2 && len(c.tops) > 1)
		return naming.Rows(c.text) && sidesDiffer || len(c.sides) > 1 && (numbered || slices.Equal(c.tops, c.sides)), false
	}
	return false, false
}

func (c corner) namesRows() bool { return naming.Rows(c.text) && !naming.InSeries(c.text, c.sides[0]) }

func areYears(texts []string) bool {
	return !slices.ContainsFunc(texts, func(text string) bool {
		year, _ := number.Whole(text)
		return year < 1900 || year > 2200
	})
}

func hasEmptyCells(rows []grid.Row, from, to int) bool {
	return slices.ContainsFunc(rows, func(row grid.Row) bool { return slices.Contains(cells(row, from, to), "") })
}
