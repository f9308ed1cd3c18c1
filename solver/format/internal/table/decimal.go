package table

import (
	"slices"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// findDecimalMark goes by the entries that allow only one mark, such as "12,5"
// and "1,234.5". Where there are none, "1,234" and "1.234" are open to doubt.
func (t *table) findDecimalMark() number.Mark {
	mark := t.given.Decimal
	if mark == 0 {
		mark = t.detectDecimalMark()
	}
	if mark == number.Comma {
		t.account.Say(message.New("decimal comma"))
	}
	return mark
}

func (t *table) detectDecimalMark() number.Mark {
	var points, commas int
	var doubtful string
	var longestBare int                                          // the length of the entries without a mark
	var round bool                                               // some doubtful entry ends in 0
	columns := append(slices.Clone(t.entries), t.demandColumn()) // Where there is none, its cells are empty.
	for _, row := range t.body {
		for _, col := range columns {
			if row.Kind(col) != number.Number {
				continue
			}
			text := t.amount(row, col)
			switch point, comma, marked := number.Fits(text); {
			case !marked:
				longestBare = max(longestBare, len(text))
			case row.IsMachine(col): // says nothing about the cells that were typed
			case !comma:
				points++
			case !point:
				commas++
			default:
				round = round || strings.HasSuffix(text, "0")
				if doubtful == "" || strings.Contains(text, ",") && !strings.Contains(doubtful, ",") {
					doubtful = text
				}
			}
		}
	}
	switch {
	case commas > points:
		return number.Comma
	case points > 0 || doubtful == "":
		return number.Point
	}
	// No format shows both "900" and a decimal "4.100", nor both "4100" and a grouped one.
	return t.settleDoubt(draft.Excerpt(doubtful), round && longestBare > 0 && longestBare <= 3)
}

// settleDoubt prefers the point. Semicolons between the cells speak for the
// comma, and so do points that look like a spreadsheet's thousands.
func (t *table) settleDoubt(text string, looksGrouped bool) number.Mark {
	if strings.Contains(text, ",") {
		return number.SettleComma(text, t.grid.Separator, t.account)
	}
	fromSheet := t.grid.Padded || t.grid.Separator == ';' || t.grid.Separator == '\t'
	if looksGrouped && fromSheet {
		t.account.Notice(message.New(`In "{1}" the point was taken to group thousands. If it marks decimals, set the decimal mark to point.`, text))
		return number.Comma
	}
	if t.grid.Separator != ',' {
		t.account.Notice(message.New(`In "{1}" the point was taken as decimal. If it groups thousands, set the decimal mark to comma.`, text))
	}
	return number.Point
}
