package schedule

import (
	"cmp"
	"math"

	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/search"
)

const (
	// A search that will soon end gives the methods only leastShare of their shares.
	leastShare = 0.025
	// A method's merit is baseMerit plus its credit. The finder of an incumbent gets
	// newCredit, and the older credits fade to make room.
	baseMerit = 0.25
	newCredit = 0.4
	// A heuristic that finds a better cover pays only this share of its charge.
	rewardShare = 0.25
	// A task that closes this share of the root's gap pays no more than the branch and
	// bound, and one that closes more pays less in proportion.
	fairGain            = 0.05
	leastTighteningRate = 1.5
	// The delay is so many grains, and so many passes over the root. Most searches end before that.
	delayGrains = 25
	delayPasses = 900
	// leastPromise keeps a delay and a charge finite, as a promise may rise again.
	leastPromise = 0.005
	// maxLead is how far the branch and bound may get ahead of a method that has to wait.
	maxLead = maxAllowance
)

// A portfolio divides the work between the kinds of method, by stride scheduling. Each has
// a clock, which its tasks advance by their work divided by its share. The kind whose
// clock is furthest behind goes next.
type portfolio struct {
	clocks [len(kinds)]float64
	// idle are the methods that are in no task.
	idle [len(kinds)][]search.Method
	// credits says who found the recent incumbents. They add up to at most 1.
	credits [len(kinds)]float64
}

// open makes the methods, which wait until the branch and bound has done some work.
func (p *portfolio) open(root *node.Node, incumbent node.Cover, grain int, isPart bool) {
	delay := delayGrains*grain + len(root.Entries)*delayPasses*grain/defaultGrain
	for k := firstOptional; k < len(kinds); k++ {
		p.idle[k] = kinds[k].methods()
		p.clocks[k] = float64(delay) * kinds[k].wait / max(p.idle[k][0].Promise(root, incumbent), leastPromise)
		if isPart && kinds[k].skipsParts {
			p.clocks[k] = math.Inf(1)
		}
	}
}

// next returns the kind whose turn it is, among those with any promise. It passes over one
// that has to wait for its pending tasks. The branch and bound is not ready while it is
// well ahead of such a kind, or it would fill every free place.
func (p *portfolio) next(root *node.Node, incumbent node.Cover) (next int, ready bool) {
	next, ready = branching, true
	for k := firstOptional; k < len(kinds); k++ {
		switch {
		case len(p.idle[k]) == 0:
			ready = ready && p.clocks[k]+maxLead >= p.clocks[branching]
		case p.clocks[k] >= p.clocks[next]:
		case p.idle[k][0].Promise(root, incumbent) == 0:
			p.clocks[k] = p.clocks[branching]
		default:
			next = k
		}
	}
	return next, ready || next != branching
}

// take returns the method of a kind that has been idle the longest.
func (p *portfolio) take(kind int) search.Method {
	method := p.idle[kind][0]
	p.idle[kind] = p.idle[kind][1:]
	return method
}

// start charges a task's allowance to its kind.
func (p *portfolio) start(t *task, remoteness float64) {
	t.remoteness = remoteness
	t.rate = p.rateOf(t)
	p.clocks[t.kind] += float64(t.rate * float64(t.Allowance))
}

// rateOf returns the charge for a unit of a task's work.
func (p *portfolio) rateOf(t *task) float64 {
	if t.kind == branching {
		return 1
	}
	k := &kinds[t.kind]
	promise := max(t.method.Promise(t.Root, t.goal.Incumbent), leastPromise)
	share := k.share * promise * max(t.remoteness, leastShare) * (baseMerit + p.credits[t.kind])
	return 1 / min(share, cmp.Or(k.mostShare, share))
}

// credit records that a kind has found an incumbent.
func (p *portfolio) credit(finder int) {
	for k := range p.credits {
		p.credits[k] = float64(p.credits[k] * (1 - newCredit))
	}
	p.credits[finder] += newCredit
}

// finish corrects the charge to the work that the task took, and to the share of the
// root's gap that it gained.
func (p *portfolio) finish(t *task, gain float64) {
	if t.kind != branching {
		p.idle[t.kind] = append(p.idle[t.kind], t.method)
	}
	rate := t.rate
	p.clocks[t.kind] -= float64(rate * float64(t.Allowance))
	switch {
	case kinds[t.kind].mostShare > 0:
		rate = p.rateOf(t)
	case gain == 0 || t.kind == branching:
	case t.boundsRoot():
		// Splits may close the gap sooner, and give no sign of it before the end.
		rate = min(rate, max(fairGain/gain, leastTighteningRate))
	default:
		rate = min(rate*rewardShare, fairGain/gain)
	}
	p.clocks[t.kind] += float64(rate * float64(t.work))
}
