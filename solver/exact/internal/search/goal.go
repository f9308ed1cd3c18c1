package search

import (
	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/wire"
)

// toleranceBits gives the relative gap that the search leaves where sums are not exact,
// which is 2^−31, and so under half the tolerance. The other half is for rounding, here and
// in the proof's checker.
const toleranceBits = 31

// A Goal is a cover to beat.
type Goal struct {
	// Incumbent is the lightest cover so far. In a part it may be only a limit, with the
	// levels of some cover of the whole as a guide for the heuristics.
	Incumbent node.Cover
	IsCover   bool
	// Cutoff is the most that a cover may cost to count as better. A node whose bound is above it is pruned.
	Cutoff node.Cost
	// Granularity is that of the objective: every cover costs a multiple of it. It is 0 if sums are not exact.
	Granularity node.Cost
}

// Take makes a cover the incumbent if it costs less, and reports whether it did.
func (g *Goal) Take(c node.Cover) bool {
	if c.Cost >= g.Incumbent.Cost {
		return false
	}
	g.Incumbent, g.IsCover = c, true
	g.Cutoff = min(g.Cutoff, CutoffFor(c.Cost, g.Granularity))
	return true
}

// CutoffFor returns the cutoff for an incumbent of some cost.
func CutoffFor(incumbent, granularity node.Cost) node.Cost {
	if granularity > 0 {
		return incumbent - granularity
	}
	return incumbent - 1 - incumbent>>toleranceBits
}

// Proved returns what no cover costs less than, given the least bound of the open nodes.
// Of what has been pruned or excluded, we know only that it is past the cutoff.
func (g *Goal) Proved(bound node.Cost) node.Cost {
	unit := max(g.Granularity, 1)
	return (max(min(bound, g.Cutoff+1), 0) + unit - 1) / unit * unit
}

// Carry takes a goal to a helper or back.
func (g *Goal) Carry(w *wire.Wire) {
	wire.Ints(w, &g.Incumbent.Cost, &g.Cutoff, &g.Granularity)
	w.Flags(&g.IsCover)
	node.CarryLevels(w, &g.Incumbent.Levels)
}

// offer makes a solution the incumbent if it costs less. It must cover the node's
// open rows, and may be nil if there are none.
func (s *Search) offer(n *node.Node, prefixes []int32) {
	total := n.FixedCost + n.Slack
	for i, prefix := range prefixes {
		total = min(total+node.HeightOf(n.Column(n.Columns[i]), prefix), node.MaxCost)
	}
	if total >= s.Incumbent.Cost {
		return
	}
	levels := n.FloorLevels()
	for i, prefix := range prefixes {
		if prefix > 0 {
			c := n.Columns[i]
			levels = append(levels, node.Level{Col: c.ID, Height: c.Floor + node.HeightOf(n.Column(c), prefix)})
		}
	}
	s.Accept(node.Cover{Levels: levels, Cost: total})
}

// Accept makes a lighter cover the incumbent, and has the next chance to poll report it.
func (s *Search) Accept(c node.Cover) {
	if s.Take(c) && s.depth == 0 {
		s.Found = c
		s.PollSoon()
	}
}

// GreedyCover completes the relaxed solution at a node's prices, or the linear program's
// solution when that is rounded, and offers the cover. The node must be feasible.
func (s *Search) GreedyCover(n *node.Node) {
	s.Relaxation.Relax(n)
	prefixes := s.Relaxation.Prefixes
	if n.IsLinear {
		const mostly = 0.55
		for i, c := range n.Columns {
			prefixes[i] = node.LikelyPrefix(n.Column(c), mostly)
		}
	}
	if s.greedy.Complete(n, prefixes, s.Incumbent.Cost-n.FixedCost) {
		s.offer(n, prefixes)
	}
}
