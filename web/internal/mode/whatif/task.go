package whatif

import (
	"context"
	"errors"
	"time"

	"dsmw/solver"
	"dsmw/solver/message"
	"dsmw/solver/problem"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// No button stops these searches, and another may be waiting, so each has a limit.
const (
	patience      = 5 * time.Second // There is one such search for each pick.
	curvePatience = 20 * time.Second
	plansPatience = 2 * time.Minute
)

type question struct {
	Problem problem.Problem
	Picks   solver.Cover // to start from
	Over    problem.Axis
	Plans   int
}

// An outcome is the best cover that was found, or why there is none.
type outcome struct {
	stage.Answer
	Lack message.Message
}

var suppose = work.Declare("suppose", func(q question, _ work.Run[outcome]) (outcome, error) {
	r, err := problem.Solve(context.Background(), q.Problem, problem.Options{Start: q.Picks, TimeLimit: patience})
	if err != nil {
		return outcome{Lack: failure.Of(err).Cause}, nil
	}
	answer := stage.Answer{Status: stage.Stopped, Picks: r.Picks, Weight: r.Weight, LowerBound: r.LowerBound}
	if r.Optimal {
		answer.Status = stage.Proved
	}
	return outcome{Answer: answer}, nil
})

// trace gives no points where there is no cover, of which the sentence tells already.
var trace = work.Declare("trace", func(q question, run work.Run[problem.Curve]) (problem.Curve, error) {
	curve, err := problem.TradeOff(context.Background(), q.Problem, q.Over, problem.Options{Start: q.Picks, TimeLimit: curvePatience}, spaced(run.Report))
	curve.IsFinished = curve.IsFinished || err != nil && !errors.Is(err, problem.ErrStoppedEarly)
	return curve, nil
})

var rank = work.Declare("rank", func(q question, run work.Run[problem.Answer]) (problem.Answer, error) {
	options := problem.Options{Start: q.Picks, Plans: q.Plans, TimeLimit: plansPatience, OnProgress: spaced(run.Report)}
	return problem.Solve(context.Background(), q.Problem, options)
})

// spaced drops the reports that follow closely on another, as drawing them would take longer than finding them.
func spaced[T any](report func(T)) func(T) {
	const interval = 100 * time.Millisecond
	due := time.Now().Add(interval / 2)
	return func(soFar T) {
		if time.Now().After(due) {
			report(soFar)
			due = time.Now().Add(interval)
		}
	}
}
