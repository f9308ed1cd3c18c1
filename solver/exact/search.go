package exact

// These were chosen by the work that they need on generated matrices of every
// family. The totals change little within a factor of two of each.
const (
	// A round is so many steps of the ascent, then reduced-cost fixing and presolve.
	stepsPerRound     = 7
	stepsPerRootRound = 10
	// A round has stalled if the bound gains less than this share of the gap left.
	leastGain     = 0.2
	leastRootGain = 0.06
	// A node's step size starts at no less, as its parent's has shrunk to a crawl.
	nodeStepSize = 0.1
	// Below the root, one node in so many runs the greedy heuristic.
	greedyEvery = 8
)

// stalledTenths is how much of a node, in tenths, a stalled round must leave for the
// rounds to end. While the node shrinks faster than that, they go on.
const stalledTenths = 9

// Work is counted in entries scanned. It is a clock that is the same on every
// machine, so a change to any of these weights changes the course of a long search.
const (
	workPerRow     = 4 // for the passes over the rows that go with each relaxation
	presolvePasses = 2 // to copy the entries, and to count each row's
	fixingPasses   = 2 // to find each column's best level, and to compare the others
	// workPerPoll is about a millisecond.
	workPerPoll = 500_000
)

// A search is a depth-first branch and bound on one goroutine.
type search struct {
	granularity cost // as in problem
	incumbent   cover
	cutoff      cost
	nodes       int

	recorder *recorder

	// poll is called now and then, and with each new incumbent. It says whether to go on.
	poll     func(improved bool) bool
	stopped  bool
	work     int
	nextPoll int

	// These buffers are reused from node to node.
	prices     []cost
	prefixes   []int32 // the latest solution
	counts     []int32 // by row
	newIndex   []int32 // by row, for presolve
	profits    []float64
	tournament tournament
	raised     []int
}

// neverStop is the poll of a search that nobody watches.
func neverStop(bool) bool { return true }

// A task is a stack of open nodes to work on. What comes of it depends on nothing else.
type task struct {
	granularity cost
	incumbent   cover
	open        []*node
	nodes       int // explored
}

// runTask works on a task until it is done, or has had its share of work, or is
// stopped. It leaves the outcome in the task.
func (s *search) runTask(t *task) {
	s.granularity = t.granularity
	s.incumbent = t.incumbent
	s.cutoff = cutoff(t.incumbent.cost, t.granularity)
	s.nodes = 0
	s.work = 0
	s.nextPoll = 0
	s.depthFirst(&t.open, workPerTask)
	t.incumbent = s.incumbent
	t.nodes = s.nodes
}

// depthFirst bounds the top node of a stack, and then prunes it or puts its children
// in its place. It goes on until the stack is empty or s.work reaches workLimit.
func (s *search) depthFirst(open *[]*node, workLimit int) {
	for len(*open) > 0 && s.work < workLimit && s.goOn() {
		last := len(*open) - 1
		n := (*open)[last]
		s.nodes++
		alive := s.boundNode(n)
		if alive && n.depth == 0 {
			if improved := s.searchNeighbourhoods(n); improved {
				alive = s.boundNode(n)
			}
		}
		if s.stopped && alive {
			return // the node stays open, as the lower bound depends on it
		}
		*open = (*open)[:last]
		if !alive {
			recycle(n)
			continue
		}
		below, above := s.branch(n, s.chooseSplit(n))
		for _, child := range [...]*node{below, above} {
			if child != nil {
				*open = append(*open, child)
			}
		}
	}
}

// boundNode raises a node's bound and shrinks the node, in rounds of ascent,
// reduced-cost fixing and presolve, until they stall. It returns false if the node
// can be pruned, as it holds no cover within the cutoff.
func (s *search) boundNode(n *node) (alive bool) {
	isRoot := n.depth == 0
	steps, enoughGain := stepsPerRound, leastGain
	if isRoot {
		steps, enoughGain = stepsPerRootRound, leastRootGain
	} else {
		n.stepSize = max(n.stepSize, nodeStepSize)
	}
	previous := -infinity
	for round := 0; n.bound <= s.cutoff && s.goOn(); round++ {
		if len(n.rows) == 0 {
			s.offer(n, nil)
			return false
		}
		bound := s.ascend(n, steps)
		n.bound = max(n.bound, bound)
		s.recorder.prices(n)

		greedyIsDue := isRoot || (round == 0 && s.nodes%greedyEvery == 0)
		if greedyIsDue && bound <= s.cutoff {
			s.greedyCover(n)
		}
		if n.bound > s.cutoff {
			return false
		}

		size := len(n.entries)
		gap := s.cutoff - bound
		if s.fixByReducedCost(n, s.pricesOf(n), gap) {
			if feasible := s.presolve(n, n); !feasible {
				return false
			}
		}
		stalled := float64(bound-previous) < enoughGain*float64(gap+1)
		if stalled && len(n.entries) > size*stalledTenths/10 {
			break
		}
		previous = bound
	}
	return n.bound <= s.cutoff
}

// goOn polls if that is due, and reports whether the search may continue. The
// interval grows with the work done, so that a short search is polled too.
func (s *search) goOn() bool {
	if s.work >= s.nextPoll && !s.stopped {
		s.nextPoll = s.work + min(s.work/2, workPerPoll)
		s.stopped = !s.poll(false)
	}
	return !s.stopped
}
