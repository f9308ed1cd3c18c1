package limited

import (
	"context"
	"math"
	"time"

	"dsmw/solver/exact"
)

// askExact has package exact solve the model's matrix, for as long as a function finds that worth it.
// Its covers are taken if they have few enough picks, and its bound holds for the model too.
func (s *search) askExact(isWorthIt func(exact.Result) bool) {
	ctx, stop := context.WithCancel(s.ctx)
	defer stop()
	nodes := s.Nodes
	take := func(r exact.Result) (isPlan bool) {
		s.Nodes, s.LowerBound, s.ProofTooLarge = nodes+r.Nodes, max(s.LowerBound, r.LowerBound), r.ProofTooLarge
		if isPlan = !s.model.CountsPicks() || len(r.Picks) <= s.model.MaxPicks; isPlan {
			s.offer(r.Picks)
		}
		return isPlan
	}
	options := s.options
	if s.Picks != nil {
		options.Start = s.model.Tidy(s.Picks)
	}
	options.OnProgress = func(r exact.Result) {
		take(r)
		s.report()
		isOfNoUse := s.below > 0 && r.LowerBound >= s.below
		if isOfNoUse || s.Picks != nil && s.Weight <= s.enough || !isWorthIt(r) {
			stop()
		}
	}
	found, _ := exact.Solve(ctx, s.model.Matrix, options) // The result says whether it has come to its end.
	isPlan := take(found)
	switch {
	case s.below > 0 && s.Picks == nil:
		s.IsImpossible = found.LowerBound >= s.below || found.Optimal && isPlan
	case isPlan && found.Optimal:
		s.Result.Result = found
	}
}

// askWithoutLimit ends the tree if the lightest of all covers has few enough picks. Package exact is far
// stronger on large sparse matrices. It gives up once its best cover has too many picks to make that likely.
func (s *search) askWithoutLimit() {
	const patientNodes, patientShare = 1000, 1.25
	limit := s.model.MaxPicks
	s.catchUp()
	s.askExact(func(r exact.Result) bool {
		isNear := r.Nodes < patientNodes && float64(len(r.Picks)-1) <= patientShare*float64(limit)
		return len(r.Picks) <= limit || isNear
	})
	s.tree.scout.try(s.tree.levelsOf(s.Picks))
	s.meter.Stopped = s.Optimal || !s.poll()
}

// countPicks searches for the fewest picks, until those are within the limit. So it finds a plan, or proves that there is none.
func (s *search) countPicks() {
	// Once the limit is out of the question, only the way out is still sought, and not for long.
	const patience = time.Second
	limit := float64(s.model.MaxPicks)
	ctx, stop := context.WithCancel(s.ctx)
	defer stop()
	options := s.options
	options.Start = nil
	options.OnProgress = func(r exact.Result) {
		if r.LowerBound > limit && r.Elapsed > patience && (!options.Proof || r.ProofTooLarge) {
			stop()
		}
	}
	counting := newSearch(ctx, s.model.Counting(), options)
	counting.enough = limit
	fewest := counting.solve()
	if fewest.Picks != nil && fewest.Weight <= limit {
		s.offer(s.model.Tidy(s.model.Highest(fewest.Picks)))
	} else if fewest.LowerBound > limit {
		s.IsImpossible, s.LeastPicks = true, int(math.Ceil(fewest.LowerBound))
		if s.Proof, s.ProofTooLarge = fewest.Proof, fewest.ProofTooLarge; s.Proof != nil {
			s.Proof.NoCover = true
		}
	}
}
