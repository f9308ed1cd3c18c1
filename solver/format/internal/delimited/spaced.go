package delimited

import (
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
	cells := s.labels.join(s.words)
	if !isData(cells) {
		cells = s.words
		if below := s.dataBelow(cells); below != nil {
			cells = joinHeadings(cells, below)
		}
	} else if len(s.words) == 2 && s.words[0].isText() && s.words[0].start > 0 { // "Site 9", over the last block
		if headings := joinRightAligned(s.words, s.dataBelow(s.words)); headings != nil && headings[0].text == "" {
			cells = headings
		}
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
