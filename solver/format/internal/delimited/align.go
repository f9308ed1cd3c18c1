package delimited

import "strings"

// dataBelow returns the cells of the row of entries under a line of words, or nil.
func (s *splitter) dataBelow(heading []word) []word {
	const reach = 3 // past a rule, a line of types, or the name of pandas' index
	rest := s.rest
	for i := 0; i < reach && len(heading) > 0; i++ {
		var line string
		line, rest, _ = strings.Cut(rest, "\n")
		if cells := s.labels.join(appendWords(nil, line)); isData(cells) && cells[len(cells)-1].text != "--" {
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
	fits := func(cells []word) bool { return len(cells) == len(below) || len(cells) == len(below)-1 }
	if cells := joinNeighbours(words); len(cells) > 1 && fits(cells) {
		return cells
	}
	return words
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
