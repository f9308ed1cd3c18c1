package setcover

import (
	"slices"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/message"
)

// Problem returns the word after "p" in a file of DIMACS or PACE, or "".
func Problem(text string) string {
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		if line == "" || isComment(line) {
			continue
		}
		if words := strings.Fields(line[:min(len(line), 80)]); len(words) >= 4 && len(words) <= 5 && words[0] == "p" && isProblemLine(words) {
			return words[1]
		}
		break
	}
	return ""
}

// isProblemLine tells "p hs 5 4" from a row that is labelled p.
func isProblemLine(words []string) bool {
	return slices.Contains(strings.Fields("hs ds edge col cnf wcnf sp max min asn td tw vc cep ocr"), words[1])
}

func isComment(line string) bool { return strings.HasPrefix(line, "c") }

// pace reads "p hs n m" and m sets to hit with n elements, or "p ds n m" and the
// m edges of a graph, in which a vertex covers itself and its neighbours.
func (s *scanner) pace() *draft.Draft {
	s.hasComments = true
	start, problem := s.word(), s.word()
	switch {
	case start == "p" && problem == "hs":
		return s.hittingSet()
	case start == "p" && problem == "ds":
		return s.dominatingSet()
	}
	s.fail(start, message.New(`a PACE file begins with "p hs" or "p ds"`))
	return nil
}

func (s *scanner) hittingSet() *draft.Draft {
	cols, rows := s.size(1, solver.MaxCols), s.size(1, solver.MaxSide)
	d := &draft.Draft{Cols: cols}
	for len(d.Rows) < rows && s.err == nil {
		s.addRow(d, s.members(toLineEnd, cols, len(d.Rows), draft.None), nil)
	}
	return d
}

func (s *scanner) dominatingSet() *draft.Draft {
	vertices, edges := s.size(1, solver.MaxSide), s.size(0, solver.MaxEntries)
	d := &draft.Draft{Cols: vertices, Rows: make([][]solver.Cell, vertices)}
	for v := range vertices {
		s.add(d, v, solver.Cell{Col: v, Value: 1})
	}
	vertex := func() int {
		v := s.whole(1, vertices) - 1
		s.emit(draft.Item{Role: draft.Label, Row: v, Col: draft.None})
		return v
	}
	for ; edges > 0 && s.err == nil; edges-- {
		u := vertex()
		isAlone := s.atLineEnd()
		v := vertex()
		if isAlone || !s.atLineEnd() {
			s.fail(s.last, message.New("an edge is two vertices on a line"))
		}
		s.add(d, u, solver.Cell{Col: v, Value: 1})
		s.add(d, v, solver.Cell{Col: u, Value: 1})
	}
	for v, row := range d.Rows {
		slices.SortFunc(row, func(a, b solver.Cell) int { return a.Col - b.Col })
		d.Rows[v] = slices.Compact(row)
	}
	return d
}
