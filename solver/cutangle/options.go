package cutangle

import (
	"dsmw/solver"
	"dsmw/solver/message"
)

// The limits of a run.
const (
	MaxDim   = 50
	MaxSteps = solver.MaxSide // so that l is a matrix
)

const defaultTolerance = 1e-3

// The default step limits keep a run to a few seconds, so they fall as the cost of a
// step rises.
var defaultStepsByDim = [...]int{
	1: 20_000, 2: 20_000, 3: 20_000, 4: 10_000, 5: 5000,
	6: 2000, 7: 1000, 8: 600, 9: 400, 10: 300,
}

const (
	defaultStepsInManyDims = 150
	defaultHeuristicSteps  = 1000 // at most, as Algorithm A starts afresh at each step
)

// Options adjust a run. The zero value suits a function of which nothing is known.
type Options struct {
	// Lipschitz is a Λ with |f(x) − f(y)| ≤ Λ·Σ|x[i] − y[i]| on the simplex. If it is 0
	// it is estimated from samples, and the lowest point that the sampling finds is
	// the first step after the vertices, unless Plain is set.
	Lipschitz float64
	// IPH says that f is IPH as it is, and needs no constant and no shift.
	IPH bool
	// Tolerance is the gap between the best value and the bound that ends the run.
	// 0 means 0.001.
	Tolerance float64
	// MaxSteps counts the vertices too. 0 means as many as take a few seconds.
	MaxSteps int
	// Heuristic solves the subproblems by the paper's Algorithm A, which gives no bound.
	Heuristic bool
	// Plain is the textbook loop, which never evaluates on a face, and stalls from
	// three variables on.
	Plain bool
	// OnStep is called after each step. It may keep the step.
	OnStep func(Step)
}

// Check returns the error that [Minimize] would give for these options.
func (o Options) Check(dim int) error {
	switch {
	case dim < 1 || dim > MaxDim:
		return message.New("the number of variables must be from 1 to {1}", MaxDim)
	case !(o.Lipschitz >= 0 && o.Lipschitz <= maxValue):
		return message.New("the Lipschitz constant must be a number from 0 to {1}", maxValue)
	case o.IPH && o.Lipschitz > 0:
		return message.New("an IPH function takes no Lipschitz constant")
	case !(o.Tolerance >= 0 && o.Tolerance <= maxValue):
		return message.New("the tolerance must be a number from 0 to {1}", maxValue)
	case o.MaxSteps != 0 && (o.MaxSteps < dim || o.MaxSteps > MaxSteps):
		return message.New("the step limit must be from {1}, for the vertices, to {2}", dim, MaxSteps)
	}
	return nil
}

func (o Options) withDefaults(dim int) Options {
	if o.Tolerance == 0 {
		o.Tolerance = defaultTolerance
	}
	if o.MaxSteps == 0 {
		o.MaxSteps = defaultSteps(dim, o.Heuristic)
	}
	return o
}

func defaultSteps(dim int, heuristic bool) int {
	steps := defaultStepsInManyDims
	if dim < len(defaultStepsByDim) {
		steps = defaultStepsByDim[dim]
	}
	if heuristic {
		return min(steps, defaultHeuristicSteps)
	}
	return steps
}
