package cutangle

import (
	"context"

	"dsmw/solver/internal/deadline"
	"dsmw/solver/staged"
)

// A sequence solves the subproblems of a run, each of which has one cut more than the
// last. It keeps the local minima for as long as they fit, and then solves each afresh.
type sequence struct {
	cuts      []cut
	heuristic bool
	minima    *localMinima // nil with Algorithm A, and once they outgrow their capacity
}

func newSequence(diagonal []cut, heuristic bool) *sequence {
	s := &sequence{cuts: diagonal, heuristic: heuristic}
	if !heuristic {
		s.minima = newLocalMinima(diagonal)
	}
	return s
}

func (s *sequence) add(c cut) {
	s.cuts = append(s.cuts, c)
	if s.minima != nil {
		s.minima.add(c)
	}
}

// solve returns the best y, and the least of h. If that is above ceiling, which
// must never rise, it may return no y and the ceiling instead.
func (s *sequence) solve(ctx context.Context, ceiling float64) (y []float64, least float64, err error) {
	if s.minima != nil {
		if y := s.minima.best(ctx, 1/ceiling); y != nil {
			return y, 1 / sum(y), nil
		}
		if err := deadline.Err(ctx); err != nil {
			return nil, 0, err
		}
		if !s.minima.full() {
			return nil, ceiling, nil
		}
		s.minima = nil
	}
	return s.solveAfresh(ctx)
}

// solveAfresh solves the subproblem as a search for a lightest cover. With Algorithm A
// the value that it returns may be above the least of h.
func (s *sequence) solveAfresh(ctx context.Context) (y []float64, least float64, err error) {
	r, err := reduce(s.cuts)
	if err != nil {
		return nil, 0, err
	}
	if s.heuristic && r.U != nil {
		y = r.pointOf(staged.Solve(r.U, nil))
		return y, 1 / sum(y), nil
	}
	y, maxSum, err := r.solve(ctx)
	return y, 1 / maxSum, err
}
