package exact

import "math/rand/v2"

// A method is a kind of task.
type method int32

const (
	opening    method = iota // the first bound and covers, which settle many a matrix
	branching                // the branch and bound
	tightening               // a closer bound at the root
	walking                  // the local search
	sifting                  // the search of a wide matrix's shortlist
	agreeing                 // the search around what the incumbent and the relaxation share
	freeing                  // the search of one region of the incumbent after another
	methods
)

// A task is a method, with an allowance of work. What comes of it depends on nothing else.
type task struct {
	method      method
	allowance   int
	granularity cost
	incumbent   cover
	seed        uint64
	// root is shared between tasks, so only the opening may change it. A tightening
	// replaces it. Its bound is infinite once it holds no cover within the cutoff.
	root *node

	open       []*node // for branching: a stack
	horizon    cost    // for branching: a node whose bound is above it is left for later
	isYoung    bool    // for branching: the tree has had little work so far
	walk       walk    // for walking
	regionSize float64 // for freeing

	nodes int // explored
	work  int
}

// runTask works on a task until it is done, or has had its allowance, or is stopped.
// It leaves the outcome in the task.
func (s *search) runTask(t *task) {
	s.granularity = t.granularity
	s.incumbent = t.incumbent
	s.cutoff = cutoff(t.incumbent.cost, t.granularity)
	s.method = t.method
	s.nodes = 0
	s.rounds = 0
	s.work = 0
	s.nextPoll = 0
	switch t.method {
	case opening:
		s.open(t)
	case branching:
		s.branchAndBound(t)
	case tightening:
		s.tighten(t)
	default:
		s.seekCovers(t)
	}
	t.incumbent = s.incumbent
	t.nodes = s.nodes
	t.work = s.work
}

// seekCovers runs one of the heuristics. Its nodes are no part of the tree or the proof.
func (s *search) seekCovers(t *task) {
	if s.stopped {
		return
	}
	recorder, nodes, method := s.recorder, s.nodes, s.method
	s.method = t.method
	s.recorder = nil
	random := rand.NewPCG(t.seed, 0)
	workLimit := s.work + t.allowance
	switch t.method {
	case walking:
		s.searchLocally(t.root, &t.walk, random, workLimit)
	case sifting:
		s.sift(t.root, random, workLimit)
	case agreeing:
		s.searchNeighbourhoods(t.root, &rootTries, random, workLimit)
	default:
		s.searchRegions(t.root, &t.regionSize, random, workLimit)
	}
	s.recorder, s.nodes, s.method = recorder, nodes, method
}
