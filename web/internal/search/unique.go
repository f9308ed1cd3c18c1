package search

import (
	"context"
	"time"

	"dsmw/solver/problem"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// Nobody has asked whether the optimum is unique, so that is not worth a long search, nor the memory of a large one.
const uniquePatience, mostUniqueEntries = 10 * time.Second, 500_000

// isUnique returns nil if it cannot tell in time.
var isUnique = work.Declare("unique", func(q question, _ work.Run[*bool]) (*bool, error) {
	answer, err := problem.Solve(context.Background(), q.Problem, problem.Options{Start: q.Picks, Plans: 2, TimeLimit: uniquePatience})
	return answer.Unique, err
})

// askUnique uses the second worker once that is free, so that neither the answer nor the next search waits for it.
func (s *Search) askUnique() {
	in := s.instance
	isWorthIt := in.Matrix.Entries() <= mostUniqueEntries && in.Answer.Seconds < uniquePatience.Seconds() && in.Subproblem == nil
	if in.Answer.Status != stage.Proved || in.Answer.Unique != nil || s.paperWorker.Busy() || !isWorthIt {
		return
	}
	s.seeksUnique = true
	isUnique.With(question{Problem: in.Question(), Picks: in.OwnPicks(in.Answer.Picks)}).Send(s.paperWorker, work.Replies[*bool]{
		Done:   func(unique *bool) { in.Answer.Unique = unique },
		Failed: func(failure.Report) {}, // Only a figure is missing.
	})
}
