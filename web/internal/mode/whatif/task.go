package whatif

import (
	"context"
	"time"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/message"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// patience limits each search, as there is one for each pick.
const patience = 5 * time.Second

type question struct {
	Matrix *solver.Matrix
	Wishes solver.Wishes
	Picks  solver.Cover // to start from
}

// An outcome is the best cover that was found, or why there is none.
type outcome struct {
	stage.Answer
	Obstacle message.Message
}

var suppose = work.Declare("suppose", func(q question, _ work.Run[outcome]) (outcome, error) {
	wished, err := q.Matrix.Under(q.Wishes)
	if err != nil {
		return outcome{Obstacle: say.ProblemOf(err).Cause}, nil
	}
	r, err := exact.Solve(context.Background(), wished, exact.Options{Start: q.Picks, TimeLimit: patience})
	answer := stage.Answer{Status: stage.Stopped, Picks: r.Picks, Weight: r.Weight, LowerBound: r.LowerBound}
	if r.Optimal {
		answer.Status = stage.Proved
	}
	return outcome{Answer: answer}, err
})
