package search

import (
	"context"
	"time"

	"dsmw/solver/exact"
	"dsmw/solver/problem"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

const (
	// The search waits for Algorithm A for at most paperWait, which is about what it takes
	// to start a worker for that. On more than maxAwaitedEntries it does not wait at all.
	paperWait         = 200 * time.Millisecond
	maxAwaitedEntries = 200_000
	// paperPatience ends Algorithm A on its own worker, where no button may be left to do so.
	paperPatience = 2 * time.Minute
)

// paperNews is Algorithm A's answer, if that comes soon or there is no search to hold up.
func paperNews(q question) news {
	if q.NoSearch {
		answer := paperAnswer(q.Problem, 0)
		// Nothing vouches for the bound in a link, so it is found again.
		reduction, err := q.Problem.Reduce()
		stage.Must(err)
		answer.LowerBound = max(answer.LowerBound, exact.FairPrices(reduction.Matrix).Bound)
		return news{Paper: answer}
	}
	var answer *problem.Answer
	if q.Problem.Matrix.Entries() <= maxAwaitedEntries {
		answer = paperAnswer(q.Problem, paperWait)
	}
	return news{Paper: answer, PaperIsSlow: answer == nil}
}

// slowPaper is Algorithm A beside the search, on another worker.
var slowPaper = work.Declare("slow paper", func(p problem.Problem, _ work.Run[news]) (news, error) {
	return news{Paper: paperAnswer(p, paperPatience)}, nil
})

// paperAnswer returns nil if the limit comes first.
func paperAnswer(p problem.Problem, limit time.Duration) *problem.Answer {
	answer, err := problem.Solve(context.Background(), p, problem.Options{Method: problem.Paper, TimeLimit: limit})
	stage.Must(err)
	if answer.Stopped {
		return nil
	}
	return &answer
}
