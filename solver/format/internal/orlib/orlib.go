// Package orlib reads set-cover files in the layout of Beasley's OR-Library:
// the numbers of rows and columns; each column's cost; then, for each row, how
// many columns cover it, and those columns, counted from 1.
package orlib

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

// Read returns the matrix whose column j holds set j's cost in the rows that
// the set contains.
func Read(text string) (*draft.Draft, error) {
	s := &scanner{rest: text, line: 1}
	rows, cols := s.whole(1, solver.MaxSide), s.whole(1, solver.MaxCols)
	var costs []float64
	for len(costs) < cols && s.err == nil {
		costs = append(costs, s.cost())
	}
	d := &draft.Draft{Cols: cols}
	for col := range costs {
		d.ColLabels = append(d.ColLabels, strconv.Itoa(col+1)) // as the file knows them
	}
	for entries := 0; len(d.Rows) < rows && s.err == nil; {
		count := s.whole(0, cols)
		entries += count
		if err := draft.CheckShape(rows, cols, entries); err != nil {
			return nil, err
		}
		d.Lines = append(d.Lines, s.line)
		d.Rows = append(d.Rows, s.row(count, costs))
	}
	if extra := s.word(); extra != "" {
		s.fail(extra, message.New(`"{1}" comes after the last row`, draft.Excerpt(extra)))
	}
	return d, s.err
}

// A scanner keeps its first error, so that the layout reads straight through.
type scanner struct {
	rest string
	line int
	err  error
}

func (s *scanner) row(count int, costs []float64) []solver.Cell {
	row := make([]solver.Cell, 0, count)
	for len(row) < count && s.err == nil {
		col := s.whole(1, len(costs)) - 1
		row = append(row, solver.Cell{Col: col, Value: costs[col]})
	}
	slices.SortFunc(row, func(a, b solver.Cell) int { return a.Col - b.Col })
	return slices.Compact(row)
}

// whole returns the next number, or least after an error.
func (s *scanner) whole(least, most int) int {
	word := s.word()
	value, ok := number.Whole(word)
	if !ok || value < least || value > most {
		s.fail(word, message.New(`"{1}" is not a whole number from {2} to {3}`, draft.Excerpt(word), least, most))
		return least
	}
	return value
}

func (s *scanner) cost() float64 {
	word := s.word()
	value := number.Value(word, number.Point, 0)
	if math.IsNaN(value) {
		s.fail(word, number.Explain(word, number.Point))
	}
	return value
}

func (s *scanner) word() string {
	start := 0
	for start < len(s.rest) && s.rest[start] <= ' ' {
		start++
	}
	end := start
	for end < len(s.rest) && s.rest[end] > ' ' {
		end++
	}
	if end > start {
		s.line += strings.Count(s.rest[:start], "\n")
	}
	word := s.rest[start:end]
	s.rest = s.rest[end:]
	return word
}

func (s *scanner) fail(word string, cause message.Message) {
	if word == "" {
		cause = message.New("the file ends before its last row does")
	}
	if s.err == nil {
		s.err = &draft.Fault{Line: s.line, Text: draft.Excerpt(word), Cause: cause}
	}
}
