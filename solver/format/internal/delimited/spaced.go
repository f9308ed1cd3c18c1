package delimited

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
)

// A word is a run of characters between blanks.
type word struct {
	text       string
	kind       number.Kind
	quoted     bool
	start, end int // in characters, to tell what stands above what
}

// splitSpaced takes a line whose cells have only blanks between them, so that
// a label of several words has to be put together again.
func (s *splitter) splitSpaced(line string) error {
	s.words = appendWords(s.words[:0], line)
	if len(s.words) > grid.MaxRowLen {
		return grid.TooWide()
	}
	cells := s.words
	if isData(cells) {
		cells = joinLabel(cells, s.numberedLabels)
	} else if below := s.dataBelow(cells); below != nil {
		cells = joinHeadings(cells, below)
	}
	for _, cell := range cells {
		s.grid.AddAs(cell.text, cell.kind)
	}
	return nil
}

func appendWords(words []word, line string) []word {
	for column := 0; line != "" && len(words) <= grid.MaxRowLen; {
		if size := blankAt(line, 0); size > 0 {
			line, column = line[size:], column+1
			continue
		}
		if len(words) > 0 && words[len(words)-1].kind.IsEntry() && !number.IsDigit(line[0]) && isRemark(line) {
			break
		}
		w := word{start: column}
		var rest string
		if w.text, rest, w.quoted = cutQuoted(line, ' '); !w.quoted {
			end := 1
			for end < len(line) && blankAt(line, end) == 0 {
				end++
			}
			w.text, rest = line[:end], line[end:]
		}
		column += utf8.RuneCountInString(line[:len(line)-len(rest)])
		w.end, line = column, rest
		if w.classify() {
			words = append(words, w)
		}
	}
	return words
}

// classify trims the word and finds its kind. It returns false for mere punctuation.
func (w *word) classify() bool {
	if w.kind = number.Classify(w.text); w.kind == number.Number && number.IsDigit(w.text[len(w.text)-1]) || w.quoted {
		return true
	}
	w.text = number.Trim(strings.Trim(strings.TrimRight(w.text, ",;"), "|⎡⎢⎣⎤⎥⎦"))
	w.kind = number.Classify(w.text)
	sign, size := utf8.DecodeRuneInString(w.text)
	isSign := size == len(w.text) && unicode.Is(unicode.Sc, sign)
	return w.text != "" && w.text != `\` && !isSign // pandas ends a wrapped line with a backslash
}

// blankAt returns the size of the blank at line[i], or 0. A no-break or thin
// space before three digits groups thousands.
func blankAt(line string, i int) int {
	if b := line[i]; b <= ' ' {
		return 1
	} else if b < utf8.RuneSelf {
		return 0
	}
	r, size := utf8.DecodeRuneInString(line[i:])
	if !unicode.IsSpace(r) {
		return 0
	}
	after := line[i+size : min(len(line), i+size+4)]
	if i > 0 && number.IsDigit(line[i-1]) && len(after)-len(strings.TrimLeft(after, "0123456789")) == 3 {
		return 0
	}
	return size
}

// labelLength returns the number of words before the first entry.
func labelLength(words []word) int {
	if i := slices.IndexFunc(words, func(w word) bool { return w.kind != number.Text }); i >= 0 {
		return i
	}
	return len(words)
}

// isData reports whether a line is mostly entries, after a label if it has one.
func isData(words []word) bool {
	entries, texts := words[labelLength(words):], 0
	for _, w := range entries {
		if w.kind == number.Text {
			texts++
		}
	}
	alternates := len(entries) > 2 && 2*texts+1 == len(entries) && words[0].text == entries[1].text // "Site 1 Site 2"
	return len(entries) > 0 && 2*texts <= len(entries) && !alternates
}

func joinLabel(words []word, numbered bool) []word {
	length := labelLength(words)
	if length == 0 || words[0].quoted {
		return words
	}
	if numbered && length < len(words)-1 && words[length].start == words[length-1].end+1 {
		length++
	}
	words[length-1] = join(words[:length])
	words[length-1].text = strings.TrimSuffix(words[length-1].text, ":")
	return words[length-1:]
}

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

// joinNeighbours joins the words that have a single space between them.
func joinNeighbours(words []word) (cells []word) {
	first := 0
	for i := range words {
		if i+1 == len(words) || words[i+1].start > words[i].end+1 {
			cells, first = append(cells, join(words[first:i+1])), i+1
		}
	}
	return cells
}
