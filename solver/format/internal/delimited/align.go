package delimited

import (
	"slices"
	"strings"
)

// dataBelow returns the cells of the row of entries under a line of words, or nil.
func (s *splitter) dataBelow(heading []word) []word {
	const reach = 3 // past a rule, a line of types, or the name of pandas' index
	rest := s.rest
	for i := 0; i < reach && len(heading) > 0; i++ {
		var line string
		line, rest, _ = strings.Cut(rest, "\n")
		if cells := s.labels.join(wordsOf(line)); isData(cells) && cells[len(cells)-1].text != "--" {
			return cells
		}
	}
	return nil
}

// joinHeadings groups the words of a header into one cell for each column below.
func joinHeadings(words, below []word) []word {
	if cells := joinRightAligned(words, below); cells != nil {
		return cells
	}
	if cells := joinNeighbours(words); len(cells) > 1 && fitsAbove(cells, below) {
		return cells
	}
	return words
}

// fitsAbove allows for a header that has no cell above the labels.
func fitsAbove(headings, below []word) bool {
	return len(headings) == len(below) || len(headings) == len(below)-1
}

// joinRepeated groups headings that each begin with the same word, as in
// "Client Depot 1 Depot 2 Supply". What comes before the first is the corner.
func joinRepeated(words []word) (headings []word) {
	const reach, longest = 4, 4 // in words: of the corner, and of a heading
	for start := range min(len(words), reach) {
		if !words[start].isName() {
			return nil
		}
		size := 1 + slices.IndexFunc(words[start+1:min(len(words), start+1+longest)], func(w word) bool { return w.text == words[start].text })
		if size < 2 {
			continue
		}
		if start > 0 {
			headings = append(headings, join(words[:start]))
		}
		stem, rest := words[start].text, words[start:]
		for ; len(rest) >= size && rest[0].text == stem; rest = rest[size:] {
			headings = append(headings, join(rest[:size]))
		}
		if slices.ContainsFunc(rest, func(w word) bool { return w.isEntry() || w.text == stem }) {
			return nil
		}
		return append(headings, rest...)
	}
	return nil
}

// joinRightAligned succeeds where each column but the first has a heading that
// ends where its entries do, as R and pandas print them.
func joinRightAligned(words, below []word) (cells []word) {
	for col, entry := range below {
		count := 0
		for count < len(words) && words[count].start < entry.end {
			count++
		}
		if col > 0 && (count == 0 || words[count-1].end != entry.end) {
			return nil
		}
		cells, words = append(cells, join(words[:count])), words[count:]
	}
	if len(words) > 0 || len(cells) < 2 {
		return nil
	}
	return cells
}

// joinNeighbours joins the words that have a single space between them.
func joinNeighbours(words []word) (cells []word) {
	first := 0
	for i := range words {
		if i+1 == len(words) || !words[i].touches(words[i+1]) {
			cells, first = append(cells, join(words[first:i+1])), i+1
		}
	}
	return cells
}
