package delimited

import (
	"slices"
	"strings"
	"unicode/utf8"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// A block is rows of aligned text, with the line of headings above them.
type block struct {
	source  string
	heading *grid.Row // or nil
	rows    []grid.Row
}

// restoreBlanks puts each entry of aligned text under the heading above it,
// where some entries are left blank. Splitting at spaces cannot see those.
func restoreBlanks(g *grid.Grid, source string, account *draft.Account) (*grid.Grid, error) {
	var filled *grid.Grid
	copied := 0
	for start, end := 0, 0; start < len(g.Rows); start = end {
		b := blockAt(g.Rows[start:], source)
		end = start + b.size()
		place := b.findBlanks(account)
		if place == nil {
			continue
		}
		if filled == nil {
			filled = g.Blank()
		}
		if err := copyRows(filled, g.Rows[copied:start]); err != nil {
			return nil, err
		}
		if err := place(filled); err != nil {
			return nil, err
		}
		copied = end
	}
	if filled == nil {
		return g, nil
	}
	return filled, copyRows(filled, g.Rows[copied:])
}

func copyRows(to *grid.Grid, rows []grid.Row) error {
	for _, row := range rows {
		to.AddFrom(row, 0)
		if err := to.EndAs(row); err != nil {
			return err
		}
	}
	return nil
}

// blockAt returns the block that begins with the first row. It ends at a blank
// line, or at the next line of words.
func blockAt(rows []grid.Row, source string) block {
	isWords := func(row grid.Row) bool { return row.Tally().Entries() == 0 && row.Len() > 1 }
	b := block{source: source}
	if isWords(rows[0]) {
		b.heading, rows = &rows[0], rows[1:]
	}
	end := 0
	for end < len(rows) && !isWords(rows[end]) && (end == 0 || !rows[end].AfterGap) {
		end++
	}
	b.rows = rows[:end]
	return b
}

func (b block) size() int {
	if b.heading != nil {
		return len(b.rows) + 1
	}
	return len(b.rows)
}

// findBlanks returns a function that adds the block to a grid with its blanks,
// or nil if it has none or is not aligned.
func (b block) findBlanks(account *draft.Account) func(*grid.Grid) error {
	const enoughRows = 50
	if len(b.rows) < 2 {
		return nil
	}
	if b.lacksDiagonal() {
		account.Notice(message.New("Each row lacks the entry under its own name, so the diagonal was read as missing."))
		return b.addWithDiagonal
	}
	// Rows of one length have blanks only if each has as many, which a few rows show.
	first := b
	first.rows = b.rows[:min(len(b.rows), enoughRows)]
	isEven := !slices.ContainsFunc(b.rows, func(row grid.Row) bool { return row.Len() != b.rows[0].Len() })
	if isEven && first.measure(nil).count == b.rows[0].Len() {
		return nil
	}
	l := b.measure(b.headingWords())
	line, isAligned := b.firstBlank(l)
	if !isAligned || !b.setHeadings(&l) || isEven && b.heading == nil && !b.hasBlankDiagonal(l) {
		return nil
	}
	account.Notice(message.New("Entries were placed by how they line up. Blanks, as in line {1}, were read as missing entries.", line))
	return func(g *grid.Grid) error { return b.add(g, l) }
}

// hasBlankDiagonal is the one reason to doubt rows of equal length that have no headings.
func (b block) hasBlankDiagonal(l layout) bool {
	labelColumns := l.count - len(b.rows)
	for r, row := range b.rows {
		if slices.ContainsFunc(b.cellsOf(row), func(cell word) bool { return l.columnAt[cell.start] == labelColumns+r }) {
			return false
		}
	}
	return labelColumns == 0 || labelColumns == 1
}

// lineOf returns where a row's line begins in the source.
func (b block) lineOf(row grid.Row) int {
	end := row.Span(row.Filled() - 1).From
	return strings.LastIndexByte(b.source[:end], '\n') + 1
}

func (b block) headingWords() []word {
	if b.heading == nil {
		return nil
	}
	start := b.lineOf(*b.heading)
	line, _, _ := strings.Cut(b.source[start:], "\n")
	words, _ := appendWords(nil, line, start)
	return words
}

// cellsOf returns a row's cells with their places in the line.
func (b block) cellsOf(row grid.Row) []word {
	cells := make([]word, 0, row.Len())
	offset, column := b.lineOf(row), 0
	for col := range row.Len() {
		w := word{text: row.Text(col), kind: row.Kind(col), span: row.Span(col)}
		if w.span.To == 0 {
			continue
		}
		w.start = column + utf8.RuneCountInString(b.source[offset:w.span.From])
		w.end = w.start + utf8.RuneCountInString(b.source[w.span.From:w.span.To])
		offset, column = int(w.span.To), w.end
		cells = append(cells, w)
	}
	return cells
}

func (b block) add(g *grid.Grid, l layout) error {
	if b.heading != nil {
		addWords(g, l.headings)
		if err := g.EndAs(*b.heading); err != nil {
			return err
		}
	}
	for _, row := range b.rows {
		for _, cell := range b.cellsOf(row) {
			g.AddBlanks(l.columnAt[cell.start] - g.Open())
			g.AddAs(cell.text, cell.kind, cell.span)
		}
		g.AddBlanks(l.count - g.Open())
		if err := g.EndAs(row); err != nil {
			return err
		}
	}
	return nil
}

// lacksDiagonal knows a table of distances whose alignment was lost in copying:
// the headings are the rows' names, and each row is one entry short.
func (b block) lacksDiagonal() bool {
	if b.heading == nil || len(b.rows) < 3 || b.rows[0].Len() != len(b.rows) {
		return false
	}
	var names []string
	for _, row := range b.rows {
		if row.Len() != len(b.rows) || row.Kind(0) != number.Text {
			return false
		}
		names = append(names, row.Text(0))
	}
	return strings.HasSuffix(" "+b.heading.String(), " "+strings.Join(names, " "))
}

func (b block) addWithDiagonal(g *grid.Grid) error {
	words, headings := b.headingWords(), make([]word, 1+len(b.rows))
	for r, row := range slices.Backward(b.rows) {
		first := max(0, len(words)-len(strings.Fields(row.Text(0))))
		headings[1+r], words = join(words[first:]), words[:first]
	}
	headings[0] = join(words)
	addWords(g, headings)
	if err := g.EndAs(*b.heading); err != nil {
		return err
	}
	for r, row := range b.rows {
		g.AddFrom(row.Before(r+1), 0)
		g.AddBlanks(1)
		g.AddFrom(row, r+1)
		if err := g.EndAs(row); err != nil {
			return err
		}
	}
	return nil
}
