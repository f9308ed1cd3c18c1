package search

import (
	"slices"

	"dsmw/solver/exact/internal/node"
	"dsmw/solver/internal/work"
)

// MaxStackBytes is the most that a depth-first search's nodes may grow by.
const MaxStackBytes = 4 << 20

const (
	// One bound serves at most so many splits.
	maxSplits = 5
	// A split is lopsided if one side keeps more than lopsidedRows, and the other less than lopsidedShare of that side's entries.
	lopsidedRows  = 100
	lopsidedShare = 0.4
)

// Expand bounds a node, which it uses up, and adds its children to a stack, unless it is
// pruned. The node goes back on the stack if the search is stopped, as the lower bound
// depends on it, and also if it has just been found to be divided.
func (s *Search) Expand(n *node.Node, effort *Effort, stack *[]*node.Node) {
	s.Nodes++
	wasDivided := n.IsDivided
	n, alive := s.reduce(n, effort)
	if !alive {
		n.Recycle()
		return
	}
	if s.Stopped || n.IsDivided && !wasDivided {
		*stack = append(*stack, n)
		return
	}
	n.IsDivided = false
	s.narrowCounts(n)
	s.split(n, stack)
}

// split adds a node's children to a stack. A side that has lost little is split again at
// once, as a new bound would cost much and show little.
func (s *Search) split(n *node.Node, stack *[]*node.Node) {
	at, isHinge := s.splitAtHinge(n)
	if !isHinge {
		at = s.chooseSplit(n)
	}
	bottom := len(*stack)
	for splits := 1; ; splits++ {
		below, above := s.branch(n, at)
		if above != nil {
			*stack = append(*stack, above)
		}
		if below == nil {
			return
		}
		if isHinge || splits == maxSplits || above == nil || !isLopsided(below, above) {
			*stack = slices.Insert(*stack, bottom, below)
			return
		}
		n, at = below, s.chooseSplit(below)
	}
}

func isLopsided(below, above *node.Node) bool {
	return len(below.Rows) > lopsidedRows && float64(len(above.Entries)) < lopsidedShare*float64(len(below.Entries))
}

// reduce bounds a node and takes its easy parts off, until it has to be split.
func (s *Search) reduce(n *node.Node, effort *Effort) (rest *node.Node, alive bool) {
	for {
		if n.Counts != nil {
			effort = &cutNodeEffort
		}
		if !s.Bound(n, effort, work.NoLimit) {
			return n, false
		}
		if s.Stopped || n.IsDivided {
			return n, true
		}
		detachments := n.Detachments
		if n, alive = s.DetachParts(n); !alive || n.IsDivided || n.Detachments == detachments {
			return n, alive
		}
	}
}

// Dive searches a node depth first until s.Work reaches workLimit, and reports
// whether it came to the end. It uses the node up.
func (s *Search) Dive(n *node.Node, effort *Effort, workLimit int) (finished bool) {
	finished = true
	open := []*node.Node{n}
	for len(open) > 0 && s.Within(workLimit) {
		last := len(open) - 1
		n, open = open[last], open[:last]
		s.Expand(n, effort, &open)
		if len(open) > 1 && len(open)*open[0].Bytes() > MaxStackBytes {
			open[0].Recycle() // The search would hardly get back to it.
			open = open[1:]
			finished = false
		}
	}
	for _, n := range open {
		n.Recycle()
	}
	return finished && len(open) == 0
}

// Revive works a parked node out again from the root. The result's bound is infinite if
// it holds no cover within the cutoff.
func (s *Search) Revive(parked, root *node.Node) *node.Node {
	if parked.Path == nil && parked.Detachments == 0 {
		top := root.Clone()
		top.Record = parked.Record
		return top
	}
	n := s.Presolver.Unpark(parked, root)
	n.Record = s.Recorder.Rejoin(n.Record, parked.Detachments)
	if n.Bound > s.Cutoff || !s.refix(n) {
		n.Bound = node.Infinity
	}
	return n
}

// refix fixes a node by its prices as they are, which also chooses its core. It returns
// false if that leaves no cover within the cutoff.
func (s *Search) refix(n *node.Node) bool {
	bound := s.applyPrices(n)
	if bound > s.Cutoff {
		return false
	}
	s.Relaxation.Fix(n, s.Cutoff-bound, (s.Cutoff-n.Bound)/2, false)
	return s.Presolver.Presolve(n)
}
