package delimited

import (
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/number"
)

// splitRecord takes one record of CSV, which may span lines inside quotes.
func (s *splitter) splitRecord() {
	text := s.rest
	for {
		start := s.offset(text)
		cell, rest, quoted := cutQuoted(text, s.separator)
		if quoted {
			s.line += strings.Count(cell, "\n")
			s.addQuoted(cell, draft.SpanOf(start, s.offset(rest)))
		} else {
			end := 0
			for end < len(text) && text[end] != s.separator && text[end] != '\n' {
				end++
			}
			cell, rest = text[:end], text[end:]
			if entry, found := s.cutRemark(cell); found {
				cell, rest = entry, rest[indexOrEnd(rest, "\n"):]
				s.account.Remark(draft.SpanOf(start+len(entry), s.offset(rest)), draft.Comment)
			}
			span := draft.SpanOf(start, start+len(cell))
			if rest == "" || rest[0] == '\n' {
				cell = cutTerminator(cell)
			}
			s.grid.Add(unguard(cell), span)
		}
		if rest == "" || rest[0] == '\n' {
			s.rest = strings.TrimPrefix(rest, "\n")
			return
		}
		text = rest[1:]
	}
}

func (s *splitter) addQuoted(cell string, span draft.Span) {
	cell = unguard(cell)
	if !s.verbatim {
		s.grid.Add(cell, span)
		return
	}
	// A row of empty labels is no blank line.
	s.grid.AddAs(cell, max(number.Classify(number.Trim(cell)), number.Missing), span)
}

// cutQuoted takes a cell in double quotes. Quotes that do not enclose the whole
// cell are text.
func cutQuoted(text string, separator byte) (cell, rest string, ok bool) {
	for text != "" && text[0] == ' ' {
		text = text[1:]
	}
	if text == "" || text[0] != '"' {
		return "", "", false
	}
	for end := 1; ; end++ {
		next := strings.IndexByte(text[end:], '"')
		if next < 0 {
			return "", "", false
		}
		end += next + 1
		if strings.HasPrefix(text[end:], `"`) {
			continue
		}
		rest = text[end:]
		if separator != ' ' {
			rest = strings.TrimLeft(rest, " \r")
		}
		if rest != "" && rest[0] != separator && rest[0] != '\n' {
			return "", "", false
		}
		return strings.ReplaceAll(text[1:end-1], `""`, `"`), rest, true
	}
}

// cutRemark removes a comment that follows an entry.
func (s *splitter) cutRemark(cell string) (entry string, found bool) {
	if !s.comments || len(cell) < 4 || s.grid.Open() == 0 || strings.IndexByte(cell, ' ') < 0 {
		return "", false
	}
	value, remark, found := strings.Cut(strings.TrimLeft(cell, " "), " ")
	if !found || !isRemark(strings.TrimLeft(remark, " ")) || !number.Classify(value).IsEntry() {
		return "", false
	}
	return cell[:len(cell)-len(remark)], true
}

// cutTerminator removes the semicolon that ends a row of MATLAB.
func cutTerminator(cell string) string {
	if entry, found := strings.CutSuffix(number.Trim(cell), ";"); found && number.Classify(entry).IsEntry() {
		return entry
	}
	return cell
}

// splitBarred takes a row of Markdown, or of a table drawn with bars.
func (s *splitter) splitBarred(line string, start int) {
	const escapedBar = "\x00\x01" // as long as what it stands for
	trimmed := number.Trim(line)
	start += strings.Index(line, trimmed)
	line = strings.ReplaceAll(trimmed, `\|`, escapedBar)
	if inner, framed := strings.CutPrefix(line, "|"); framed && strings.HasSuffix(inner, "|") {
		line = strings.TrimSuffix(inner, "|")
		start++
	}
	for cell := range strings.SplitSeq(line, "|") {
		span := draft.SpanOf(start, start+len(cell))
		start += len(cell) + 1
		s.grid.Add(withoutEmphasis(number.Trim(strings.ReplaceAll(cell, escapedBar, "|"))), span)
	}
}

func withoutEmphasis(cell string) string {
	for _, mark := range []string{"**", "__", "*", "`", "$", `"`} {
		if len(cell) > 2*len(mark) && strings.HasPrefix(cell, mark) && strings.HasSuffix(cell, mark) {
			cell = cell[len(mark) : len(cell)-len(mark)]
		}
	}
	if cell == `\infty` {
		return "∞"
	}
	return cell
}

// Guard puts an apostrophe before a label that a spreadsheet would take for a
// formula. Splitting removes it again.
func Guard(label string) string {
	if isFormula(label) {
		return "'" + label
	}
	return label
}

func unguard(cell string) string {
	if cell != "" && cell[0] == '\'' && isFormula(cell) {
		return cell[1:]
	}
	return cell
}

func isFormula(text string) bool {
	text = strings.TrimLeft(text, "' \n")
	return text != "" && strings.ContainsAny(text[:1], "=+-@\t\r")
}

func indexOrEnd(text, part string) int {
	if i := strings.Index(text, part); i >= 0 {
		return i
	}
	return len(text)
}
