package exact

import "dsmw/solver"

// searchTolerance is the relative gap that the search leaves where sums are not exact.
// The other half of the tolerance is for rounding, here and in the proof's checker.
const searchTolerance = solver.Tolerance / 2

// cutoff returns the most that a cover may cost to count as better than the incumbent.
// A node whose bound is above it is pruned.
func cutoff(incumbent, granularity cost) cost {
	if granularity > 0 {
		return incumbent - granularity
	}
	return incumbent - 1 - cost(float64(incumbent)*searchTolerance)
}

// offer makes a solution the incumbent if it costs less. It must cover the node's
// open rows, and may be nil if there are none.
func (s *search) offer(n *node, prefixes []int32) {
	total := n.fixedCost
	for i, prefix := range prefixes {
		total = min(total+heightOf(n.column(n.columns[i]), prefix), maxCost)
	}
	if total >= s.incumbent.cost {
		return
	}
	levels := n.floorLevels()
	for i, prefix := range prefixes {
		if prefix > 0 {
			c := n.columns[i]
			levels = append(levels, level{c.id, c.floor + heightOf(n.column(c), prefix)})
		}
	}
	s.accept(cover{levels: levels, cost: total})
}

// accept makes a cover the incumbent, and has the next chance to poll report it.
func (s *search) accept(c cover) {
	s.incumbent = c
	s.incumbent.finder = s.method
	s.cutoff = cutoff(c.cost, s.granularity)
	s.nextPoll = 0
}
