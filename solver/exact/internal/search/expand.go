package search

import (
	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/work"
)

// MaxStackBytes is the most that a depth-first search's nodes may grow by.
const MaxStackBytes = 4 << 20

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
	at, isHinge := s.splitAtHinge(n)
	if !isHinge {
		at = s.chooseSplit(n)
	}
	below, above := s.branch(n, at)
	for _, child := range [...]*node.Node{below, above} {
		if child != nil {
			*stack = append(*stack, child)
		}
	}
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
