package dominance

import (
	"slices"

	"dsmw/solver/exact/internal/node"
	"dsmw/solver/internal/work"
)

const (
	// The tests are too dear to try blindly, unless the rows and the columns are this short on average.
	shortRow    = 12
	shortColumn = 50
	// Else so many sampled columns must dominate leastDominated others, as prices remove a few for less.
	samples        = 6
	leastDominated = 3
)

// looksPromising reports whether the tests are likely to pay. That takes O(rows + columns)
// for each sample, as a rule.
func (r *reducer) looksPromising() bool {
	if len(r.Entries) <= min(shortRow*len(r.Rows), shortColumn*len(r.Columns)) {
		return true
	}
	costs := slices.Repeat([]node.Cost{node.Infinity}, len(r.Rows))
	dominated := 0
	for sample := range samples {
		own := (2*sample + 1) * len(r.Columns) / (2 * samples)
		entries := r.Column(r.Columns[own])
		for _, e := range entries {
			costs[e.Row] = e.Cost &^ node.Excluded
		}
		r.Work += 2*len(entries) + work.PerColumn*len(r.Columns)
		for i, c := range r.Columns {
			if i != own && dominates(costs, r.Column(c)) {
				dominated++
			}
			if dominated == leastDominated {
				return true
			}
		}
		for _, e := range entries {
			costs[e.Row] = node.Infinity
		}
	}
	return false
}

// dominates reports whether a column, given as its cost for each row, covers each row of
// another for no more. A single row says too little.
func dominates(costs []node.Cost, entries []node.Entry) bool {
	isCheaper := func(e node.Entry) bool { return e.Cost&^node.Excluded < costs[e.Row] }
	return len(entries) > 1 && !slices.ContainsFunc(entries, isCheaper)
}
