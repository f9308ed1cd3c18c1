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
// "Depot 1 Depot 2". What comes before the first is the corner.
func joinRepeated(words []word) (headings []word) {
	last := len(words) - 2
	for last > 0 && last > len(words)-4 && words[last].isText() && words[last-1].isText() && countWord(words, words[last-1].text) > 1 {
		last-- // "Sales Area 1"
	}
	if last < 2 || !words[last].isText() || words[last].standsIn || countWord(words, words[last].text) < 2 {
		return nil
	}
	size := len(words) - last
	start := len(words)
	for start >= size && words[start-size].text == words[last].text {
		start -= size
	}
	if slices.ContainsFunc(words[:start], word.isEntry) || start == last {
		return nil
	}
	if start > 0 {
		headings = append(headings, join(words[:start]))
	}
	for heading := range slices.Chunk(words[start:], size) {
		headings = append(headings, join(heading))
	}
	return headings
}

func countWord(words []word, text string) (count int) {
	for _, w := range words {
		if w.text == text {
			count++
		}
	}
	return count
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
