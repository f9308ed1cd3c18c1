package exact

import "slices"

const (
	// maxNodesPerTask is enough to keep a task busy where each node is soon pruned.
	maxNodesPerTask = 32
	// A tree that has had less than youngWork may well end before more care would pay.
	youngWork = 20_000_000
	// A sweep's horizon lies this share of the gap above the least bound.
	horizonShare = 0.15
	// The share of the tasks that are sweeps goes from leastSweepShare to mostSweepShare as
	// the end of the search recedes. There are none until the allowance is minSweepAllowance.
	leastSweepShare   = 0.12
	mostSweepShare    = 0.8
	minSweepAllowance = 2 * minAllowance
)

// takeNodes gives a task some nodes of the frontier, and says how to search them. While
// they are too few to go round, it is to hand the children back soon.
//
// Otherwise it dives, or is a sweep. A dive settles nodes at the least cost, but leaves the
// bound where it was. A sweep keeps to the nodes under a horizon, which raises the bound,
// but parks the others, and each of those will cost a few nodes' work to revive.
func (p *plan) takeNodes(t *task, bound cost, remoteness float64) {
	count := min(1+p.frontier.len()/(2*tasksAtOnce), maxNodesPerTask)
	isScarce := p.frontier.len() < tasksAtOnce/2
	for held := 0; len(t.open) < count && held < maxStackBytes && p.frontier.len() > 0; {
		n := p.frontier.pop()
		t.open = append(t.open, n)
		held += n.bytes()
	}
	t.isYoung = p.outlook.treeWork < youngWork
	t.horizon = infinity
	if isScarce {
		t.allowance = minAllowance
	} else if t.allowance >= minSweepAllowance && p.sweepIsDue(remoteness) {
		t.horizon = max(t.open[0].bound, bound+cost(horizonShare*float64(p.incumbent.cost-bound)))
	}
	slices.Reverse(t.open)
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
