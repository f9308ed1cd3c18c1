package delimited

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
)

// A word is a run of characters between blanks.
type word struct {
	text       string
	kind       number.Kind
	quoted     bool
	start, end int // in characters, to tell what stands above what
	span       draft.Span
	// standsIn marks a text that takes the place of an entry: "12 km", "1:25", "M".
	standsIn bool
}

// splitSpaced takes a line whose cells have only blanks between them, so that
// a label of several words has to be put together again.
func (s *splitter) splitSpaced(line string, start int) error {
	var remark draft.Span
	s.words, remark = appendWords(s.words[:0], line, start)
	if remark.To > 0 {
		s.account.Remark(remark, draft.Comment)
	}
	if len(s.words) > grid.MaxRowLen {
		return grid.TooWide()
	}
	addWords(s.grid, s.cells())
	return nil
}

// cells groups the words of the line, as a row of entries or as a header.
func (s *splitter) cells() []word {
	if headings := joinRepeated(s.words); headings != nil && fitsAbove(headings, s.dataBelow(s.words)) {
		return headings
	}
	cells := s.labels.join(s.words)
	if !isData(cells) {
		if below := s.dataBelow(s.words); below != nil {
			return joinHeadings(s.words, below)
		}
		return s.words
	}
	if len(s.words) == 2 && s.words[0].isText() && s.words[0].start > 0 { // "Site 9", over the last block
		if headings := joinRightAligned(s.words, s.dataBelow(s.words)); headings != nil && headings[0].text == "" {
			return headings
		}
	}
	return cells
}

func addWords(g *grid.Grid, words []word) {
	for _, w := range words {
		g.AddAs(w.text, w.kind, w.span)
	}
}

// appendWords takes a line that begins at an offset of the source. It also
// returns the span of a comment that ends the line.
func appendWords(words []word, line string, offset int) (all []word, remark draft.Span) {
	end := offset + len(line)
	for column := 0; line != "" && len(words) <= grid.MaxRowLen; {
		if size := blankAt(line, 0); size > 0 {
			line, column = line[size:], column+1
			continue
		}
		if len(words) > 0 && words[len(words)-1].kind.IsEntry() && !number.IsDigit(line[0]) && isRemark(line) {
			remark = draft.SpanOf(end-len(line), end)
			break
		}
		w := word{start: column}
		var rest string
		w.text, rest, w.quoted = cutQuoted(line, ' ')
		if !w.quoted {
			size := 1
			for size < len(line) && blankAt(line, size) == 0 {
				size++
			}
			w.text, rest = line[:size], line[size:]
		}
		column += utf8.RuneCountInString(line[:len(line)-len(rest)])
		w.end, w.span = column, draft.SpanOf(end-len(line), end-len(rest))
		line = rest
		if w.classify() {
			words = append(words, w)
		}
	}
	return markStandIns(words), remark
}

// markStandIns joins each number to its unit, and marks the texts that are no
// part of a label.
func markStandIns(words []word) []word {
	if len(words) < 2 || !slices.ContainsFunc(words[1:], word.isText) {
		return words
	}
	isQuantity := func(i int) bool {
		return i+1 < len(words) && words[i].kind == number.Number && words[i].touches(words[i+1]) && number.IsCommonUnit(words[i+1].text)
	}
	quantities := 0
	for i := range words {
		if isQuantity(i) {
			quantities += len(words[i+1].text) // one "3 m" may be a row 3 and a column m
		}
	}
	marked := words[:0]
	for i := 0; i < len(words); i++ {
		w := words[i]
		if quantities > 1 && isQuantity(i) {
			w = join(words[i : i+2])
			i++
		}
		w.standsIn = w.isText() && (number.HasUnit(w.text) || number.IsTime(w.text))
		marked = append(marked, w)
	}
	if slices.ContainsFunc(marked, word.isEntry) {
		for i, w := range marked {
			marked[i].standsIn = w.standsIn || w.isMark()
		}
	}
	return marked
}

// classify trims the word and finds its kind. It returns false for mere punctuation.
func (w *word) classify() bool {
	w.kind = number.Classify(w.text)
	if w.kind == number.Number && number.IsDigit(w.text[len(w.text)-1]) || w.quoted {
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
