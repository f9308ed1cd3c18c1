package exact

import "math"

const (
	// choicesPerRow is in how many columns each row keeps its best level.
	choicesPerRow = 3
	// Reduced costs are ranked by the leading bits of their float32, which is within 7%.
	rankBits = 12
	// shortlistPasses is what ranking the levels counts for.
	shortlistPasses = 10
)

// A choice is a level, by its entry in the node, with the rank of its reduced cost.
type choice struct{ rank, entry int32 }

// shortlist returns a copy of the root for the heuristics, with only its most promising
// levels, as in the core of Caprara, Fischetti and Toth (1999). Those are the levels of
// least reduced cost, about levelsPerRow for each row; each row's best few; and the levels
// to keep. It returns nil if nothing is left to choose. It takes O(entries).
func (s *search) shortlist(root *node, levelsPerRow float64, keep []level) *node {
	n := root.clone()
	s.work += shortlistPasses * len(n.entries)
	ranks := s.rankLevels(n)
	last := lastRank(ranks, int(levelsPerRow*float64(len(n.rows))))
	for _, c := range bestChoices(n, ranks) {
		ranks[c.entry] = 0
	}
	for _, l := range keep {
		if c := n.columnOf(l.col); c != nil {
			if prefix := c.prefixAt(n, l.height); prefix > 0 {
				ranks[c.from+prefix-1] = 0
			}
		}
	}
	for k, rank := range ranks {
		if rank > last {
			n.entries[k].cost |= excluded
		}
	}
	if s.presolve(n, n) && len(n.rows) > 0 && n.bound <= s.cutoff {
		return n.trimmed()
	}
	recycle(n)
	return nil
}

// noRank is that of an excluded level.
const noRank = 1 << rankBits

// rankLevels returns the rank of each entry's level. Ranks rise with the reduced cost.
func (s *search) rankLevels(n *node) []int32 {
	s.relax(n)
	ranks := resize(&s.ranks, len(n.entries))
	for i, c := range n.columns {
		paid := s.leastNetCosts[i]
		for k := c.from; k < c.to; k++ {
			e := n.entries[k]
			paid += s.prices[e.row]
			ranks[k] = noRank
			if e.cost < excluded {
				ranks[k] = int32(math.Float32bits(float32(e.cost-paid)) >> (31 - rankBits))
			}
		}
	}
	return ranks
}

// lastRank returns the least rank that has at least count levels at or below it.
func lastRank(ranks []int32, count int) (last int32) {
	counts := make([]int32, noRank+1)
	for _, rank := range ranks {
		counts[rank]++
	}
	for ; last < noRank-1 && count > int(counts[last]); last++ {
		count -= int(counts[last])
	}
	return last
}

// bestChoices lists for each row the best level that covers it, in each of the few
// columns where that is best. A row with fewer columns lists some other level too.
func bestChoices(n *node, ranks []int32) []choice {
	choices := make([]choice, choicesPerRow*len(n.rows))
	for i := range choices {
		choices[i].rank = noRank
	}
	for _, c := range n.columns {
		best := choice{rank: noRank} // of the levels from k up
		for k := c.to - 1; k >= c.from; k-- {
			if ranks[k] <= best.rank {
				best = choice{ranks[k], k}
			}
			own := choices[choicesPerRow*n.entries[k].row:][:choicesPerRow]
			for at := choicesPerRow - 1; at >= 0 && best.rank < own[at].rank; at-- {
				copy(own[at+1:], own[at:at+1])
				own[at] = best
			}
		}
	}
	return choices
}
