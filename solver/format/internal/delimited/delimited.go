// Package delimited splits text into cells: CSV and its kin, Markdown tables,
// and matrices as programs print them.
package delimited

import (
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
)

// Split returns the cells of text, whose lines end in "\n". The separator is a
// character, a space for any white space, or 0 to detect it. Whatever is changed
// in the text keeps its length, so that the cells' spans hold for the original.
// A separator is detected at once if it gives cells that areRecords accepts.
func Split(text string, separator byte, areRecords func(*grid.Grid) bool, account *draft.Account) (*grid.Grid, error) {
	text, hinted := cutSeparatorHint(plainBars(text))
	if separator == 0 {
		separator = hinted
	}
	if separator != ';' {
		text = breakOneLine(text, account)
	}
	sample := sampleOf(text)
	comments := hasComments(sample)
	if separator == 0 {
		separator = detectSeparator(sample, comments, areRecords)
	}
	s := newSplitter(text, separator)
	s.comments, s.account = comments, account
	if separator == ' ' {
		s.labels = detectLabeller(sample)
	}
	if err := s.run(); err != nil {
		return nil, err
	}
	if separator == ',' {
		noticeSplitNumber(s.grid, account)
	}
	g := s.grid
	if separator == ' ' {
		var err error
		g, err = restoreBlanks(g, text, account)
		if err != nil {
			return nil, err
		}
	}
	return unwrap(g, s.blocks, account)
}

// SplitVerbatim is [Split] for a table with nothing around it. No line is
// skipped, and quoted cells keep their blanks.
func SplitVerbatim(text string, separator byte) (*grid.Grid, error) {
	s := newSplitter(text, separator)
	s.verbatim = true
	return s.grid, s.run()
}

type splitter struct {
	rest      string
	size      int // of the whole text
	line      int
	separator byte
	comments  bool // whether #, % and // begin comments
	labels    labeller
	verbatim  bool

	grid    *grid.Grid
	words   []word
	blocks  []int  // the first row under each heading "Columns 1 through 8"
	rule    string // the last rule that was skipped
	account *draft.Account
}

func newSplitter(text string, separator byte) *splitter {
	cells := min(strings.Count(text, string(rune(separator)))+strings.Count(text, "\n")+1, len(text)/2+1)
	s := &splitter{rest: text, size: len(text), account: &draft.Account{}, separator: separator, grid: grid.New(cells, len(text))}
	s.grid.Separator = separator
	return s
}

// offset returns where a tail of the text begins.
func (s *splitter) offset(tail string) int { return s.size - len(tail) }

func (s *splitter) run() error {
	for s.rest != "" {
		s.line++
		first := s.line
		line, after, _ := strings.Cut(s.rest, "\n")
		start := s.offset(s.rest)
		reason, err := s.skips(number.Trim(line))
		switch {
		case err != nil:
			return err
		case reason != 0:
			s.account.Remark(draft.SpanOf(start, start+len(line)), reason)
			s.rest = after
			continue
		case s.separator == ' ':
			s.rest = after
			err = s.splitSpaced(line, start)
		case s.separator == '|':
			s.rest = after
			s.splitBarred(line, start)
		default:
			s.splitRecord()
		}
		if err != nil {
			return err
		}
		if err := s.grid.EndRow(first); err != nil {
			return err
		}
	}
	return nil
}
