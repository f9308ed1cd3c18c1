package minimize

import (
	"context"
	"time"

	"dsmw/solver/cutangle"
	"dsmw/solver/formula"
	"dsmw/solver/message"
	"dsmw/web/internal/work"
)

// A function is a formula to minimise, with cutangle's options.
type function struct {
	Formula               string
	Dim, MaxSteps         int
	Lipschitz, Tolerance  float64
	Heuristic, IPH, Plain bool
}

// A batch is the next steps of a run.
type batch struct {
	Steps  []cutangle.Step
	Basis  message.Message // of the last step's bound, or why it has none
	Closed bool            // the gap is within the tolerance
}

// minimize reports the steps as it goes, so that Stop keeps them.
var minimize = work.Declare("minimize", func(f function, run work.Run[batch]) (batch, error) {
	const interval = 100 * time.Millisecond
	parsed, err := formula.Parse(f.Formula, f.Dim)
	if err != nil {
		return batch{}, err
	}
	var next batch
	reported := time.Now()
	collect := func(step cutangle.Step) {
		next.Basis = step.Basis
		step.Basis = message.Message{} // Once in a batch is enough.
		next.Steps = append(next.Steps, step)
		if time.Since(reported) > interval {
			run.Report(next)
			next.Steps = nil
			reported = time.Now()
		}
	}
	result, err := cutangle.Minimize(context.Background(), parsed.Eval, f.Dim, cutangle.Options{
		Lipschitz: f.Lipschitz, Tolerance: f.Tolerance, MaxSteps: f.MaxSteps, Heuristic: f.Heuristic, IPH: f.IPH, Plain: f.Plain, OnStep: collect,
	})
	if err != nil {
		run.Report(next)
		return batch{}, err
	}
	return batch{Steps: next.Steps, Basis: result.Basis, Closed: result.Converged}, nil
})
