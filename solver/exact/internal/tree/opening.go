package tree

import (
	"dsmw/solver/exact/internal/heuristic"
	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/search"
)

const (
	// A root with fewer entries is searched to the end in about the time that the
	// heuristics would take.
	minHeuristicEntries = 2500
	// Each heuristic works as long as so many passes over the root.
	openingWalkPasses = 50
	openingRINSPasses = 110
	// After maxOpeningWork the other threads should not wait any longer.
	maxOpeningWork = 160_000_000
	// The simplex method gets so many passes over a root where the ascent has stalled among leastPicks.
	openingSimplexPasses = 200
	leastPicks           = 20
)

// An Opening takes the easy parts off a root, bounds it, and looks briefly for covers, in
// turn until they stop improving. A good cover now makes the first splits better ones.
// It has the root to itself.
type Opening struct{ search.Stateless }

// Promise is the same for every root.
func (Opening) Promise(*node.Node, node.Cover) float64 { return 1 }

// Run settles many a matrix.
func (Opening) Run(s *search.Search, t *search.Task) {
	s.Nodes++
	if !s.IsCover {
		s.GreedyCover(t.Root)
	}
	alive := settle(s, t)
	if alive && hasStalled(t.Root, s.Incumbent) {
		alive = trySimplex(s, t)
	}
	var walk heuristic.Walk
	// A single pick has no part worth keeping.
	for alive && !t.Root.IsDivided && len(t.Root.Entries) >= minHeuristicEntries && len(s.Incumbent.Levels) > 1 && s.GoOn() {
		before := s.Incumbent.Cost
		entries := len(t.Root.Entries)
		t.Seed++
		walk.Restart(heuristic.NarrowWalk)
		s.Unrecorded(&walk, &search.Task{Root: t.Root, Seed: t.Seed, Allowance: openingWalkPasses * entries})
		s.Unrecorded(heuristic.RINS{}, &search.Task{Root: t.Root, Seed: t.Seed, Allowance: openingRINSPasses * entries})
		if s.Incumbent.Cost == before || s.Work > maxOpeningWork {
			break
		}
		alive = settle(s, t)
	}
	if !alive {
		t.Root.Bound = node.Infinity
	}
	t.Root.Detachments = 0
}

// settle bounds the root, and takes its easy parts off before and after.
func settle(s *search.Search, t *search.Task) (alive bool) {
	for isSettled := false; s.GoOn(); isSettled = true {
		before := t.Root.Detachments
		if t.Root, alive = s.DetachParts(t.Root); !alive || t.Root.IsDivided {
			return alive
		}
		if isSettled && t.Root.Detachments == before {
			break
		}
		if !s.Settle(t.Root, &search.OpeningEffort, max(t.Allowance, s.Work+1)) {
			return false
		}
	}
	return true
}

// hasStalled reports whether the ascent has left a wide gap among many picks. It does so where
// all levels cost about the same for each row, as intervals do.
func hasStalled(root *node.Node, incumbent node.Cover) bool {
	isWorthTrying := len(root.Entries) >= minHeuristicEntries && suitsSimplex(root)
	return isWorthTrying && !root.IsDivided && len(incumbent.Levels) >= leastPicks && hasWideGap(root, incumbent)
}

// trySimplex gives the root the best prices, if the simplex method finds them soon.
func trySimplex(s *search.Search, t *search.Task) (alive bool) {
	n := t.Root.Clone()
	n.Record = s.Recorder.Fresh()
	alive, isSolved := s.SolveLinear(n, s.Work+openingSimplexPasses*len(n.Entries))
	if alive && !isSolved {
		n.Recycle()
		return true
	}
	s.Recorder.Append(t.Root.Record, n.Record)
	n.Record, n.IsLinear = t.Root.Record, false
	t.Root = n
	return alive
}
