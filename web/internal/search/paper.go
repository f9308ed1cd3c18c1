package search

import (
	"context"
	"time"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/staged"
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
		result := paperResult(context.Background(), q.Matrix)
		// Nothing vouches for the bound that a stopped search had, so it is found again.
		result.LowerBound = max(result.LowerBound, exact.FairPrices(q.Matrix).Bound)
		return news{Paper: result}
	}
	var result *exact.Result
	if q.Matrix.Entries() <= maxAwaitedEntries {
		result = paperResultWithin(paperWait, q.Matrix)
	}
	return news{Paper: result, PaperIsSlow: result == nil}
}

// slowPaper is Algorithm A beside the search, on another worker.
var slowPaper = work.Declare("slow paper", func(m *solver.Matrix, _ work.Run[news]) (news, error) {
	return news{Paper: paperResultWithin(paperPatience, m)}, nil
})

func paperResultWithin(limit time.Duration, m *solver.Matrix) *exact.Result {
	ctx, release := context.WithTimeout(context.Background(), limit)
	defer release()
	return paperResult(ctx, m)
}

// paperResult returns nil if ctx ends first.
func paperResult(ctx context.Context, m *solver.Matrix) *exact.Result {
	picks, err := staged.SolveContext(ctx, m)
	if err != nil {
		return nil
	}
	return resultOf(m, picks)
}

// resultOf gives a cover the paper's simple lower bound.
func resultOf(m *solver.Matrix, picks solver.Cover) *exact.Result {
	return &exact.Result{Picks: picks, Weight: m.Weight(picks), LowerBound: m.Value(m.LowerBound())}
}
