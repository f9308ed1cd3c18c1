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
	s       *search
	columns []sievedColumn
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
	return &sieve{s, make([]sievedColumn, s.m.Cols())}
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
	s, column := v.s, &v.columns[col]
	column.known = max(column.known, s.floor)
	for column.known <= through {
		from, to := column.known, solver.Missing()
		picks, weight := s.b.complete(col, from, v.limit())
		for _, pick := range picks {
			to = min(to, s.units(solver.Entry{Row: pick.Row, Col: col}))
		}
		if weight < v.limit() {
			column.hopeful = append(column.hopeful, span{from, to, weight - from})
		}
		column.known = to
	}
}
