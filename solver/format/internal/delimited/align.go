package delimited

import (
	"strings"

	"dsmw/solver/format/internal/number"
)

// dataBelow returns the cells of the row of entries under a line of words, or nil.
func (s *splitter) dataBelow(heading []word) []word {
	const reach = 3 // past a rule, a line of types, or the name of pandas' index
	rest := s.rest
	for i := 0; i < reach && len(heading) > 0; i++ {
		var line string
		line, rest, _ = strings.Cut(rest, "\n")
		if words := appendWords(nil, line); isData(words) && words[len(words)-1].text != "--" {
			return joinLabel(words, s.numberedLabels)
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

// hasNumberedLabels reports whether the number after a label belongs to it, as
// in "Site 1": all labels would else be the same, or the rows ragged.
func hasNumberedLabels(sample string) bool {
	names, plain, joined := map[string]bool{}, map[int]bool{}, map[int]bool{}
	rows := 0
	for line := range strings.Lines(sample) {
		words := appendWords(nil, line)
		length := labelLength(words)
		if length == 0 || len(words) < length+2 || !isData(words) || isComment(line) || words[len(words)-1].kind == number.Text {
			continue
		}
		rows++
		names[join(words[:length]).text] = true
		plain[len(words)-length] = true
		joined[len(joinLabel(words, true))] = true
	}
	return rows > 1 && len(joined) == 1 && (len(names) == 1 || len(plain) > 1 && hasWideGaps(sample))
}

// hasWideGaps reports whether no two entries in the sample have a single space between them.
func hasWideGaps(sample string) bool {
	for line := range strings.Lines(sample) {
		words := appendWords(nil, line)
		for i := 1; i < len(words); i++ {
			if words[i].kind.IsEntry() && words[i-1].kind.IsEntry() && words[i].start == words[i-1].end+1 {
				return false
			}
		}
	}
	return true
}
