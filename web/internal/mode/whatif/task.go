package whatif

import (
	"context"
	"time"

	"dsmw/solver"
	"dsmw/solver/message"
	"dsmw/solver/problem"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// patience limits each search, as there is one for each pick.
const patience = 5 * time.Second

type question struct {
	Problem problem.Problem
	Picks   solver.Cover // to start from
}

// An outcome is the best cover that was found, or why there is none.
type outcome struct {
	stage.Answer
	Obstacle message.Message
}

var suppose = work.Declare("suppose", func(q question, _ work.Run[outcome]) (outcome, error) {
	r, err := problem.Solve(context.Background(), q.Problem, problem.Options{Start: q.Picks, TimeLimit: patience})
	if err != nil {
		return outcome{Obstacle: failure.Of(err).Cause}, nil
	}
	answer := stage.Answer{Status: stage.Stopped, Picks: r.Picks, Weight: r.Weight, LowerBound: r.LowerBound}
	if r.Optimal {
		answer.Status = stage.Proved
	}
	return outcome{Answer: answer}, nil
})
