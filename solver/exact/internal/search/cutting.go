package search

import (
	"dsmw/solver/exact/internal/bound"
	"dsmw/solver/exact/internal/cut"
	"dsmw/solver/exact/internal/node"
)

// SolveLinear is [Search.Settle] with the simplex method in place of the ascent. It also
// reports whether that came to its end before workLimit.
func (s *Search) SolveLinear(n *node.Node, workLimit int) (alive, isSolved bool) {
	defer s.releaseBuffers(len(n.Rows))
	for s.isOpen(n) {
		isSolved = s.linear.Solve(n, s.Cutoff, s.Granularity, workLimit)
		if s.Stopped {
			return true, false
		}
		bound := s.applyPrices(n)
		if n.Bound > s.Cutoff || !isSolved {
			return n.Bound <= s.Cutoff, false
		}
		s.Relaxation.Fix(n, s.Cutoff-bound, (s.Cutoff-bound)/4, false)
		if !s.Presolver.Presolve(n) || !s.isOpen(n) {
			break
		}
		cutoff := s.Cutoff
		if s.GreedyCover(n); cutoff == s.Cutoff {
			return true, true
		}
	}
	return false, false
}

// AddCuts gives a settled node the cuts that its primal values violate, in the place of
// those that have no use. It reports whether it found any.
func (s *Search) AddCuts(n *node.Node, seed uint64) (found bool) {
	defer s.releaseBuffers(len(n.Rows))
	s.Work += s.layout.Narrow(n, isInUse)
	cuts, shortfalls := s.separator.Separate(n, s.Recorder, seed)
	if len(shortfalls) == 0 {
		return false
	}
	rows := make([]node.Row, len(shortfalls))
	for i, shortfall := range shortfalls {
		rows[i].Subgradient = bound.FirstSubgradient(cuts.List[i].Need, shortfall)
	}
	const workPerStep = 20
	s.Work += workPerStep * len(cuts.Steps)
	n.AddCounts(cuts, rows)
	return true
}

// releaseBuffers gives up what the simplex method and the separator needed for many rows.
// That is kilobytes for each, and every thread would come to hold its own.
func (s *Search) releaseBuffers(rows int) {
	const maxKeptRows = 4000
	if rows > maxKeptRows {
		s.linear = bound.Linear{Meter: &s.Meter}
		s.separator = cut.Separator{Meter: &s.Meter}
	}
}

// isInUse reports whether a cut has a price, or is about to get one.
func isInUse(count node.Row) bool { return count.Price > 0 || count.Subgradient > 0 }

// narrowingShare of the entries that its counts were made for is where a node narrows them.
const narrowingShare = 0.4

// narrowCounts drops what a node that has shrunk no longer needs of its counts.
func (s *Search) narrowCounts(n *node.Node) {
	if n.Counts != nil && float64(len(n.Entries)) < narrowingShare*float64(n.Counts.Entries) {
		s.Work += s.layout.Narrow(n, isInUse)
		if n.Counts != nil {
			n.Counts.IsLocal = true
		}
	}
}
