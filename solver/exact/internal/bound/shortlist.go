package bound

import (
	"math"

	"dsmw/solver/exact/internal/node"
	"dsmw/solver/internal/buffer"
)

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

// Shortlist chooses the most promising levels at a node's prices, as in the core of Caprara,
// Fischetti and Toth (1999). Those are the levels of least reduced cost, about levelsPerRow
// for each row, and each row's best few. They are the entries whose ranks are at most last.
// The next call overwrites the ranks. It takes O(entries).
func (r *Relaxation) Shortlist(n *node.Node, levelsPerRow float64) (ranks []int32, last int32) {
	r.Work += shortlistPasses * len(n.Entries)
	ranks = r.rankLevels(n)
	last = lastRank(ranks, int(levelsPerRow*float64(len(n.Rows))))
	for _, c := range bestChoices(n, ranks) {
		ranks[c.entry] = 0
	}
	return ranks, last
}

// noRank is that of an excluded level.
const noRank = 1 << rankBits

// rankLevels returns the rank of each entry's level. Ranks rise with the reduced cost.
func (r *Relaxation) rankLevels(n *node.Node) []int32 {
	r.Relax(n)
	ranks := buffer.Resize(&r.ranks, len(n.Entries))
	for i, c := range n.Columns {
		paid := r.least[i]
		for k := c.From; k < c.To; k++ {
			e := n.Entries[k]
			paid += r.Prices[e.Row]
			if len(r.credits) > 0 {
				paid += r.credits[k]
			}
			ranks[k] = noRank
			if e.Cost < node.Excluded {
				ranks[k] = int32(math.Float32bits(float32(e.Cost-paid)) >> (31 - rankBits))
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
func bestChoices(n *node.Node, ranks []int32) []choice {
	choices := make([]choice, choicesPerRow*len(n.Rows))
	for i := range choices {
		choices[i].rank = noRank
	}
	for _, c := range n.Columns {
		best := choice{rank: noRank} // of the levels from k up
		for k := c.To - 1; k >= c.From; k-- {
			if ranks[k] <= best.rank {
				best = choice{ranks[k], k}
			}
			own := choices[choicesPerRow*n.Entries[k].Row:][:choicesPerRow]
			for at := choicesPerRow - 1; at >= 0 && best.rank < own[at].rank; at-- {
				copy(own[at+1:], own[at:at+1])
				own[at] = best
			}
		}
	}
	return choices
}
