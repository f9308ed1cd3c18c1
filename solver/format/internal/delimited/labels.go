package delimited

import (
	"slices"
	"strings"

	"dsmw/solver/format/internal/number"
)

// A labelStyle says which words make one label, where spaces also separate cells.
type labelStyle uint8

const (
	phrases  labelStyle = iota // Mill Lane 12 50
	numbered                   // Site 1 12 50
	pairs                      // a X 12, in the long form
)

// detectLabelStyle takes a number into a label where all labels would else be
// the same, or the rows ragged.
func detectLabelStyle(sample string) labelStyle {
	names, firsts, lengths, numberedLengths := map[string]bool{}, map[string]bool{}, map[int]bool{}, map[int]bool{}
	rows, triples, tight := 0, 0, false
	for line := range strings.Lines(sample) {
		words := appendWords(nil, line)
		cells := phrases.join(words)
		if !isData(cells) || cells[0].kind != number.Text || !cells[len(cells)-1].kind.IsEntry() || isComment(line) {
			continue
		}
		rows++
		if len(words) == 3 && words[1].kind == number.Text {
			triples++
		}
		for i := 2; i < len(cells); i++ {
			tight = tight || cells[i-1].touches(cells[i])
		}
		names[cells[0].text], firsts[words[0].text] = true, true
		lengths[len(cells)], numberedLengths[len(numbered.join(words))] = true, true
	}
	switch {
	case rows > 1 && triples == rows && len(firsts) > 1 && len(firsts) < rows:
		return pairs
	case rows > 1 && len(numberedLengths) == 1 && (len(names) == 1 || len(lengths) > 1 && !tight):
		return numbered
	}
	return phrases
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
		for end < len(words) && words[end-1].isText() && words[end].isText() && words[end-1].touches(words[end]) {
			end++
		}
		if style == numbered && first == 0 && end+1 < len(words) && words[0].isText() && words[end-1].touches(words[end]) {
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
	return word{text: strings.Join(texts, " "), kind: number.Text, start: words[0].start, end: words[len(words)-1].end}
}

// isData reports whether a line is mostly entries, after a label if it has one.
func isData(cells []word) bool {
	first := slices.IndexFunc(cells, func(w word) bool { return !w.isText() })
	if first < 0 {
		return false
	}
	entries, texts := cells[first:], 0
	for _, w := range entries {
		if w.isText() {
			texts++
		}
	}
	alternates := first > 0 && len(entries) > 2 && 2*texts+1 == len(entries) && strings.HasSuffix(cells[first-1].text, entries[1].text) // Site 1 Site 2
	return 2*texts <= len(entries) && !alternates
}
