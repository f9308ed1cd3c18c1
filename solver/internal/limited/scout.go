package limited

import (
	"math/rand/v2"
	"slices"
)

// A scout looks for lighter plans with the local search, and keeps the incumbent.
type scout struct {
	*draft
	incumbent []level
	hasNews   bool // The incumbent has changed since it was last reported.

	worth  []float64 // of covering each row, for the greedy method
	random *rand.Rand
	spent  int // work
}

func newScout(n *node) *scout {
	s := &scout{draft: newDraft(n), random: rand.New(rand.NewPCG(1, 1))}
	for _, demand := range n.demands {
		s.worth = append(s.worth, float64(demand))
	}
	return s
}

const noColumn = -1

// finish makes a plan of some levels, if it can, and improves it for a while.
func (s *scout) finish(levels []level, without int32) (isPlan bool) {
	const passes, leastWork = 50, 1_000_000
	before := s.Work
	s.load(levels)
	if isPlan = s.complete(s.worth, without); isPlan {
		s.improve(s.Work + passes*s.entries + leastWork)
	}
	s.spent += s.Work - before
	return isPlan
}

// take makes the draft the incumbent, if it is a plan within the cutoff.
func (s *scout) take() {
	if s.left >= 0 && s.cost() <= float64(s.cutoff) {
		s.trim()
		s.incumbent, s.hasNews = s.levels(), true
		s.cutoff = s.cutoffFor(int64(s.cost()))
		s.PollSoon()
	}
}

// try takes some levels as they are, if they are a lighter plan.
func (s *scout) try(levels []level) {
	s.load(levels)
	s.take()
}

// explore starts from a node's rounded plan, and then from the incumbent less a few of its picks.
func (s *scout) explore(rounded []level, prices []int64) {
	const mostDropped = 3
	s.value(prices)
	s.finish(rounded, noColumn)
	s.take()
	if levels := slices.Clone(s.incumbent); levels != nil {
		s.random.Shuffle(len(levels), func(i, j int) { levels[i], levels[j] = levels[j], levels[i] })
		dropped := min(len(levels), 1+s.random.IntN(mostDropped))
		s.finish(levels[dropped:], levels[0].col)
		s.take()
	}
}

// value makes a row worth its price, and a little for its demand, as many rows have no price.
func (s *scout) value(prices []int64) {
	const demandsShare = 0.1
	allPrices, allDemands := 1.0, 0.0
	for row, price := range prices {
		allPrices += float64(price)
		allDemands += float64(s.demands[row])
	}
	for row, price := range prices {
		s.worth[row] = float64(price) + demandsShare*allPrices*float64(s.demands[row])/allDemands
	}
}
