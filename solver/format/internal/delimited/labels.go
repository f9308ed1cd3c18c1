package delimited

import (
	"slices"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/number"
)

// A labelStyle says which words make one label, where spaces also separate cells.
type labelStyle uint8

const (
	phrases  labelStyle = iota // Mill Lane 12 50
	numbered                   // Site 1 12 50
	lettered                   // Site M 12 50, where M is no entry
	pairs                      // a X 12, in the long form
)

func wordsOf(line string) []word {
	words, _ := appendWords(nil, line, 0)
	return words
}

// join returns the cells of a row of entries, and leaves words as they are.
func (style labelStyle) join(words []word) []word {
	if len(words) > 1 && words[0].quoted && !words[len(words)-1].quoted {
		words[0].kind = number.Text // R quotes its row numbers
	}
	if style == pairs || !slices.ContainsFunc(words, word.isText) {
		return words
	}
	cells := make([]word, 0, len(words))
	for first, end := 0, 1; first < len(words); first, end = end, end+1 {
		for end < len(words) && words[end-1].isName() && words[end].isName() && words[end-1].touches(words[end]) {
			end++
		}
		if first == 0 && end+1 < len(words) && words[0].isName() && !words[0].isMark() && words[end-1].touches(words[end]) && style.endsLabelWith(words[end]) {
			end++
		}
		cells = append(cells, join(words[first:end]))
	}
	if len(cells) > 2 {
		cells[0].text = strings.TrimSuffix(cells[0].text, ":")
	}
	return cells
}

func (w word) isText() bool { return w.kind == number.Text }

func (w word) isName() bool { return w.isText() && !w.standsIn }

func (w word) isEntry() bool { return w.kind.IsEntry() || w.standsIn }

func (w word) isMark() bool {
	return w.isText() && !w.quoted && (number.IsBigM(w.text) || number.IsCross(w.text))
}

func (style labelStyle) endsLabelWith(w word) bool {
	return style == numbered || style == lettered && w.isMark()
}

// touches reports whether a single space parts two words without quotes.
func (w word) touches(next word) bool { return next.start == w.end+1 && !w.quoted && !next.quoted }

func join(words []word) word {
	switch len(words) {
	case 0:
		return word{}
	case 1:
		return words[0]
	}
	texts := make([]string, len(words))
	for i, w := range words {
		texts[i] = w.text
	}
	first, last := words[0], words[len(words)-1]
	span := draft.Span{From: first.span.From, To: last.span.To}
	return word{text: strings.Join(texts, " "), kind: number.Text, start: first.start, end: last.end, span: span}
}

// isData reports whether a line is mostly entries, after a label if it has one.
func isData(cells []word) bool {
	first := slices.IndexFunc(cells, func(w word) bool { return !w.isName() })
	if first < 0 {
		return false
	}
	entries, texts := cells[first:], 0
	for _, w := range entries {
		if w.isName() {
			texts++
		}
	}
	alternates := first > 0 && len(entries) > 2 && 2*texts+1 == len(entries) && strings.HasSuffix(cells[first-1].text, entries[1].text) // Site 1 Site 2
	return 2*texts <= len(entries) && !alternates
}
