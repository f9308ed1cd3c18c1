package cutangle

import (
	"context"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/staged"
)

// Subproblem returns the least of h on the simplex, and a point that has it, by way
// of [Reduce], [exact.Solve] and [Reduction.Back]. If ctx ends first it returns the
// best point so far, with the error of ctx.
//
// The weight W holds to [solver.Tolerance], which is too little where W is nearly
// all of Σd. There the answer is confirmed by a search that subtracts nothing.
func Subproblem(ctx context.Context, l *solver.Matrix) (x []float64, value float64, err error) {
	r, err := Reduce(l)
	if err != nil {
		return nil, 0, err
	}
	y, doubt, err := r.solve(ctx)
	if err == nil && doubt > 100*solver.Tolerance*sum(y) {
		search := newCorners(r.reaches[:l.Cols()])
		for _, row := range r.reaches[l.Cols():] {
			search.add(row)
		}
		if better := search.highest(ctx, sum(y)); better != nil {
			y = better
		}
		err = ctx.Err()
	}
	return onSimplex(y), 1 / sum(y), err
}

// solve returns the y of a lightest cover, and by how much another's sum might be larger.
func (r *Reduction) solve(ctx context.Context) (y []float64, doubt float64, err error) {
	if r.U == nil {
		return r.corner(nil), 0, nil
	}
	result, err := exact.Solve(ctx, r.U, exact.Options{})
	return r.corner(result.Picks), solver.Tolerance * result.Weight, err
}

// A sequence solves the subproblems of a run, each a row longer than the last.
type sequence struct {
	reaches   []reach
	heuristic bool
	kept      *corners // nil with Algorithm A, and once they outgrow their room
}

func newSequence(diagonal []reach, heuristic bool) *sequence {
	s := &sequence{reaches: diagonal, heuristic: heuristic}
	if !heuristic {
		s.kept = newCorners(diagonal)
	}
	return s
}

func (s *sequence) add(row reach) {
	s.reaches = append(s.reaches, row)
	if s.kept != nil {
		s.kept.add(row)
	}
}

// solve returns the best y, and the least of h. If that is above ceiling, which
// must never rise, it may return no y and the ceiling instead.
func (s *sequence) solve(ctx context.Context, ceiling float64) (y []float64, least float64, err error) {
	if s.kept != nil {
		switch y = s.kept.highest(ctx, 1/ceiling); {
		case y != nil:
			return y, 1 / sum(y), nil
		case ctx.Err() != nil:
			return nil, 0, ctx.Err()
		case !s.kept.full():
			return nil, ceiling, nil
		}
		s.kept = nil
	}
	r, err := reduce(s.reaches)
	if err != nil {
		return nil, 0, err
	}
	if s.heuristic && r.U != nil {
		y = r.corner(staged.Solve(r.U, nil))
		return y, 1 / sum(y), nil
	}
	y, doubt, err := r.solve(ctx)
	return y, 1 / (sum(y) + doubt), err
}
