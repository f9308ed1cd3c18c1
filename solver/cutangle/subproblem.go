package cutangle

import (
	"context"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/internal/deadline"
	"dsmw/solver/message"
)

// SubproblemTolerance is the share of its value by which an optimal [Solution]
// may lie above the least of h.
const SubproblemTolerance = 1e-7

// uRounding limits how far keeping uDigits digits moves an entry of u, as a share of d[i].
const uRounding = 1e-13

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
	y, maxSum, err := r.solve(ctx)
	if err == nil && !solutionAt(y, maxSum).Optimal {
		y, maxSum = r.confirm(ctx, y, maxSum, minimaCapacity)
		err = deadline.Err(ctx)
	}
	solution := solutionAt(y, maxSum)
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
func solutionAt(y []float64, maxSum float64) Solution {
	operations := float64(len(y) + 2) // the cuts, their sum and its reciprocal
	rounding := operations * (2 * epsilon)
	s := Solution{X: onSimplex(y), Value: 1 / sum(y), LowerBound: (1 - rounding) / maxSum}
	s.Optimal = s.Value <= s.LowerBound*(1+SubproblemTolerance)
	return s
}

// solve runs the exact solver on u. It returns the y of the lightest cover found, and
// a sum that no y passes: Σd less the solver's lower bound on W.
func (r *Reduction) solve(ctx context.Context) (y []float64, maxSum float64, err error) {
	if r.U == nil {
		return r.pointOf(nil), sum(r.D), nil
	}
	result, err := exact.Solve(ctx, r.U, exact.Options{})
	// Each addition of Σd may lose a last place.
	rounding := uRounding + float64(len(r.D))*epsilon
	total := float64(sum(r.D) * (1 + rounding)) // the conversion forbids a fused multiply-add
	return r.pointOf(result.Picks), total - result.LowerBound, err
}

// confirm improves on what solve returned, by a search of the local minima of h that
// are at least as good as y.
func (r *Reduction) confirm(ctx context.Context, y []float64, maxSum float64, capacity int) ([]float64, float64) {
	dim := len(y)
	minima := newLocalMinima(r.cuts[:dim])
	minima.capacity = capacity
	for _, c := range r.cuts[dim:] {
		minima.add(c)
	}
	if better := minima.best(ctx, sum(y)); better != nil {
		y = better
	}
	return y, min(maxSum, minima.maxSum(sum(y)))
}
