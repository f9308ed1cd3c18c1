package cutangle

import (
	"context"
	"math"
	"slices"

	"dsmw/solver/message"
)

// roundingPerOperation is a generous limit on the relative error that each
// coordinate, the reciprocal and the shift add to the bound.
const roundingPerOperation = 4 * epsilon

// A run is the state of one call of [Minimize].
type run struct {
	Options
	f           objective
	assumption  *assumption
	subproblems *sequence
	firstPoint  []float64 // to try before any other, and nil once it has been
	y           []float64 // the last subproblem's answer; nil if no point is left to try
	bound       float64   // the least of h, less the shift
	result      Result
}

// start evaluates the vertices, fixes the assumption and the shift, and solves the
// first subproblem.
func (r *run) start(ctx context.Context, dim int) error {
	r.result.Basis = message.New("There is no lower bound, as the run ended before its first subproblem.")
	values, err := r.evaluateVertices(dim)
	if err != nil {
		return err
	}
	if err := r.chooseAssumption(ctx, dim); err != nil {
		return err
	}
	r.result.Lipschitz = r.assumption.lipschitz
	r.result.Shift = r.assumption.shift(values)

	diagonal := make([]cut, dim)
	for i, value := range values {
		diagonal[i] = cutAt(vertex(dim, i), value+r.result.Shift)
		r.assumption.check(vertex(dim, i), value)
	}
	r.subproblems = newSequence(diagonal, r.Heuristic)

	// A vertex that is not positive after the shift has refuted the assumption.
	positive := slices.Min(values)+r.result.Shift > 0
	for i, value := range values {
		r.keepIfBest(vertex(dim, i), value)
		if i == dim-1 && positive {
			err = r.solve(context.Background()) // it has no rows yet, and takes no time
		}
		r.report(vertex(dim, i), value)
	}
	return err
}

func (r *run) evaluateVertices(dim int) ([]float64, error) {
	values := make([]float64, dim)
	for i := range values {
		value, err := r.f.at(vertex(dim, i))
		if err != nil {
			return nil, err
		}
		if r.IPH && value < 1/maxValue {
			return nil, message.New("an IPH function must be positive, but this one is {1} at {2}", value, pointText(vertex(dim, i)))
		}
		values[i] = value
	}
	return values, nil
}

// chooseAssumption takes what the options claim, or else estimates a Lipschitz constant.
func (r *run) chooseAssumption(ctx context.Context, dim int) error {
	if r.IPH || r.Lipschitz > 0 {
		r.assumption = newAssumption(r.Lipschitz, false)
		return nil
	}
	e := lipschitzEstimate{f: r.f, bestValue: math.Inf(1)}
	if err := e.sample(ctx, dim); err != nil {
		r.keepIfBest(e.bestPoint, e.bestValue)
		return err
	}
	r.assumption = newAssumption(e.constant(), true)
	isVertex := slices.Max(e.bestPoint) >= 1
	if !r.Plain && !isVertex {
		r.firstPoint = e.bestPoint
	}
	return nil
}

// iterate is the method's loop: evaluate f where h is least, add the cut, and solve
// the next subproblem.
func (r *run) iterate(ctx context.Context) error {
	var last []float64
	for !r.finished() {
		if err := ctx.Err(); err != nil {
			return err
		}
		x := r.nextPoint()
		value, err := r.f.at(x)
		if err != nil {
			return err
		}
		if !slices.Equal(x, last) { // a stalled run has no new cut
			err = r.addCut(ctx, x, value)
		}
		r.report(x, value)
		if err != nil {
			return err
		}
		last = x
	}
	return nil
}

func (r *run) finished() bool {
	if r.y == nil || r.result.Steps >= r.MaxSteps {
		return true
	}
	return r.firstPoint == nil && r.gapClosed()
}

// roundingError is the most by which rounding can have raised the bound.
func (r *run) roundingError() float64 {
	operations := float64(len(r.result.X) + 2)
	size := math.Abs(r.bound) + math.Abs(r.result.Shift)
	return float64(operations * roundingPerOperation * size) // the conversion forbids a fused multiply-add
}

func (r *run) safeBound() float64 { return r.bound - r.roundingError() }

func (r *run) withinTolerance() bool { return r.result.Value-r.safeBound() <= r.Tolerance }

// gapClosed is withinTolerance, but ignores rounding where that takes over half the
// tolerance. It could otherwise keep the gap open for ever.
func (r *run) gapClosed() bool {
	if 2*r.roundingError() > r.Tolerance {
		return r.result.Value-r.bound <= r.Tolerance
	}
	return r.withinTolerance()
}

// nextPoint returns the point where h is least, moved to a face unless the run is Plain.
func (r *run) nextPoint() []float64 {
	if x := r.firstPoint; x != nil {
		r.firstPoint = nil
		return x
	}
	y := slices.Clone(r.y)
	if !r.Plain {
		// With the tolerance alone as the margin, a fine one would have every face
		// finished before the inside is looked at.
		halfGap := (r.result.Value - r.bound) / 2
		margin := max(r.Tolerance, halfGap)
		dropToFace(y, r.result.Value+r.result.Shift-margin)
	}
	return clearOfFaces(y)
}

// addCut takes in an evaluation as a row of l, and solves the subproblem with it.
func (r *run) addCut(ctx context.Context, x []float64, value float64) error {
	r.keepIfBest(x, value)
	r.assumption.check(x, value)
	shifted := value + r.result.Shift
	if shifted <= 0 { // which has refuted the assumption, and gives no row
		r.y = nil
		r.bound = r.result.Value
		return nil
	}
	r.subproblems.add(cutAt(x, shifted))
	return r.solve(ctx)
}

func (r *run) keepIfBest(x []float64, value float64) {
	if value < r.result.Value {
		r.result.X = slices.Clone(x)
		r.result.Value = value
	}
}

// solve solves the current subproblem. If it is cut short, the last bound stands.
func (r *run) solve(ctx context.Context) error {
	y, least, err := r.subproblems.solve(ctx, r.result.Value+r.result.Shift)
	if err != nil {
		return err
	}
	r.y = y
	r.bound = least - r.result.Shift
	r.result.Bounded = true
	return nil
}

// report ends a step, and withholds the bound where it does not hold.
func (r *run) report(x []float64, value float64) {
	result := &r.result
	result.Steps++
	result.Basis = r.assumption.basis
	if r.Heuristic && !r.assumption.refuted {
		result.Basis = message.New("There is no lower bound, as Algorithm A may miss the least value of the subproblem.")
	}
	if r.Heuristic || r.assumption.refuted {
		result.Bounded = false
	}
	r.bound = min(r.bound, result.Value)
	result.Converged = result.Bounded && r.withinTolerance()
	result.LowerBound = 0
	if result.Bounded {
		result.LowerBound = r.safeBound()
	}
	if r.OnStep != nil {
		r.OnStep(Step{
			X:       slices.Clone(x),
			Value:   value,
			Best:    result.Value,
			Bound:   r.safeBound(),
			Bounded: result.Bounded,
			Basis:   result.Basis,
			Shift:   result.Shift,
		})
	}
}
