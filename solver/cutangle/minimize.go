package cutangle

import (
	"context"
	"math"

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
	if err := o.Check(dim); err != nil {
		return Result{}, err
	}
	r := run{Options: o.withDefaults(dim), f: f, result: Result{Value: math.Inf(1)}}
	err := r.start(ctx, dim)
	if err == nil {
		err = r.iterate(ctx)
	}
	if r.result.X == nil {
		r.result.Value = 0
	}
	return r.result, err
}
