package schedule

import (
	"slices"

	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/search"
	"dsmw/solver/exact/internal/tree"
)

const (
	// maxNodesPerTask is enough to keep a task busy where each node is soon pruned.
	maxNodesPerTask = 32
	// A tree that has had less than youngWork may well end before more care would pay.
	youngWork = 20_000_000
	// A sweep's horizon lies this share of the gap above the least bound.
	horizonShare = 0.15
	// The share of the tasks that are sweeps goes from leastSweepShare to mostSweepShare as
	// the end of the search recedes. There are none until the allowance is minSweepGrains.
	leastSweepShare = 0.12
	mostSweepShare  = 0.8
	minSweepGrains  = 2
)

// takeNodes returns a task with some nodes of the frontier, which says how to search them. While
// they are too few to go round, it is to hand the children back soon.
//
// Otherwise it dives, or is a sweep. A dive settles nodes at the least cost, but leaves the
// bound where it was. A sweep keeps to the nodes under a horizon, which raises the bound,
// but parks the others, and each of those will cost a few nodes' work to revive.
func (p *plan) takeNodes(bound node.Cost, remoteness float64) *task {
	b := &tree.Branching{}
	t := p.newTask(branching, b, p.root)
	count := min(1+p.frontier.len()/(2*tasksAtOnce), maxNodesPerTask)
	isScarce := p.frontier.len() < tasksAtOnce/2
	for held := 0; len(b.Open) < count && held < search.MaxStackBytes && p.frontier.len() > 0; {
		n := p.frontier.pop()
		b.Open = append(b.Open, n)
		held += n.Bytes()
	}
	b.IsYoung = p.outlook.treeWork < youngWork
	b.Horizon = node.Infinity
	if isScarce {
		t.Allowance = p.grain
	} else if t.Allowance >= minSweepGrains*p.grain && p.sweepIsDue(remoteness) {
		b.Horizon = max(b.Open[0].Bound, bound+node.Cost(horizonShare*float64(p.Incumbent.Cost-bound)))
	}
	slices.Reverse(b.Open)
	t.bound = leastBound(b.Open, node.Infinity)
	p.pending = append(p.pending, t)
	return t
}

// sweepIsDue counts a task. A sweep adds many nodes, so a crowded frontier gets none.
func (p *plan) sweepIsDue(remoteness float64) bool {
	p.sweepsDue += leastSweepShare + float64(remoteness*(mostSweepShare-leastSweepShare))
	if p.sweepsDue < 1 {
		return false
	}
	p.sweepsDue--
	return !p.frontier.isCrowded()
}
