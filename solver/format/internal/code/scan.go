package code

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// maxDepth limits the nesting of brackets.
const maxDepth = 32

type scanner struct {
	*tree
	at   int
	open []id // the lists that are not yet closed
	last id   // the last node in the innermost of them
	gap  gap  // what has come since
}

// scan builds the tree of a text. The root is a list of all that stands outside
// brackets. After an error, the tree holds what came before it.
func scan(text string) (*tree, error) {
	s := &scanner{tree: &tree{text: text, line: 1}, open: []id{root}}
	s.nodes = append(make([]node, 0, min(strings.Count(text, ",")+2*strings.Count(text, "[")+16, grid.MaxCells)), node{kind: list})
	var err error
	for s.at < len(text) && err == nil {
		err = s.step()
	}
	if err == nil && len(s.open) > 1 {
		err = s.fault(s.open[len(s.open)-1], message.New("this bracket is never closed"))
	}
	for _, n := range s.open {
		s.nodes[n].next = id(len(s.nodes))
	}
	return s.tree, err
}

func (s *scanner) step() error {
	if len(s.nodes) > grid.MaxCells {
		return grid.TooLarge()
	}
	rest := s.text[s.at:]
	switch b := rest[0]; {
	case number.IsDigit(b):
		return s.word()
	case b == '\n':
		s.separate(newline)
	case b <= ' ':
		s.separate(space)
	case b == ',' || b == ';':
		s.punctuate(b)
	case strings.HasPrefix(rest, "(*"):
		s.skipPast("*)")
	case strings.HasPrefix(rest, "/*"):
		s.skipPast("*/")
	case b == '#' || b == '%' || strings.HasPrefix(rest, "//") && !isPostfixTranspose(rest):
		s.skipComment(lineLength(rest))
	case isOpener(b):
		return s.openList(s.at)
	case isCloser(b):
		return s.closeList(b)
	case b == '"' || b == '\'' && (s.gap != 0 || s.last == root || s.nodes[s.last].kind == key):
		return s.quoted()
	case keyMark(rest) > 0:
		s.at += keyMark(rest)
		if s.last != root && s.nodes[s.last].kind != list {
			s.nodes[s.last].kind = key
		}
	default:
		return s.word()
	}
	return nil
}

func (s *scanner) separate(g gap) {
	s.gap |= g
	s.at++
}

// punctuate notes a comma or a semicolon, and an entry that is left out before it.
func (s *scanner) punctuate(b byte) {
	inList := len(s.open) > 1
	if inList && b == ',' && (s.last == root || s.gap&(comma|semicolon) != 0) || inList && b == ';' && s.gap&semicolon != 0 && !s.closesNext() {
		s.add(hole, s.at, s.at)
	}
	if b == ',' {
		s.separate(comma)
	} else {
		s.separate(semicolon)
	}
}

func (s *scanner) closesNext() bool { return s.at+1 < len(s.text) && isCloser(s.text[s.at+1]) }

func (s *scanner) skipPast(end string) {
	if i := strings.Index(s.text[s.at+2:], end); i >= 0 {
		s.skipComment(i + 2 + len(end))
	} else {
		s.skipComment(len(s.text) - s.at)
	}
	s.gap |= space
}

func (s *scanner) skipComment(length int) {
	s.comments = append(s.comments, draft.SpanOf(s.at, s.at+length))
	s.at += length
}

func (s *scanner) add(k kind, start, end int) {
	s.last = id(len(s.nodes))
	s.nodes = append(s.nodes, node{start: int32(start), end: int32(end), next: s.last + 1, kind: k, before: s.gap})
	s.gap = 0
}

// openList opens a list at the bracket under the cursor. Its name begins at start.
func (s *scanner) openList(start int) error {
	s.at++
	s.add(list, start, s.at)
	s.open = append(s.open, s.last)
	if len(s.open) > maxDepth+1 {
		return s.fault(s.last, message.New("brackets are nested past the limit of {1}", maxDepth))
	}
	s.last = root
	return nil
}

func (s *scanner) closeList(closer byte) error {
	inner := s.open[len(s.open)-1]
	s.at++
	if inner == root && closer == ')' { // "a)" numbers an exercise
		return nil
	}
	if inner == root || strings.IndexByte("([{", s.bracket(inner)) != strings.IndexByte(")]}", closer) {
		return &draft.Fault{Line: s.lineAt(s.at - 1), Cause: message.New(`"{1}" closes no bracket`, string(rune(closer)))}
	}
	s.nodes[inner].next = id(len(s.nodes))
	s.open, s.last, s.gap = s.open[:len(s.open)-1], inner, 0
	return nil
}

// quoted takes a string. A quote that is not closed on its line is prose.
func (s *scanner) quoted() error {
	for end := s.at + 1; end < len(s.text) && s.text[end] != '\n'; end++ {
		if s.text[end] == '\\' && !strings.HasPrefix(s.text[end:], "\\\n") {
			end++
		} else if s.text[end] == s.text[s.at] {
			s.add(quoted, s.at, end+1)
			s.at = end + 1
			return nil
		}
	}
	s.add(word, s.at, s.at+lineLength(s.text[s.at:]))
	s.at = int(s.nodes[s.last].end)
	return nil
}

func (s *scanner) word() error {
	start := s.at
	if r, size := utf8.DecodeRuneInString(s.text[start:]); unicode.IsSpace(r) {
		s.at, s.gap = start+size, s.gap|space
		return nil
	}
	for s.at++; s.at < len(s.text) && !s.endsWord(); {
		s.at++
	}
	if s.at < len(s.text) && isOpener(s.text[s.at]) && !strings.HasPrefix(s.text[s.at:], "(*") {
		return s.openList(start)
	}
	if rest := s.text[s.at:]; s.text[start:s.at] == "..." && s.continuesLine(rest) {
		s.at = min(len(s.text), s.at+lineLength(rest)+1)
		s.gap |= space
		return nil
	}
	s.add(word, start, s.at)
	return nil
}

func (s *scanner) endsWord() bool {
	rest := s.text[s.at:]
	switch b := rest[0]; {
	case number.IsDigit(b) || b == '.':
		return false
	case b <= ' ' || b == ',' || b == ';' || b == '"' || b == '#' || isOpener(b) || isCloser(b):
		return true
	case b == ':': // the range 1:4 is one word
		isRange := len(rest) > 1 && number.IsDigit(rest[1]) && number.IsDigit(s.text[s.at-1]) && s.bracket(s.open[len(s.open)-1]) != '{'
		return !isRange
	}
	return keyMark(rest) > 0 || strings.HasPrefix(rest, "\u00a0")
}

// continuesLine tells MATLAB's "..." at the end of a line from NumPy's, which
// stands for entries, and lies deeper or on a line of its own.
func (s *scanner) continuesLine(rest string) bool {
	rest = strings.TrimLeft(rest, " \t")
	if rest != "" && rest[0] != '\n' && rest[0] != '%' || s.gap&newline != 0 {
		return false
	}
	return len(s.open) < 3 || s.bracket(s.open[len(s.open)-2]) != '['
}

// isPostfixTranspose knows Mathematica's "// Transpose".
func isPostfixTranspose(text string) bool {
	return strings.HasPrefix(strings.TrimLeft(text[2:], " "), "Transpose")
}

func isOpener(b byte) bool { return b == '[' || b == '{' || b == '(' }
func isCloser(b byte) bool { return b == ']' || b == '}' || b == ')' }

// keyMark returns the length of the mark between a name and its value, or 0.
func keyMark(text string) int {
	switch {
	case strings.HasPrefix(text, "<-") || strings.HasPrefix(text, "->") || strings.HasPrefix(text, "=>"):
		return 2
	case text[0] == ':' || text[0] == '=':
		return 1
	}
	return 0
}

func lineLength(text string) int {
	if i := strings.IndexByte(text, '\n'); i >= 0 {
		return i
	}
	return len(text)
}
