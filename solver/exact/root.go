package exact

const (
	// A root with fewer entries is searched to the end in about the time that the
	// heuristics would take.
	minHeuristicEntries = 2500
	// In the opening, each heuristic works as long as so many passes over the root.
	openingWalkPasses          = 50
	openingNeighbourhoodPasses = 110
	// After maxOpeningWork the other threads should not wait any longer.
	maxOpeningWork = 2 * maxAllowance
)

// open bounds the root, and looks briefly for covers, in turn until they stop improving.
// A good cover now makes the first splits better ones.
func (s *search) open(t *task) {
	s.nodes++
	alive := s.settle(t.root, &openingEffort, t.allowance)
	// A single pick has no part worth keeping.
	for alive && len(t.root.entries) >= minHeuristicEntries && len(s.incumbent.levels) > 1 && s.goOn() {
		before := s.incumbent.cost
		entries := len(t.root.entries)
		t.seed++
		s.seekCovers(&task{method: walking, root: t.root, seed: t.seed, allowance: openingWalkPasses * entries, walk: newWalk(0)})
		s.seekCovers(&task{method: agreeing, root: t.root, seed: t.seed, allowance: openingNeighbourhoodPasses * entries})
		if s.incumbent.cost == before || s.work > maxOpeningWork {
			break
		}
		alive = s.settle(t.root, &openingEffort, t.allowance)
	}
	if !alive {
		t.root.bound = infinity
	}
}

// tighten brings the bound of a copy of the root closer to that of the linear relaxation.
func (s *search) tighten(t *task) {
	t.root = t.root.clone()
	if s.recorder != nil {
		t.root.proofNode = &proofNode{}
	}
	if alive := s.settle(t.root, &rootEffort, t.allowance); !alive {
		t.root.bound = infinity
	}
}

// settle is [search.boundNode] for a node that others will start from. If that is alive,
// and the search goes on, it is presolved, has an open row, and has 1 as the unit of its primal values.
func (s *search) settle(n *node, effort *effort, workLimit int) (alive bool) {
	if !s.boundNode(n, effort, workLimit) {
		return false
	}
	if s.stopped {
		return true
	}
	if !s.presolve(n, n) {
		return false
	}
	if len(n.rows) == 0 {
		s.offer(n, nil)
		return false
	}
	n.normalizePrimal()
	return n.bound <= s.cutoff
}
