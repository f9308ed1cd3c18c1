package document

import (
	"math"
	"slices"
	"strconv"

	"dsmw/solver"
	"dsmw/solver/message"
	"dsmw/solver/problem"
	"dsmw/web/internal/stage"
)

// carried returns the problem of a matrix that was read anew, under those of an earlier one's
// conditions that fit it. It words the others.
func carried(old problem.Problem, to problem.Source) (p problem.Problem, lost []message.Message) {
	rows, cols := sidesOf(old.Matrix)
	newRows, newCols := sidesOf(to.Matrix)
	rows.match(newRows)
	cols.match(newCols)
	for row := range old.Matrix.Rows() {
		for col, value := range old.Matrix.Row(row) {
			if e := (solver.Entry{Row: rows.to[row], Col: cols.to[col]}); e.Row != stage.Gone && e.Col != stage.Gone {
				vote := -1
				if to.Matrix.Value(e) == value {
					vote = 1
				}
				rows.likeness[row] += vote
				cols.likeness[col] += vote
			}
		}
	}
	p, lost = old.MovedTo(to, rows.place, cols.place)
	if !rows.isMostlyKept() { // It is another problem, which the limits were not meant for.
		lost = append(lost, problem.Problem{Source: old.Source, Limits: p.Limits}.Conditions()...)
		p.Limits = solver.Limits{}
	}
	p, blocking := p.Relaxed()
	return p, append(lost, blocking...)
}

// A side is the rows of a matrix, or its columns, and where each is in another matrix.
type side struct {
	labels     []string
	signatures []string // of each one's entries
	to         []int
	isByLabel  bool
	likeness   []int // how many more of each one's entries are the same there than are not
}

func sidesOf(m *solver.Matrix) (rows, cols *side) {
	const multiplier = 1_000_003
	rowSums, colSums := make([]uint64, m.Rows()), make([]uint64, m.Cols())
	for row := range m.Rows() {
		for col, value := range m.Row(row) {
			bits := math.Float64bits(value)
			bits ^= bits >> 32 // Round numbers differ only in their high bits.
			rowSums[row] = (rowSums[row]+uint64(col))*multiplier + bits
			colSums[col] = (colSums[col]+uint64(row))*multiplier + bits
		}
	}
	rowLabels, colLabels := m.Labels()
	return newSide(rowLabels, rowSums), newSide(colLabels, colSums)
}

func newSide(labels []string, sums []uint64) *side {
	s := &side{labels: labels, likeness: make([]int, len(sums))}
	for _, sum := range sums {
		s.signatures = append(s.signatures, strconv.FormatUint(sum, 36))
	}
	return s
}

// match finds each line by its label. Where there are none, it finds a line by its
// entries, and else takes it to follow the line that it followed.
func (s *side) match(other *side) {
	keys, otherKeys := s.signatures, other.signatures
	if s.isByLabel = s.labels != nil && other.labels != nil; s.isByLabel {
		keys, otherKeys = s.labels, other.labels
	}
	free := map[string][]int{}
	for place, key := range otherKeys {
		free[key] = append(free[key], place)
	}
	s.to = slices.Repeat([]int{stage.Gone}, len(keys))
	isTaken := make([]bool, len(otherKeys))
	for line, key := range keys {
		if places := free[key]; len(places) > 0 {
			s.to[line], free[key] = places[0], places[1:]
			isTaken[places[0]] = true
		}
	}
	for line, next := 0, 0; line < len(keys) && !s.isByLabel; line++ {
		if s.to[line] == stage.Gone && next < len(isTaken) && !isTaken[next] {
			s.to[line], isTaken[next] = next, true
		}
		if s.to[line] != stage.Gone {
			next = s.to[line] + 1
		}
	}
}

// place believes a match without labels only if at least half of the line's entries bear it out.
func (s *side) place(line int) int {
	if !s.isByLabel && s.likeness[line] < 0 {
		return stage.Gone
	}
	return s.to[line]
}

func (s *side) isMostlyKept() bool {
	kept := 0
	for line := range s.to {
		if s.place(line) != stage.Gone {
			kept++
		}
	}
	return 2*kept >= len(s.to)
}
