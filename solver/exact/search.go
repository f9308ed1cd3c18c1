package exact

import "sync"

// These were chosen by the work that they need on generated matrices of every
// family. The totals change little within a factor of two of each.
const (
	// A round is so many steps of the prices, then trimming.
	stepsPerRound, stepsPerRootRound = 7, 10
	// Rounds end when one closes less than this share of the gap, and trims little.
	leastGain, leastRootGain = 0.2, 0.06
	// A node's step size starts at no less, as its parent's has shrunk to a crawl.
	nodePace = 0.1
	// Below the root, one node in so many tries a greedy cover.
	greedyEvery = 8
)

// workPerPulse is about a millisecond, in entries scanned.
const workPerPulse = 500_000

// A search explores nodes depth first.
type search struct {
	grain  cost
	best   cover
	cutoff cost
	nodes  int

	recorder *recorder

	// pulse is called now and then, and with each better cover. It says whether to go on.
	pulse     func(improved bool) bool
	stopped   bool
	work      int // entries scanned: a clock that is the same on every machine
	nextPulse int

	// Buffers, so that a node allocates nothing.
	prices                []cost
	stops, counts, places []int32
	worth                 []float64
	ranking               ranking
	used                  []int
}

// A task is a stack of open nodes to work on. What comes of it depends on nothing else.
type task struct {
	grain cost
	best  cover
	open  []*node
	nodes int // explored
}

// explore works on a task until it is done, or has had its share of work, or is stopped.
func (s *search) explore(t *task) {
	s.grain, s.best, s.cutoff = t.grain, t.best, cutoff(t.best.cost, t.grain)
	s.nodes, s.work, s.nextPulse = 0, 0, 0
	s.descend(&t.open, workPerTask)
	t.best, t.nodes = s.best, s.nodes
}

// descend works on a stack of nodes until it is empty or the work reaches a limit.
func (s *search) descend(open *[]*node, limit int) {
	for len(*open) > 0 && s.work < limit && s.goOn() {
		last := len(*open) - 1
		n := (*open)[last]
		s.nodes++
		alive := s.tighten(n)
		if alive && n.depth == 0 && s.polish(n) {
			alive = s.tighten(n)
		}
		if s.stopped && alive {
			return
		}
		*open = (*open)[:last]
		if !alive {
			recycle(n)
			continue
		}
		below, above := s.divide(n, s.chooseSplit(n))
		for _, child := range [...]*node{below, above} {
			if child != nil {
				*open = append(*open, child)
			}
		}
	}
}

// tighten raises a node's bound and trims it, for as long as that pays.
// It returns false if the node holds no better cover.
func (s *search) tighten(n *node) bool {
	steps, enough := stepsPerRound, leastGain
	if n.depth == 0 {
		steps, enough = stepsPerRootRound, leastRootGain
	} else {
		n.pace = max(n.pace, nodePace)
	}
	previous := -barred
	for round := 0; n.bound <= s.cutoff && s.goOn(); round++ {
		if len(n.rows) == 0 {
			s.offer(n, nil)
			return false
		}
		bound := s.climb(n, steps)
		n.bound = max(n.bound, bound)
		s.recorder.prices(n)
		if bound <= s.cutoff && (n.depth == 0 || round == 0 && s.nodes%greedyEvery == 0) {
			s.complete(n)
		}
		if n.bound > s.cutoff {
			break
		}
		size := len(n.entries)
		if s.trim(n, s.pricesOf(n), s.cutoff-bound) > 0 && !s.compact(n, n) {
			return false
		}
		stalled := float64(bound-previous) < enough*float64(s.cutoff-bound+1)
		if stalled && len(n.entries) > size*9/10 {
			break
		}
		previous = bound
	}
	return n.bound <= s.cutoff
}

// offer keeps a cover if it is the best so far.
func (s *search) offer(n *node, stops []int32) {
	total := n.spent
	for i, stop := range stops {
		total = min(total+heightAt(n.column(n.columns[i]), stop), tooDear)
	}
	if total >= s.best.cost {
		return
	}
	levels := n.floorLevels()
	for i, stop := range stops {
		if c := n.columns[i]; stop > 0 {
			levels = append(levels, level{c.id, c.floor + heightAt(n.column(c), stop)})
		}
	}
	s.best, s.cutoff = cover{levels, total}, cutoff(total, s.grain)
	s.stopped = !s.pulse(true) || s.stopped
}

func (s *search) goOn() bool {
	if s.work >= s.nextPulse && !s.stopped {
		s.nextPulse = s.work + min(s.work/2, workPerPulse)
		s.stopped = !s.pulse(false)
	}
	return !s.stopped
}

// spareNodes are shared by all threads, as nodes move between them.
var spareNodes = sync.Pool{New: func() any { return &node{} }}

func newNode() *node { return spareNodes.Get().(*node) }

func recycle(n *node) {
	n.floors, n.story = nil, nil
	spareNodes.Put(n)
}
