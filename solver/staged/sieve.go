package staged

import (
	"math"

	"dsmw/solver"
)

// A sieve tells which candidates of a stage can beat the plan, without running
// B for each.
//
// As a column's level rises, B makes the same picks until the level covers the
// row of one of them. So one run of B speaks for a whole span of levels, and
// when it gives up early the span is wide.
type sieve struct {
	s        *search
	columns  []sievedColumn
	touched  []int     // the columns that this stage has sieved
	repairer *repairer // nil unless the matrix is wide and sparse
}

type sievedColumn struct {
	known   float64 // the levels below this have been sieved
	hopeful []span
}

// In a span of levels, from ≤ level < to, B's picks weigh at least completion.
type span struct{ from, to, completion float64 }

// roundingRoom keeps a candidate that only the order of an inexact sum would shut out.
const roundingRoom = 1 + solver.Tolerance

func newSieve(s *search) *sieve {
	return &sieve{s: s, columns: make([]sievedColumn, s.m.Cols()), repairer: newRepairer(s.b)}
}

func (v *sieve) beginStage() {
	for _, col := range v.touched {
		v.columns[col] = sievedColumn{hopeful: v.columns[col].hopeful[:0]}
	}
	v.touched = v.touched[:0]
	if v.repairer != nil {
		v.repairer.beginStage()
	}
}

func (v *sieve) mayWin(col int, level float64) bool {
	column := &v.columns[col]
	if column.known <= level {
		v.extend(col, level)
	}
	for _, span := range column.hopeful {
		if span.from <= level && level < span.to {
			return level+span.completion < v.limit()
		}
	}
	return false
}

// limit only falls within a stage, so a level that is sieved out stays out.
func (v *sieve) limit() float64 {
	if v.s.scale.Exact {
		return v.s.planWeight
	}
	return math.Nextafter(v.s.planWeight*roundingRoom, solver.Missing())
}

func (v *sieve) extend(col int, through float64) {
	column := &v.columns[col]
	if column.known == 0 {
		v.touched = append(v.touched, col)
	}
	column.known = max(column.known, v.s.floor)
	for column.known <= through {
		from := column.known
		weight, to := v.complete(col, from)
		if weight < v.limit() {
			column.hopeful = append(column.hopeful, span{from, to, weight - from})
		}
		column.known = to
	}
}

// complete returns at most the weight of B's trial with col raised to level, and
// the level up to which that stays true of B's picks.
func (v *sieve) complete(col int, level float64) (weight, to float64) {
	if v.repairer.suits(col) {
		return v.repairer.complete(col, level)
	}
	picks, weight := v.s.b.complete(col, level, v.limit())
	to = solver.Missing()
	for _, pick := range picks {
		to = min(to, v.s.units(solver.Entry{Row: pick.Row, Col: col}))
	}
	return weight, to
}
