package exact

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

// rounds is what [search.boundNode] remembers from one round to the next.
type rounds struct {
	*effort
	best           cost // the highest L(λ) so far
	width          float64
	stalls, misses int
}

// boundNode raises a node's bound and shrinks the node, in rounds of ascent, reduced-cost
// fixing and presolve, until they stall or s.work reaches workLimit. It returns false if
// the node can be pruned, as it holds no cover within the cutoff.
func (s *search) boundNode(n *node, effort *effort, workLimit int) (alive bool) {
	n.stepSize = max(n.stepSize, effort.stepSize)
	r := rounds{effort: effort, best: -infinity, width: effort.coreWidth}
	for n.bound <= s.cutoff {
		if len(n.rows) == 0 {
			s.offer(n, nil)
			return false
		}
		if r.stalls > r.patience || s.work >= workLimit || !s.goOn() {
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
func (s *search) round(n *node, r *rounds) (alive bool) {
	s.earlierRows = append(s.earlierRows[:0], n.rows...)
	start, estimate := s.ascend(n, &r.pace)
	if s.stopped {
		return true
	}
	bound := s.relax(n)
	n.bound = max(n.bound, bound)
	s.recorder.prices(n)
	if n.bound > s.cutoff || !s.goOn() {
		return n.bound <= s.cutoff
	}

	gap := float64(s.cutoff - n.bound + 1)
	missed := float64(estimate-bound) > missMargin*gap
	r.judge(start, bound, s.cutoff, missed)
	meanPick := float64(s.incumbent.cost) / float64(len(s.incumbent.levels))
	width := min(r.width*min(gap, maxGapInPicks*meanPick), float64(maxCost))
	size, forces := s.fixByReducedCost(n, s.cutoff-bound, cost(width), missed)
	if bound < start {
		copy(n.rows, s.earlierRows) // The wider core gets another try from the same prices.
	}

	s.rounds++
	greedyIsDue := s.rounds%r.greedyEvery == 0
	hasShrunk := r.stalls <= r.patience && float64(size) < presolveShare*float64(len(n.entries))
	if (forces || hasShrunk || greedyIsDue || size == 0) && !s.presolve(n, n) {
		return false
	}
	if greedyIsDue && n.bound <= s.cutoff && s.goOn() {
		s.greedyCover(n)
	}
	return true
}

// judge counts a round that took L(λ) from start to bound, and sets the next core's width.
func (r *rounds) judge(start, bound, cutoff cost, missed bool) {
	if r.best == -infinity {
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
