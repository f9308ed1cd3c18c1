package setcover

import (
	"errors"
	"math"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// A scanner keeps its first error, so that a layout reads straight through.
type scanner struct {
	text        string
	at, line    int
	last        string // the word before at
	hasComments bool
	err         error
	yield       func(draft.Item) bool // or nil
	asSize      draft.Omission

	list                    []int
	entries, records, lined int
}

var errStopped = errors.New("no more items are wanted")

func newScanner(text string) *scanner {
	return &scanner{text: text, line: 1, asSize: draft.Omission{Reason: draft.Size}}
}

// emit reports the last word as an item.
func (s *scanner) emit(item draft.Item) {
	item.Span = draft.SpanOf(s.at-len(s.last), s.at)
	if s.yield != nil && s.err == nil && !s.yield(item) {
		s.err = errStopped
	}
}

func (s *scanner) size(least, most int) int {
	size := s.whole(least, most)
	s.emit(draft.Item{}.Omitted(&s.asSize))
	return size
}

// whole returns the next number, or least after an error.
func (s *scanner) whole(least, most int) int {
	word := s.word()
	value, refusal, ok := number.WholeIn(word, least, most)
	if !ok {
		s.fail(word, refusal)
		return least
	}
	return value
}

func (s *scanner) cost(col int) float64 {
	word := s.word()
	value := number.Value(word, number.Point, 0)
	if math.IsNaN(value) {
		s.fail(word, number.Explain(word, number.Point))
	}
	s.emit(draft.Item{Role: draft.Entry, Row: draft.None, Col: col})
	return value
}

func (s *scanner) word() string {
	start, lines := s.at, 0
	for start < len(s.text) {
		beginsLine := start == 0 || lines > 0
		if s.hasComments && beginsLine && isComment(s.text[start:]) {
			line, _, _ := strings.Cut(s.text[start:], "\n")
			start += len(line)
			continue
		}
		if s.text[start] > ' ' {
			s.line += lines
			break
		}
		if s.text[start] == '\n' {
			lines++
		}
		start++
	}
	for s.at = start; s.at < len(s.text) && s.text[s.at] > ' '; {
		s.at++
	}
	s.last = s.text[start:s.at]
	return s.last
}

func (s *scanner) atLineEnd() bool {
	next := s.at
	for next < len(s.text) && s.text[next] <= ' ' && s.text[next] != '\n' {
		next++
	}
	return next == len(s.text) || s.text[next] == '\n'
}

// endHeader counts the sizes as one more record that should end with its line.
func (s *scanner) endHeader() {
	s.records++
	if s.atLineEnd() {
		s.lined++
	}
}

func (s *scanner) end() {
	if extra := s.word(); extra != "" {
		s.fail(extra, message.New(`"{1}" comes after the last row`, draft.Excerpt(extra)))
	}
}

func (s *scanner) fail(word string, cause message.Message) {
	if word == "" {
		cause = message.New("the file ends before its last row does")
	}
	if s.err == nil {
		s.err = &draft.Fault{Line: s.line, Text: draft.Excerpt(word), Cause: cause}
	}
}
