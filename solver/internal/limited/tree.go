package limited

import (
	"math"
	"slices"
)

// A tree is a depth-first branch and bound. A node starts from the prices of the one before.
type tree struct {
	*ascent
	scout  *scout
	record *record
	// onNode is called at each node, with their count so far.
	onNode func(int)

	nodes int
	// bounds has one for each node on the path, unless all of its own subtrees but the present one are done with.
	bounds []int64
}

func newTree(s *scout) *tree {
	a := &ascent{relaxation: newRelaxation(s.node), best: make([]float64, len(s.demands)), stepSize: 0.1}
	return &tree{ascent: a, scout: s, bounds: []int64{0}}
}

// lowerBound returns what no plan costs less than, unless it is past the cutoff.
func (t *tree) lowerBound() int64 { return min(slices.Min(t.bounds), t.cutoff+1) }

func (t *tree) run() {
	t.record.addNode()
	if t.settle() && t.open() {
		t.trail = nil
		t.live = slices.DeleteFunc(t.live, func(col int32) bool { return t.tops[col] == 0 })
		t.search()
	}
	if !t.Stopped {
		t.bounds = []int64{math.MaxInt64}
	}
}

// open works on the root until its bound stalls, as every node gains by what is ruled out there.
func (t *tree) open() (isLeft bool) {
	const leastGain, mostStalls = 0.1, 2
	t.firstPrices()
	for stalls := 0; stalls < mostStalls && t.GoOn(); {
		_, gain, isLeft := t.round(true)
		if !isLeft {
			return false
		}
		if gain < leastGain {
			stalls++
		}
	}
	return true
}

// round climbs, looks for a plan, and fixes. Its gain is the share of the gap that it has closed.
func (t *tree) round(explores bool) (f fraction, gain float64, isLeft bool) {
	f = t.climb()
	if t.bound <= t.cutoff {
		t.scout.try(t.chosen)
		rounded := f.rounded()
		t.scout.try(rounded)
		if explores {
			t.scout.explore(rounded, t.prices)
		}
	}
	own, trailLength := &t.bounds[len(t.bounds)-1], len(t.trail)
	gain = float64(t.bound-*own) / float64(max(t.cutoff-*own, 1))
	*own = max(*own, t.bound)
	if t.bound > t.cutoff {
		t.record.addPrices(t.prices)
		return f, gain, false
	}
	if t.fix(); len(t.trail) > trailLength {
		t.record.addPrices(t.prices)
	}
	return f, gain, t.settle()
}

// search takes a node that is settled.
func (t *tree) search() {
	const workPerScouting, worthAnotherRound = 10, 0.4
	t.nodes++
	t.onNode(t.nodes)
	for t.GoOn() {
		f, gain, isLeft := t.round(t.scout.spent*workPerScouting < t.Work)
		if !isLeft {
			return
		}
		if gain > worthAnotherRound {
			continue
		}
		if split, exists := t.chooseSplit(f); exists {
			t.branch(split)
			return
		}
		// Only the floors are left. They are a plan, and so the next round closes the node.
	}
}

func (t *tree) branch(split level) {
	c := &t.columns[split.col]
	trailLength, depth := len(t.trail), len(t.bounds)
	bound := t.bounds[depth-1]
	t.record.addSplit(c.id, int64(c.costAt(split.height)), bound)
	descend := func() {
		t.bounds = append(t.bounds, bound)
		t.record.addNode()
		if t.settle() {
			t.search()
		}
		if !t.Stopped {
			t.bounds = t.bounds[:depth]
			t.backtrack(trailLength)
		}
	}
	t.raise(split.col, split.height)
	if descend(); !t.Stopped {
		t.bounds[depth-1] = math.MaxInt64
		t.lower(split.col, split.height-1)
		descend()
	}
}
