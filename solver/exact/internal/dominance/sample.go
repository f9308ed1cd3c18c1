package dominance

import (
	"slices"

	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/work"
)

const (
	// Rows with more entries than sparseRow, on average, make the tests too dear to try blindly.
	sparseRow = 12
	samples   = 6
)

// looksPromising reports whether the rows are short, or else whether one of a few columns
// dominates the middle of another. That takes O(rows + columns) for each, as a rule.
func (r *reducer) looksPromising() bool {
	if len(r.Entries) <= sparseRow*len(r.Rows) {
		return true
	}
	costs := slices.Repeat([]node.Cost{node.Infinity}, len(r.Rows))
	for sample := range samples {
		own := (2*sample + 1) * len(r.Columns) / (2 * samples)
		entries := r.Column(r.Columns[own])
		for _, e := range entries {
			costs[e.Row] = e.Cost &^ node.Excluded
		}
		r.Work += 2*len(entries) + work.PerColumn*len(r.Columns)
		for i, c := range r.Columns {
			if i != own && dominatesMiddle(costs, r.Column(c)) {
				return true
			}
		}
		for _, e := range entries {
			costs[e.Row] = node.Infinity
		}
	}
	return false
}

// dominatesMiddle reports whether a column, given as its cost for each row, covers the lower
// half of another for no more. A single row says too little.
func dominatesMiddle(costs []node.Cost, entries []node.Entry) bool {
	height := node.HeightOf(entries, int32(len(entries)+1)/2)
	for k, e := range entries {
		if e.Cost&^node.Excluded > height {
			return k > 1
		}
		if costs[e.Row] > height {
			return false
		}
	}
	return len(entries) > 1
}
