package search

import "dsmw/solver/exact/internal/node"

// aside works toward the goal of another problem, whose covers are none of the task's, and returns that goal.
func (s *Search) aside(goal Goal, work func()) Goal {
	whole := s.Goal
	s.Goal = goal
	s.depth++
	work()
	s.depth--
	goal, s.Goal = s.Goal, whole
	return goal
}

// SolveAside searches a node that has only some of the problem's rows, and uses it up. It
// returns what no cover of it costs less than, and whether it came to the end.
func (s *Search) SolveAside(n *node.Node, workLimit int) (least node.Cost, finished bool) {
	least = n.Bound
	goal := s.aside(s.Goal, func() {
		s.coverIfOpen(n)
		finished = s.Dive(n, &BriskEffort, workLimit)
	})
	if finished {
		least = node.Infinity
	}
	return goal.Proved(least), finished
}

// BoundAside is [Search.SolveAside] without a split.
func (s *Search) BoundAside(n *node.Node, workLimit int) (least node.Cost) {
	defer n.Recycle()
	least = node.Infinity
	goal := s.aside(s.Goal, func() {
		if s.coverIfOpen(n); s.Bound(n, &RootEffort, workLimit) {
			least = n.Bound
		}
	})
	return goal.Proved(least)
}

func (s *Search) coverIfOpen(n *node.Node) {
	if s.isOpen(n) {
		s.GreedyCover(n)
	}
}
