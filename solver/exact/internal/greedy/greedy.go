// Package greedy completes some levels of a node to a cover, guided by the prices.
package greedy

import (
	"dsmw/solver/exact/internal/node"
	"dsmw/solver/internal/buffer"
	"dsmw/solver/internal/work"
)

const (
	// An uncovered row's profit is its price plus a base, so that a row priced at 0
	// counts too. The base is 1, plus what the incumbent spends for each of the
	// node's rows, divided by baseProfitDivisor.
	baseProfitDivisor = 16
	// maxWorkPerUpdate is the most work that an update of the tournament counts for.
	maxWorkPerUpdate = 256
)

// A Builder makes covers.
type Builder struct {
	*work.Meter
	counts     []int32 // by row
	profits    []float64
	tournament tournament
	raised     []int
}

// Complete is the Lagrangian greedy heuristic. While the prefixes leave a row uncovered, it
// makes the raise with the least ratio of added cost to the profit of the rows newly
// covered. Then it removes what is redundant. budget is the most that a cover is expected to
// add to the floors. It reports whether it came to the end.
//
// The node must be feasible. It takes O(entries), and a pass over one column for
// each raise that it considers.
func (b *Builder) Complete(n *node.Node, prefixes []int32, budget node.Cost) (isCover bool) {
	counts := b.coverCounts(n, prefixes)
	profits := buffer.Resize(&b.profits, len(n.Rows))
	base := float64(budget) / float64(baseProfitDivisor*len(counts))
	uncovered := 0
	for i, count := range counts {
		profits[i] = 0
		if count == 0 {
			profits[i] = float64(n.Rows[i].Price) + 1 + base
			uncovered++
		}
	}

	// The evaluation is lazy. A column's ratio only rises as others cover rows, so an
	// old ratio is a lower bound, and only the leader's has to be computed anew.
	ratios := &b.tournament
	ratios.fill(len(n.Columns), func(i int) float64 {
		ratio, _ := bestRaise(n.Column(n.Columns[i]), prefixes[i], profits)
		return ratio
	})
	b.Work += 3 * len(n.Entries)
	for uncovered > 0 {
		if !b.GoOn() {
			return false
		}
		leader, runnerUp := ratios.leastTwo()
		entries := n.Column(n.Columns[leader])
		b.Work += min(len(n.Columns), maxWorkPerUpdate) + len(entries)
		ratio, raised := bestRaise(entries, prefixes[leader], profits)
		if ratio > runnerUp {
			ratios.set(leader, ratio)
			continue
		}
		for _, e := range entries[prefixes[leader]:raised] {
			counts[e.Row]++
			if counts[e.Row] == 1 {
				profits[e.Row] = 0
				uncovered--
			}
		}
		prefixes[leader] = raised
		ratios.set(leader, 0) // a lower bound, so the next turn computes its ratio
	}
	b.removeRedundancy(n, prefixes, counts)
	return true
}

// bestRaise returns the allowed level above prefix with the least ratio of added cost
// to added profit. If none adds a profit, it returns maxKey and prefix.
func bestRaise(entries []node.Entry, prefix int32, profits []float64) (ratio float64, raised int32) {
	height := node.HeightOf(entries, prefix)
	ratio, raised = maxKey, prefix
	profit := 0.0
	for k := int(prefix); k < len(entries); k++ {
		profit += profits[entries[k].Row]
		if c := entries[k].Cost; c < node.Excluded && float64(c-height) < ratio*profit {
			ratio, raised = float64(c-height)/profit, int32(k+1)
		}
	}
	return ratio, raised
}

// removeRedundancy lowers each column of a cover as far as the others allow, the
// greatest saving first. counts must say how many columns cover each row.
func (b *Builder) removeRedundancy(n *node.Node, prefixes, counts []int32) {
	raised := b.raised[:0] // the columns above their floors
	for i, prefix := range prefixes {
		if prefix > 0 {
			raised = append(raised, i)
		}
	}
	b.raised = raised

	// lowest returns how low a column can go, and the change in cost, which is at most 0.
	lowest := func(i int) (prefix int32, change float64) {
		entries := n.Column(n.Columns[i])
		prefix = prefixes[i]
		for prefix > 0 && counts[entries[prefix-1].Row] > 1 {
			prefix--
		}
		return prefix, float64(node.HeightOf(entries, prefix) - node.HeightOf(entries, prefixes[i]))
	}
	// This is lazy too: a saving only shrinks as other columns are lowered.
	changes := &b.tournament
	changes.fill(len(raised), func(k int) float64 {
		_, change := lowest(raised[k])
		return change
	})
	for {
		k, oldChange := changes.least()
		if oldChange >= 0 {
			return
		}
		i := raised[k]
		prefix, change := lowest(i)
		if change != oldChange {
			changes.set(k, change)
			continue
		}
		for _, e := range n.Column(n.Columns[i])[prefix:prefixes[i]] {
			counts[e.Row]--
		}
		prefixes[i] = prefix
		changes.set(k, 0)
	}
}

// coverCounts returns how many columns cover each row in a solution.
func (b *Builder) coverCounts(n *node.Node, prefixes []int32) []int32 {
	counts := buffer.Resize(&b.counts, len(n.Rows))
	clear(counts)
	for i, prefix := range prefixes {
		from := n.Columns[i].From
		for _, e := range n.Entries[from : from+prefix] {
			counts[e.Row]++
		}
	}
	return counts
}
