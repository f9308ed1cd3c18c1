package delimited

import (
	"strings"
	"unicode"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// sampleOf returns enough whole lines to get past a title and a header.
func sampleOf(text string) string {
	const enoughLines, enoughBytes, most = 40, 8 << 10, 2 << 20
	size, lines := 0, 0
	for line := range strings.Lines(text) {
		size += len(line)
		if number.Trim(line) != "" && !isComment(line) {
			lines++
		}
		if size >= most || lines >= enoughLines && size >= enoughBytes {
			break
		}
	}
	return text[:min(size, most)]
}

// cutSeparatorHint blanks Excel's first line "sep=;", and returns its character.
func cutSeparatorHint(text string) (rest string, separator byte) {
	end := indexOrEnd(text, "\n")
	if hint := strings.Trim(text[:end], `"`); len(hint) > 4 && strings.EqualFold(hint[:4], "sep=") && hint[4] <= '~' {
		return strings.Repeat(" ", end) + text[end:], hint[4]
	}
	return text, 0
}

// breakOneLine gives lines to the rows of "1 2; 3 4" and "1 2 / 3 4".
func breakOneLine(text string, account *draft.Account) string {
	line := number.Trim(text)
	if strings.ContainsAny(line, "\n\t") {
		return text
	}
	for _, mark := range []string{";", " / "} {
		first, rest, _ := strings.Cut(line, mark)
		switch {
		case rest == "" || !endsInTwoEntries(first):
		case strings.Contains(first, " ") || number.Classify(first) != number.Number:
			return strings.ReplaceAll(text, mark, "\n"+strings.Repeat(" ", len(mark)-1))
		default:
			account.Notice(message.New(`"{1}" was read as one number. If it is a row, put each row on a line of its own.`, draft.Excerpt(first)))
		}
	}
	return text
}

// detectSeparator returns the first separator that sets the entries of most
// lines apart. The comma comes late, since it also occurs inside numbers.
func detectSeparator(sample string, comments bool, areRecords func(*grid.Grid) bool) byte {
	for _, separator := range []byte("\t|;,") {
		if strings.IndexByte(sample, separator) < 0 {
			continue
		}
		s := newSplitter(sample, separator)
		s.comments = comments
		if s.run() != nil {
			return separator // the whole text fails in the same way
		}
		var apart, together int
		for _, row := range s.grid.Rows {
			switch {
			case runsTogether(row, separator):
				together++
			case row.Len() > 1 && (row.Tally().Numbers() > 0 || isQuantity(row.Text(1)) || isQuantity(row.Text(row.Filled()-1))):
				apart++
			}
		}
		if apart > 0 && apart >= together || areRecords(s.grid) {
			return separator
		}
	}
	if s := newSplitter(sample, '\t'); strings.Contains(sample, "POINT") && s.run() == nil && areRecords(s.grid) {
		return '\t' // The text is one column of WKT.
	}
	return ' '
}

// isQuantity reports whether a cell is one time, one number with its unit, or one tick.
func isQuantity(text string) bool {
	return number.Unit(text) != "" || number.IsTime(text) || number.IsTick(text)
}

// runsTogether reports whether a row seems to have another separator.
func runsTogether(row grid.Row, separator byte) bool {
	tally := row.Tally()
	alone := tally.Entries()+tally.Texts() == 1
	for col := range row.Len() {
		text := row.Text(col)
		switch row.Kind(col) {
		case number.Text:
			isLabel := col == 0 && tally.Numbers() > 1
			if !isLabel && endsInTwoEntries(text) {
				return true
			}
		case number.Number:
			unsure := alone || separator == ',' && strings.Contains(text, " ")
			if row.Len() == 1 || unsure && endsInTwoEntries(text) {
				return true
			}
		}
	}
	return false
}

func endsInTwoEntries(text string) bool {
	const enough = 200
	parts := strings.FieldsFunc(text[max(0, len(text)-enough):], func(r rune) bool {
		return unicode.IsSpace(r) || r == ',' || r == ';'
	})
	last := len(parts) - 1
	return last > 0 && number.Classify(parts[last]).IsEntry() && number.Classify(parts[last-1]).IsEntry()
}

// noticeSplitNumber speaks up where a comma may lie inside a number: before a
// zero, as in "5,000", or in a single column of them, as in "1,234".
func noticeSplitNumber(g *grid.Grid, account *draft.Account) {
	const enoughRows = 200
	rows := g.Rows[:min(len(g.Rows), enoughRows)]
	notice := func(row grid.Row, col int) {
		account.Notice(message.New(`"{1}" was read as two entries. If it is one number, choose another separator.`,
			draft.Excerpt(row.Text(col-1)+","+row.Text(col))))
	}
	thousands := len(rows) > 0
	for _, row := range rows {
		if row.Tally().Numbers() == 0 {
			return // a header settles the number of columns
		}
		thousands = thousands && row.Len() == 2 && row.Kind(0) == number.Number && len(row.Text(0)) < 3 && len(row.Text(1)) == 3
		for col := 1; col < row.Len(); col++ {
			text := row.Text(col)
			if len(text) > 1 && text[0] == '0' && number.IsDigit(text[1]) && row.Kind(col-1) == number.Number {
				notice(row, col)
				return
			}
		}
	}
	if thousands {
		notice(rows[0], 1)
	}
}
