package exact

// shares says how much each method works for each unit of the branch and bound's work, if
// the end of the search is out of reach and the method has a merit of 1.
var shares = [methods]float64{tightening: 3.5, walking: 5, sifting: 50, agreeing: 2, freeing: 0.8}

const (
	// A search that will soon end gives the methods only leastShare of that.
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
	// maxLead is how far the branch and bound may get ahead of a method that has to wait.
	maxLead = maxAllowance
)

// mostPending limits the methods whose tasks build on one another.
var mostPending = [methods]int{tightening: 1, walking: len(walkSizes), sifting: 4, agreeing: 2, freeing: 1}

// A portfolio divides the work between the methods, by stride scheduling. Each method has
// a clock, which its tasks advance by their work divided by its share. The method whose
// clock is furthest behind goes next.
type portfolio struct {
	clocks  [methods]float64
	pending [methods]int
	// credits says who found the recent incumbents. They add up to at most 1.
	credits [methods]float64
}

// delay makes every other method wait until the branch and bound has done some work.
func (p *portfolio) delay(work int) {
	for m := tightening; m < methods; m++ {
		p.clocks[m] = float64(work) / shares[m]
	}
}

// next returns the method whose turn it is, among those that are not idle. It passes over
// one that has to wait for its pending tasks. The branch and bound is not ready while it is
// well ahead of such a method, or it would fill every free place.
func (p *portfolio) next(idle [methods]bool) (next method, ready bool) {
	next, ready = branching, true
	for m := tightening; m < methods; m++ {
		switch {
		case idle[m]:
			p.clocks[m] = max(p.clocks[m], p.clocks[branching])
		case p.pending[m] >= mostPending[m]:
			ready = ready && p.clocks[m]+maxLead >= p.clocks[branching]
		case p.clocks[m] < p.clocks[next]:
			next = m
		}
	}
	return next, ready || next != branching
}

// start charges a task's allowance to its method, and returns the charge for a unit of work.
func (p *portfolio) start(t *task, remoteness float64) (rate float64) {
	rate = 1
	if t.method != branching {
		merit := baseMerit + p.credits[t.method]
		rate /= shares[t.method] * max(remoteness, leastShare) * merit
	}
	p.pending[t.method]++
	p.clocks[t.method] += float64(rate * float64(t.allowance))
	return rate
}

// credit records that a method has found an incumbent.
func (p *portfolio) credit(finder method) {
	for m := range p.credits {
		p.credits[m] = float64(p.credits[m] * (1 - newCredit))
	}
	p.credits[finder] += newCredit
}

// finish corrects the charge to the work that the task took, and to the share of the
// root's gap that it gained.
func (p *portfolio) finish(t *task, rate, gain float64) {
	p.pending[t.method]--
	p.clocks[t.method] -= float64(rate * float64(t.allowance))
	switch {
	case gain == 0 || t.method == branching:
	case t.method == tightening:
		// Splits may close the gap sooner, and give no sign of it before the end.
		rate = min(rate, max(fairGain/gain, leastTighteningRate))
	default:
		rate = min(rate*rewardShare, fairGain/gain)
	}
	p.clocks[t.method] += float64(rate * float64(t.work))
}
