package limited

import (
	"context"
	"math"
	"time"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/internal/deadline"
	"dsmw/solver/internal/model"
	"dsmw/solver/internal/work"
	"dsmw/solver/proof"
)

// A Result is the best plan known. It has no picks if none is.
type Result struct {
	exact.Result
	// IsImpossible says that there is no plan.
	IsImpossible bool
	// LeastPicks is then what no plan has fewer picks than, if more picks would help.
	LeastPicks int
}

// Solve is [exact.Solve] for a model. The start need not be a plan, and helps if it is near one.
// A proof lacks the fingerprint and the conditions. A search is ended by ctx alone, and not by a time limit.
func Solve(ctx context.Context, m *model.Model, options exact.Options) Result {
	return newSearch(ctx, m, options).solve()
}

// A search is one solve.
type search struct {
	ctx     context.Context
	model   *model.Model
	options exact.Options
	// below, if positive, is a weight that a plan must be under to be of use.
	below float64
	// enough is a weight at which the search ends.
	enough float64

	Result
	meter      work.Meter
	tree       *tree
	start, due time.Time
}

func newSearch(ctx context.Context, m *model.Model, options exact.Options) *search {
	s := &search{ctx: ctx, model: m, options: options, enough: -1, start: time.Now()}
	s.meter.Poll = s.poll
	return s
}

func (s *search) solve() Result {
	if _, isExact := s.model.Matrix.Decimals(); !isExact {
		s.Tolerance = solver.Tolerance
	}
	switch {
	case s.model.IsHopeless():
		s.IsImpossible = true
		if s.options.Proof {
			s.Proof = &proof.Proof{NoCover: true}
		}
	case s.model.IsPlain():
		s.askExact(func(exact.Result) bool { return true })
	default:
		s.searchTree()
	}
	s.Elapsed = time.Since(s.start)
	return s.Result
}

func (s *search) searchTree() {
	t := newTable(s.model, &s.meter)
	if t == nil {
		return
	}
	if s.findFirst(t); s.Picks == nil && s.below == 0 {
		s.countPicks()
	}
	switch {
	case s.Picks != nil:
		s.grow(t, s.Weight)
	case s.below != 0:
		s.grow(t, s.below)
	default:
		return
	}
	// Rounding to a unit costs each pick less than one, which must stay well within the tolerance.
	const leastCost = 1 << 47
	if s.Tolerance > 0 && s.Weight > 0 && t.costOf(s.Weight) < leastCost && !s.meter.Stopped {
		s.tree, s.options.Start = nil, s.Picks
		s.Optimal, s.Proof = false, nil
		s.searchTree()
	}
}

// findFirst has the local search make a plan from the start, and one from nothing.
func (s *search) findFirst(t *table) {
	first := newScout(newNode(t))
	first.entries = s.model.Matrix.Entries()
	if s.options.Start != nil && first.finish(t.levelsOf(s.options.Start), noColumn) {
		s.offer(t.picksOf(first.levels()))
	}
	if first.finish(nil, noColumn) {
		s.offer(t.picksOf(first.levels()))
	}
}

// offer takes a plan if it is the lightest so far, and is of use.
func (s *search) offer(picks solver.Cover) {
	weight := s.model.Matrix.Weight(picks)
	if (s.Picks == nil || weight < s.Weight) && (s.below == 0 || weight < s.below) {
		s.Picks, s.Weight = s.model.HeaviestFirst(picks), weight
		s.due = time.Time{}
	}
}

// grow searches the tree for a plan that is lighter than an upper bound.
func (s *search) grow(t *table, upperBound float64) {
	const nodesBeforeExact = 30
	t.scaleFor(upperBound)
	s.tree = newTree(newScout(newNode(t)))
	s.tree.cutoff = math.MaxInt64 / 2
	s.tree.scout.try(t.levelsOf(s.Picks))
	s.tree.cutoff = min(s.tree.cutoff, t.cutoffFor(int64(t.costOf(upperBound))))
	if s.options.Proof {
		s.tree.record = &record{}
	}
	// The limit on picks may turn out to cost nothing. That is likely if the first plan is within it.
	turn := nodesBeforeExact
	if s.Picks != nil && len(s.Picks) < s.model.MaxPicks {
		turn = 0
	}
	s.tree.onNode = func(nodes int) {
		if nodes == turn && s.model.Demands == nil {
			s.askWithoutLimit()
		}
	}
	if s.tree.onNode(0); !s.meter.Stopped {
		s.tree.run()
	}
	if !s.Optimal {
		s.conclude()
	}
}

// catchUp takes over what the tree has found.
func (s *search) catchUp() {
	t := s.tree
	if t.scout.hasNews {
		t.scout.hasNews = false
		s.offer(t.picksOf(t.scout.incumbent))
	}
	s.Nodes, s.ProofTooLarge = t.nodes, t.record.isFull()
	s.LowerBound = max(s.LowerBound, t.valueOf(t.lowerBound()))
}

func (s *search) conclude() {
	s.catchUp()
	if s.Picks == nil {
		s.IsImpossible = !s.meter.Stopped
		return
	}
	s.Picks = s.model.Tidy(s.Picks)
	s.Weight = s.model.Matrix.Weight(s.Picks)
	s.LowerBound = min(s.LowerBound, s.Weight)
	s.Optimal = !s.meter.Stopped || s.LowerBound == s.Weight && !s.options.Proof
	if !s.Optimal || !s.options.Proof || s.ProofTooLarge {
		return
	}
	decimals, isExact := s.model.Matrix.Decimals()
	s.Proof = &proof.Proof{Weight: s.Weight, Decimals: decimals, Shift: s.tree.shift, Rounded: !isExact, Limited: true, Nodes: s.tree.record.nodes}
	for _, pick := range s.Picks {
		s.Proof.Picks = append(s.Proof.Picks, proof.Pick{Row: pick.Row + 1, Col: pick.Col + 1})
	}
}

// poll reports each better plan, and else at least ten times a second. It returns whether to go on.
func (s *search) poll() bool {
	const interval, earlyReports = 100 * time.Millisecond, 4
	if s.tree != nil {
		s.catchUp()
	}
	if now := time.Now(); now.After(s.due) {
		s.due = now.Add(min(interval, now.Sub(s.start)/earlyReports))
		s.report()
	}
	hasEnough := s.Picks != nil && s.Weight <= s.enough
	return !hasEnough && deadline.Err(s.ctx) == nil
}

func (s *search) report() {
	if s.options.OnProgress != nil && s.Picks != nil {
		s.Elapsed = time.Since(s.start)
		s.options.OnProgress(s.Result.Result)
	}
}
