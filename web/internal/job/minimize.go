package job

import (
	"context"
	"time"

	"dsmw/solver/cutangle"
	"dsmw/solver/formula"
	"dsmw/solver/message"
)

// A Function is a formula to minimise, with cutangle's options.
type Function struct {
	Formula               string
	Dim, MaxSteps         int
	Lipschitz, Tolerance  float64
	Heuristic, IPH, Plain bool
}

// minimize sends the steps in batches, so that Stop keeps them.
func minimize(f Function, reply func(Reply)) error {
	parsed, err := formula.Parse(f.Formula, f.Dim)
	if err != nil {
		return err
	}
	batch, sent := Reply{News: Stepped}, time.Now()
	result, err := cutangle.Minimize(context.Background(), parsed.Eval, f.Dim, cutangle.Options{
		Lipschitz: f.Lipschitz, Tolerance: f.Tolerance, MaxSteps: f.MaxSteps, Heuristic: f.Heuristic, IPH: f.IPH, Plain: f.Plain,
		OnStep: func(step cutangle.Step) {
			batch.Cause, step.Basis = step.Basis, message.Message{} // once is enough
			if batch.Steps = append(batch.Steps, step); time.Since(sent) > 2*replyInterval {
				reply(batch)
				batch.Steps, sent = nil, time.Now()
			}
		},
	})
	if err == nil {
		batch.News, batch.Cause, batch.Closed = Finished, result.Basis, result.Converged
	}
	reply(batch)
	return err
}
