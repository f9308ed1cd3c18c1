package search

import (
	"context"
	"time"

	"dsmw/solver"
	"dsmw/solver/problem"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// The first interval keeps a burst of better covers from flooding the page.
// Later reports are rarer still, since drawing them takes a core from the search.
const firstInterval, longestInterval = 50 * time.Millisecond, 300 * time.Millisecond

type question struct {
	Problem  problem.Problem
	Picks    solver.Cover // to go on from
	NoSearch bool         // Algorithm A and a lower bound are enough
}

// The first news is Algorithm A's, or that it is too slow to wait for. The rest is the search's.
type news struct {
	Paper       *problem.Answer `json:",omitempty"`
	PaperIsSlow bool            `json:",omitempty"`
	Best        *problem.Answer `json:",omitempty"`
	History     []stage.Sample
}

var solve = work.Declare("solve", func(q question, run work.Run[news]) (news, error) {
	switch isLimited := !q.Problem.Limits.IsZero(); {
	case isLimited && q.NoSearch:
		return boundNews(q)
	case !isLimited:
		run.Report(paperNews(q))
	}
	if q.NoSearch {
		return news{}, nil
	}
	run.Afterwards(warmUp)
	var history []stage.Sample
	due := firstInterval
	report := func(r problem.Answer) {
		history = withSample(history, r)
		if r.Elapsed >= due {
			due = r.Elapsed + min(r.Elapsed, longestInterval)
			run.Report(news{Best: &r, History: history})
		}
	}
	result, err := problem.Solve(context.Background(), q.Problem, problem.Options{Start: q.Picks, Helpers: run.Helpers, OnProgress: report})
	return news{Best: &result, History: withSample(history, result)}, unlessAnswered(result, err)
})

// unlessAnswered drops the error of a search that has proved that there is no cover, or has been stopped.
func unlessAnswered(a problem.Answer, err error) error {
	if a.Obstacle != nil || a.Stopped {
		return nil
	}
	return err
}

// boundNews finds a lower bound for a link's picks under limits, where Algorithm A has none to give.
func boundNews(q question) (news, error) {
	const patience = 300 * time.Millisecond
	found, err := problem.Solve(context.Background(), q.Problem, problem.Options{Start: q.Picks, TimeLimit: patience})
	bound := problem.Answer{Standing: problem.Standing{LowerBound: found.LowerBound}}
	return news{Best: &bound}, unlessAnswered(found, err)
}

// withSample keeps a point for each 2% of the time, so that a long search's chart stays small.
func withSample(history []stage.Sample, r problem.Answer) []stage.Sample {
	sample := stage.Sample{Seconds: r.Elapsed.Seconds(), Weight: r.Weight, Bound: r.LowerBound}
	if last := len(history) - 1; last > 0 && sample.Seconds < 1.02*history[last-1].Seconds {
		history = history[:last]
	}
	return append(history, sample)
}
