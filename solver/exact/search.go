package exact

const (
	stepsPerRound = 12
	rootSteps     = 30
	patience      = 0.1
	rootPatience  = 0.02
	nodePace      = 0.1
	greedyEvery   = 8
)

// workPerPulse is about a millisecond, in entries scanned.
const workPerPulse = 500_000

// A search explores nodes depth first.
type search struct {
	grain  cost
	best   cover
	cutoff cost
	nodes  int

	// pulse is called now and then, and with each better cover. It says whether to go on.
	pulse     func(improved bool) bool
	stopped   bool
	work      int // entries scanned: a clock that is the same on every machine
	nextPulse int

	// Buffers, so that a node allocates nothing.
	spare                 []*node
	prices                []cost
	stops, counts, places []int32
	worth, rates          []float64
	used                  []int
}

func newSearch(grain cost, best cover) *search {
	return &search{grain: grain, best: best, cutoff: cutoff(best.cost, grain)}
}

// explore works on a stack of open nodes until it is empty or the search is stopped.
func (s *search) explore(open *[]*node) {
	for len(*open) > 0 && s.goOn() {
		last := len(*open) - 1
		n := (*open)[last]
		s.nodes++
		alive := s.tighten(n)
		if s.stopped && alive {
			return
		}
		*open = (*open)[:last]
		if !alive {
			s.recycle(n)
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
	steps, enough := stepsPerRound, patience
	if n.depth == 0 {
		steps, enough = rootSteps, rootPatience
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
		total += heightAt(n.column(n.columns[i]), stop)
	}
	if total >= s.best.cost {
		return
	}
	var levels []level
	for f := n.floors; f != nil; f = f.next {
		levels = append(levels, f.level)
	}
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
		s.nextPulse = s.work + workPerPulse
		s.stopped = !s.pulse(false)
	}
	return !s.stopped
}

// lowerBound returns the least that a cover can cost; nil means not yet begun.
func (s *search) lowerBound(open []*node) cost {
	if open == nil {
		return 0
	}
	bound := s.best.cost
	for _, n := range open {
		bound = min(bound, n.bound)
	}
	return bound
}

func (s *search) newNode() *node {
	if last := len(s.spare) - 1; last >= 0 {
		n := s.spare[last]
		s.spare = s.spare[:last]
		return n
	}
	return &node{}
}

func (s *search) recycle(n *node) { s.spare = append(s.spare, n) }
