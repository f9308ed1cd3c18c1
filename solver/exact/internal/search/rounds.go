package search

import "dsmw/solver/exact/internal/node"

const (
	// The core has missed if it overstates the bound by this share of the gap.
	missMargin = 0.04
	// A miss widens the core by this factor.
	coreWidening = 1.7
	// maxMisses is how many rounds may fail for their core's sake before they count as stalled.
	maxMisses = 4
	// A wide gap is no measure of a single level's reduced cost. For the core's width it
	// counts as at most so many of the incumbent's mean picks.
	maxGapInPicks = 4
	// For a round's gain it counts as at most this share of the cutoff, as the incumbent
	// may be a poor one.
	maxGapShare = 0.1
	// A node is presolved between rounds once fixing has left this share of its entries.
	presolveShare = 0.86
)

// rounds is what [Search.Bound] remembers from one round to the next.
type rounds struct {
	*Effort
	best           node.Cost // the highest L(λ) so far
	width          float64
	stalls, misses int
}

// Bound raises a node's bound and shrinks the node, in rounds of ascent, reduced-cost
// fixing and presolve, until they stall or s.work reaches workLimit. It returns false if
// the node can be pruned, as it holds no cover within the cutoff.
func (s *Search) Bound(n *node.Node, effort *Effort, workLimit int) (alive bool) {
	n.StepSize = max(n.StepSize, effort.stepSize)
	r := rounds{Effort: effort, best: -node.Infinity, width: effort.coreWidth}
	for s.isOpen(n) {
		if r.stalls > r.patience || s.Work >= workLimit || !s.GoOn() {
			return true
		}
		if !s.round(n, &r) {
			return false
		}
	}
	return false
}

// round moves the prices on the core, and then applies them to the whole node. It returns
// false if that leaves no cover within the cutoff.
func (s *Search) round(n *node.Node, r *rounds) (alive bool) {
	s.earlierRows = append(s.earlierRows[:0], n.Rows...)
	earlierCounts := n.CountRows
	start, estimate := s.ascent.Ascend(n, &r.Pace, s.Incumbent.Cost, s.Cutoff)
	if s.Stopped {
		return true
	}
	bound := s.applyPrices(n)
	if n.Bound > s.Cutoff || !s.GoOn() {
		return n.Bound <= s.Cutoff
	}

	gap := float64(s.Cutoff - n.Bound + 1)
	missed := float64(estimate-bound) > missMargin*gap
	r.judge(start, bound, s.Cutoff, missed)
	meanPick := float64(s.Incumbent.Cost) / float64(max(len(s.Incumbent.Levels), 1))
	width := min(r.width*min(gap, maxGapInPicks*meanPick), float64(node.MaxCost))
	size, forces := s.Relaxation.Fix(n, s.Cutoff-bound, node.Cost(width), missed)
	if bound < start {
		copy(n.Rows, s.earlierRows) // The wider core gets another try from the same prices.
		n.CountRows = earlierCounts
	}

	s.rounds++
	greedyIsDue := s.rounds%r.greedyEvery == 0
	hasShrunk := r.stalls <= r.patience && float64(size) < presolveShare*float64(len(n.Entries))
	if (forces || hasShrunk || greedyIsDue || size == 0) && !s.Presolver.Presolve(n) {
		return false
	}
	if greedyIsDue && n.Bound <= s.Cutoff && s.GoOn() {
		s.GreedyCover(n)
	}
	return true
}

// judge counts a round that took L(λ) from start to bound, and sets the next core's width.
func (r *rounds) judge(start, bound, cutoff node.Cost, missed bool) {
	if r.best == -node.Infinity {
		r.best = start
	}
	switch {
	case float64(bound-r.best) >= r.leastGain*min(float64(cutoff-bound+1), maxGapShare*float64(cutoff)):
		r.stalls = 0
	case missed && r.misses < maxMisses:
		r.misses++
	default:
		r.stalls++
	}
	r.best = max(r.best, bound)
	if missed {
		r.width *= coreWidening
	} else {
		r.width = max(r.width*r.narrowing, r.coreWidth)
	}
}

// applyPrices returns L(λ) at a node's prices, which it records, and raises the node's bound to that.
func (s *Search) applyPrices(n *node.Node) node.Cost {
	bound := s.Relaxation.Relax(n)
	n.Bound = max(n.Bound, bound)
	s.recordPrices(n)
	return bound
}

// Settle is [Search.Bound] for a node that others will start from. If that is alive, and the
// search goes on, it is presolved, has an open row, and has 1 as the unit of its primal values.
func (s *Search) Settle(n *node.Node, effort *Effort, workLimit int) (alive bool) {
	if !s.Bound(n, effort, workLimit) {
		return false
	}
	if s.Stopped {
		return true
	}
	if !s.Presolver.Presolve(n) {
		return false
	}
	n.NormalizePrimal()
	return s.isOpen(n)
}

// isOpen reports whether a node has a row left, and a bound within the cutoff. If it has no row, it offers the floors.
func (s *Search) isOpen(n *node.Node) bool {
	if len(n.Rows) == 0 && n.Bound <= s.Cutoff {
		s.offer(n, nil)
	}
	return len(n.Rows) > 0 && n.Bound <= s.Cutoff
}
