package table

import (
	"strconv"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// value returns a cell's entry, or NaN.
func (t *table) value(row grid.Row, col int, mark number.Mark) float64 {
	const firstInexact = 1 << 53
	text := t.amount(row, col)
	value := number.Value(text, row.Mark(col, mark), t.grid.Exponent)
	if isBare := t.unit == "" && number.IsBare(text); !isBare && value > 0 {
		t.noticeOtherMeasure(row.Text(col))
	}
	if value >= firstInexact && strings.Trim(text, "0123456789") == "" && strconv.FormatFloat(value, 'f', -1, 64) != text {
		t.noticeRounding(text)
	}
	if strings.HasSuffix(text, "%") && row.Kind(col) == number.Number {
		t.account.Notice(message.New("Percentages were read as fractions: 50% is 0.5."))
	}
	return value
}

// amount returns a cell's text without the table's unit.
func (t *table) amount(row grid.Row, col int) string {
	if t.unit == "" || row.Kind(col) != number.Number {
		return row.Text(col)
	}
	return number.Trim(strings.TrimSuffix(row.Text(col), t.unit))
}

// noticeOtherMeasure points at an entry that lacks the others' unit, or has another currency.
func (t *table) noticeOtherMeasure(text string) {
	if !strings.HasSuffix(text, t.unit) {
		t.account.Notice(message.New(`"{1}" has no unit, and was taken to be in "{2}" too.`, draft.Excerpt(text), t.unit))
	}
	switch currency := number.Currency(text); {
	case t.currency == "":
		t.currency = currency
	case currency != "" && currency != t.currency && isLetter(currency) == isLetter(t.currency): // "TL" may be "₺"
		t.account.Notice(message.New(`"{1}" is not in "{2}", as other entries are. Nothing was converted.`, draft.Excerpt(text), t.currency))
	}
}

func (t *table) noticeRounding(text string) {
	t.account.Notice(message.New(`Entries such as "{1}" were rounded to about 16 digits.`, draft.Excerpt(text)))
}

func explain(row grid.Row, col int, mark number.Mark) *draft.Fault {
	fault := &draft.Fault{Line: row.Line(), Text: draft.Excerpt(row.Text(col)), At: row.Place(col), Cause: number.Explain(row.Text(col), mark)}
	if row.Text(col) == "" {
		fault.Cause = message.New("the entry is empty")
	}
	return fault
}
