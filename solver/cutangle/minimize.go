package cutangle

import (
	"context"
	"math"
	"slices"

	"dsmw/solver/message"
)

// A Step is one evaluation, with the state just after it, in the units of the
// function. The first steps are the vertices, in order.
type Step struct {
	X           []float64
	Value, Best float64
	// Bound is the least of the saw-tooth, rounded down, from the last vertex on, and
	// never above Best. It is a lower bound only if Bounded, here and in all later steps.
	Bound   float64
	Bounded bool
	Basis   message.Message // as in [Result]
	Shift   float64         // the same in every step
}

// A Result is the best point of a run, with what is known about it.
type Result struct {
	X     []float64
	Value float64
	// LowerBound is, if Bounded, a value that the function is nowhere under.
	// Otherwise it is 0, and means nothing.
	LowerBound float64
	Bounded    bool
	Basis      message.Message // what the bound rests on, or why there is none
	Steps      int
	Converged  bool    // there is a bound, and it is within the tolerance of Value
	Lipschitz  float64 // given or estimated; 0 for an IPH function
	Shift      float64 // what was added to the function to make it IPH
}

// Minimize searches the simplex in dim variables for the least value of f. It ends
// when the saw-tooth is within the tolerance of the best value, be it a bound or
// not, or at the step limit. The same arguments give the same steps.
//
// With any error the result is the one so far. If ctx ends first, the error is that
// of ctx; other errors are of type [message.Message].
func Minimize(ctx context.Context, f func(x []float64) float64, dim int, o Options) (Result, error) {
	err := o.Check(dim)
	if err != nil {
		return Result{}, err
	}
	r := run{Options: o.withDefaults(dim), f: f, result: Result{Value: math.Inf(1)}}
	if err = r.start(ctx, dim); err == nil {
		err = r.iterate(ctx)
	}
	if r.result.X == nil {
		r.result.Value = 0
	}
	return r.result, err
}

type run struct {
	Options
	f           objective
	premise     *premise
	subproblems *sequence
	hint        []float64 // a point to try before any other
	y           []float64 // the last subproblem's answer
	bound       float64   // its value, less the shift
	result      Result
}

// start evaluates the vertices, fixes the premise and the shift, and solves the
// first subproblem.
func (r *run) start(ctx context.Context, dim int) (err error) {
	r.result.Basis = message.New("There is no lower bound, as the run ended before its first subproblem.")
	values := make([]float64, dim)
	for i := range values {
		if values[i], err = r.f.at(vertex(dim, i)); err != nil {
			return err
		}
		if r.IPH && values[i] < 1/maxValue {
			return message.New("an IPH function must be positive, but this one is {1} at {2}", values[i], pointText(vertex(dim, i)))
		}
	}
	if err := r.choosePremise(ctx, dim); err != nil {
		return err
	}
	r.result.Lipschitz, r.result.Shift = r.premise.lipschitz, r.premise.shift(values)

	diagonal := make([]reach, dim)
	for i, value := range values {
		diagonal[i] = reachOf(vertex(dim, i), value+r.result.Shift)
		r.premise.check(vertex(dim, i), value)
	}
	r.subproblems = newSequence(diagonal, r.Heuristic)
	for i, value := range values {
		r.keepIfBest(vertex(dim, i), value)
		// Vertices that are not positive after the shift have refuted the constant.
		if i == dim-1 && slices.Min(values)+r.result.Shift > 0 {
			err = r.solve(context.Background()) // it has no rows yet, and takes no time
		}
		r.report(vertex(dim, i), value)
	}
	return err
}

func (r *run) choosePremise(ctx context.Context, dim int) error {
	if r.IPH || r.Lipschitz > 0 {
		r.premise = newPremise(r.Lipschitz, false)
		return nil
	}
	s := survey{f: r.f, least: math.Inf(1)}
	if err := s.run(ctx, dim); err != nil {
		r.keepIfBest(s.lowest, s.least)
		return err
	}
	r.premise = newPremise(s.lipschitz(), true)
	if !r.Plain && slices.Max(s.lowest) < 1 {
		r.hint = s.lowest
	}
	return nil
}

func (r *run) iterate(ctx context.Context) error {
	var last []float64
	for r.y != nil && (r.hint != nil || !r.closed()) && r.result.Steps < r.MaxSteps {
		if err := ctx.Err(); err != nil {
			return err
		}
		x := r.nextPoint()
		value, err := r.f.at(x)
		if err != nil {
			return err
		}
		if !slices.Equal(x, last) { // a stalled run has nothing to learn
			err = r.learn(ctx, x, value)
		}
		r.report(x, value)
		if last = x; err != nil {
			return err
		}
	}
	return nil
}

// rounding is the most by which the sums, quotients and the shift can have raised the bound.
func (r *run) rounding() float64 {
	operations := float64(len(r.result.X) + 2)
	size := math.Abs(r.bound) + math.Abs(r.result.Shift)
	return float64(operations * 0x1p-50 * size) // the conversion forbids a fused multiply-add
}

func (r *run) safeBound() float64 { return r.bound - r.rounding() }

func (r *run) withinTolerance() bool { return r.result.Value-r.safeBound() <= r.Tolerance }

// closed also ends a run whose tolerance is so fine that rounding would keep it open.
func (r *run) closed() bool {
	if 2*r.rounding() > r.Tolerance {
		return r.result.Value-r.bound <= r.Tolerance
	}
	return r.withinTolerance()
}

func (r *run) nextPoint() []float64 {
	if x := r.hint; x != nil {
		r.hint = nil
		return x
	}
	y := slices.Clone(r.y)
	if !r.Plain {
		// With the tolerance alone as the margin, a fine one would have every face
		// finished before the inside is looked at.
		margin := max(r.Tolerance, (r.result.Value-r.bound)/2)
		dropToFace(y, r.result.Value+r.result.Shift-margin)
	}
	return clearOfFaces(y)
}

func (r *run) learn(ctx context.Context, x []float64, value float64) error {
	r.keepIfBest(x, value)
	r.premise.check(x, value)
	shifted := value + r.result.Shift
	if shifted <= 0 { // which has refuted the premise, and gives no row
		r.y, r.bound = nil, r.result.Value
		return nil
	}
	r.subproblems.add(reachOf(x, shifted))
	return r.solve(ctx)
}

func (r *run) keepIfBest(x []float64, value float64) {
	if value < r.result.Value {
		r.result.X, r.result.Value = slices.Clone(x), value
	}
}

// solve leaves the last bound standing if it is cut short.
func (r *run) solve(ctx context.Context) error {
	y, least, err := r.subproblems.solve(ctx, r.result.Value+r.result.Shift)
	if err == nil {
		r.y, r.bound, r.result.Bounded = y, least-r.result.Shift, true
	}
	return err
}

// report ends a step, and withholds the bound where it does not hold.
func (r *run) report(x []float64, value float64) {
	result := &r.result
	result.Steps++
	result.Basis = r.premise.basis
	if r.Heuristic && !r.premise.refuted {
		result.Basis = message.New("There is no lower bound, as Algorithm A may miss the least value of the subproblem.")
	}
	r.bound = min(r.bound, result.Value)
	result.Bounded = result.Bounded && !r.Heuristic && !r.premise.refuted
	result.Converged, result.LowerBound = result.Bounded && r.withinTolerance(), 0
	if result.Bounded {
		result.LowerBound = r.safeBound()
	}
	if r.OnStep != nil {
		r.OnStep(Step{slices.Clone(x), value, result.Value, r.safeBound(), result.Bounded, result.Basis, result.Shift})
	}
}
