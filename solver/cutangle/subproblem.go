package cutangle

import (
	"context"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/internal/deadline"
	"dsmw/solver/message"
	"dsmw/solver/staged"
)

// SubproblemTolerance is the share of its value by which an optimal [Solution]
// may lie above the least of h.
const SubproblemTolerance = 1e-7

// A Solution is the best point known of a subproblem, with what is proved about it.
type Solution struct {
	X          []float64
	Value      float64 // h(X) is no larger, but for rounding
	LowerBound float64 // h is nowhere under it
	Optimal    bool    // the two are within [SubproblemTolerance]
}

// SolveSubproblem finds the least of h on the simplex, by way of [Reduce],
// [exact.Solve] and [Reduction.Back]. If ctx ends first it returns the best point
// so far, with the error of ctx.
//
// The weight W holds to [solver.Tolerance], which is too little where W is nearly
// all of Σd. There the answer is confirmed by a search that subtracts nothing.
// Should that run out of room, the solution is not Optimal, and there is no error.
func SolveSubproblem(ctx context.Context, l *solver.Matrix) (Solution, error) {
	r, err := Reduce(l)
	if err != nil {
		return Solution{}, err
	}
	y, most, err := r.solve(ctx)
	if err == nil && !solutionAt(y, most).Optimal {
		y, most = r.confirm(ctx, y, most, cornerRoom)
		err = deadline.Err(ctx)
	}
	solution := solutionAt(y, most)
	if solution.Optimal {
		return solution, nil
	}
	return solution, err
}

// Subproblem is [SolveSubproblem] for a caller that needs no bound. The value is
// the least of h unless there is an error.
func Subproblem(ctx context.Context, l *solver.Matrix) (x []float64, value float64, err error) {
	solution, err := SolveSubproblem(ctx, l)
	if err == nil && !solution.Optimal {
		err = message.New("the search ran out of room before it had proved its point to be the lowest")
	}
	return solution.X, solution.Value, err
}

// solutionAt takes the best y known, and a sum that no y passes.
func solutionAt(y []float64, most float64) Solution {
	rounding := float64(len(y)+2) * 0x1p-51 // of the reaches, their sum and its reciprocal
	s := Solution{X: onSimplex(y), Value: 1 / sum(y), LowerBound: (1 - rounding) / most}
	s.Optimal = s.Value <= s.LowerBound*(1+SubproblemTolerance)
	return s
}

// solve returns the y of the lightest cover found, and a sum that no y passes.
func (r *Reduction) solve(ctx context.Context) (y []float64, most float64, err error) {
	if r.U == nil {
		return r.corner(nil), sum(r.D), nil
	}
	result, err := exact.Solve(ctx, r.U, exact.Options{})
	// U has 14 digits of each d, and each addition of Σd may lose a last place.
	rounding := 1e-13 + float64(len(r.D))*0x1p-52
	return r.corner(result.Picks), float64(sum(r.D)*(1+rounding)) - result.LowerBound, err
}

// confirm improves on what solve returned, by a search of the corners.
func (r *Reduction) confirm(ctx context.Context, y []float64, most float64, room int) ([]float64, float64) {
	search := newCorners(r.reaches[:len(y)])
	search.room = room
	for _, row := range r.reaches[len(y):] {
		search.add(row)
	}
	if better := search.highest(ctx, sum(y)); better != nil {
		y = better
	}
	return y, min(most, search.most(sum(y)))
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
		case deadline.Err(ctx) != nil:
			return nil, 0, deadline.Err(ctx)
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
	y, most, err := r.solve(ctx)
	return y, 1 / most, err
}
