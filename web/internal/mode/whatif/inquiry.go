package whatif

import (
	"dsmw/solver/problem"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// An inquiry is what a worker has last found out about some problem. It outlasts a change
// of the user's, which may leave that problem as it was.
type inquiry[T any] struct {
	about  problem.Problem
	found  T
	isDone bool
}

func (q *inquiry[T]) isAbout(p problem.Problem) bool {
	return q.about.Source == p.Source && q.about.HasSameConditions(p)
}

func (q *inquiry[T]) answers(p problem.Problem) bool { return q.isDone && q.isAbout(p) }

// ask has the worker answer a question, unless the inquiry does that already. It reports whether it has asked.
func ask[T any](m *mode, q *inquiry[T], task work.Task[question, T], asked question) bool {
	about := asked.Problem
	if q.answers(about) {
		return false
	}
	asked.Problem = stage.QuestionOf(about)
	task.With(asked).Send(m.shell.Worker(), work.Replies[T]{
		Progress: func(soFar T) { *q = inquiry[T]{about, soFar, false} },
		Done:     func(found T) { *q = inquiry[T]{about, found, true} },
		Failed: func(report failure.Report) {
			m.hasFailed = true
			m.shell.Frame().Warn(report.Cause)
		},
	})
	return true
}
