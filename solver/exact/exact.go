// Package exact finds a lightest cover, by branch and bound.
//
// A cover is one level for each column. Give each row a price. Then no cover
// weighs less than the sum of the prices plus, for each column, the least of
// (level − the prices of the rows under it). The search raises this bound by
// moving the prices, trims the levels that the bound rules out, and splits the
// range of a column where that is not enough. Floating point only steers: every
// bound is computed in whole numbers.
package exact

import (
	"context"
	"time"

	"dsmw/solver"
)

// Options adjust a search. The zero value searches to the end, silently.
type Options struct {
	// TimeLimit, if positive, ends the search early with the best cover so far.
	TimeLimit time.Duration
	// OnProgress is called with each better cover, and about ten times a second.
	OnProgress func(Result)
}

// A Result is the best cover known, with what is proved about it.
type Result struct {
	Picks      solver.Cover // heaviest first; they pass [solver.Matrix.Verify]
	Weight     float64
	LowerBound float64 // no cover weighs less
	// Optimal says that no cover is lighter. If the matrix's sums are not exact,
	// it says that none is lighter by more than [solver.Tolerance].
	Optimal bool
	Nodes   int // of the search tree, so far
	Elapsed time.Duration
}

// Solve searches for a lightest cover of m. A search that runs to its end gives
// the same picks every time.
//
// The result always holds a cover. If ctx ends first, the error is that of ctx;
// reaching the time limit is no error.
func Solve(ctx context.Context, m *solver.Matrix, options Options) (Result, error) {
	w := newWatch(ctx, options)
	p := newProblem(m)
	s := newSearch(p.grain, p.first)
	var open []*node
	w.result = func() Result { return p.result(s.best, s.lowerBound(open), s.nodes) }
	s.pulse = w.pulse
	w.pulse(true)

	open = []*node{p.root()}
	s.explore(&open)

	result := w.stamped()
	if result.Optimal {
		return result, nil
	}
	return result, w.err
}
