// Package model reads the matrices in the data of modelling languages and of
// TSPLIB, each by its own rules. Nothing is computed.
package model

import (
	"cmp"
	"slices"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/grid"
	"dsmw/solver/format/internal/naming"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// mostTogether limits how many of the parameters that one statement gives together are read.
const mostTogether = 6

// A Table is a matrix of tokens, with its labels if it has any.
type Table struct {
	name                 string
	rowLabels, colLabels []token
	cells                [][]token
}

// choose returns the place of the user's choice, or else of the largest of the
// tables whose names speak of costs.
func choose(tables []*Table, language string, account *draft.Account) (int, error) {
	if len(tables) == 0 {
		return 0, message.New("this {1} text gives no matrix of numbers: paste the table alone, or save it as CSV", language)
	}
	rank := func(t *Table) int {
		switch {
		case naming.Matrix(t.name):
			return 2
		case naming.IsCoordinates(t.name):
			return 0
		}
		return 1
	}
	best := slices.MaxFunc(tables, func(a, b *Table) int { return cmp.Or(rank(a)-rank(b), a.size()-b.size()) })
	var names []string
	for _, t := range tables {
		names = append(names, t.name)
	}
	chosen, err := account.Choose(names, slices.Index(tables, best))
	if err != nil {
		return 0, err
	}
	account.Say(message.New(`"{1}" from {2}`, draft.Excerpt(names[chosen]), language))
	return chosen, nil
}

func (t *Table) size() int {
	if len(t.cells) == 0 {
		return 0
	}
	return len(t.cells) * len(t.cells[0])
}

// Name returns the name of the parameter.
func (t *Table) Name() string { return t.name }

// Grid returns the cells, and how many rows and columns of them are labels.
func (t *Table) Grid(source string) (g *grid.Grid, headerRows, labelColumns int, err error) {
	headerRows, labelColumns = min(len(t.colLabels), 1), min(len(t.rowLabels), 1)
	g = grid.New(t.size(), 0)
	lines := lineCounter{source: source, line: 1}
	addLabel := func(label token) { g.AddAs(label.text, number.Text, label.span) }
	if headerRows > 0 {
		g.AddBlanks(labelColumns)
		for _, label := range t.colLabels {
			addLabel(label)
		}
		err = g.EndRow(lines.at(t.colLabels))
	}
	for r := 0; r < len(t.cells) && err == nil; r++ {
		if labelColumns > 0 {
			addLabel(t.rowLabels[r])
		}
		for _, cell := range t.cells[r] {
			switch cell.text {
			case "", ".", "<>":
				g.AddAs("", number.Missing, cell.span)
			case "-": // It subtracts.
				g.AddAs(cell.text, number.Faulty, cell.span)
			default:
				g.AddMachine(cell.text, cell.span)
			}
		}
		err = g.EndRow(lines.at(t.cells[r]))
	}
	return g, headerRows, labelColumns, err
}

// A lineCounter finds the lines of rows that mostly come in the order of the source.
type lineCounter struct {
	source       string
	offset, line int
}

// at returns the line of the last of some tokens, or 0 if that lies behind.
func (c *lineCounter) at(tokens []token) int {
	last := 0
	for _, t := range tokens {
		last = max(last, int(t.span.From))
	}
	if last < c.offset {
		return 0
	}
	for ; c.offset < last; c.offset++ {
		if c.source[c.offset] == '\n' {
			c.line++
		}
	}
	return c.line
}

// folded lays a flat list out row by row.
func folded(source string, name token, values []token, rows, cols int) (*Table, error) {
	if rows < 1 || cols < 1 || rows > len(values) || cols > len(values) || rows*cols != len(values) {
		return nil, draft.FaultAt(source, name.span, message.New("{1} entries do not fill a matrix of {2} × {3}", len(values), rows, cols))
	}
	return &Table{name: name.text, cells: slices.Collect(slices.Chunk(values, cols))}, nil
}

// hasSide reports whether a token is the number of rows or of columns.
func (t *Table) hasSide(size token) bool {
	side, isWhole := number.Whole(size.text)
	return isWhole && len(t.cells) > 0 && (side == len(t.cells) || side == len(t.cells[0]))
}

// notUnderstood refuses what could change a matrix's shape or values.
func notUnderstood(source string, tokens []token) error {
	span := draft.Span{From: tokens[0].span.From, To: tokens[len(tokens)-1].span.To}
	return draft.FaultAt(source, span, message.New(`"{1}" could change the matrix, and is not carried out: write the matrix out in full, or save it as CSV`, draft.Excerpt(source[span.From:span.To])))
}
