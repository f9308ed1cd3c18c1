package app

import (
	"time"

	"dsmw/solver/exact"
	"dsmw/web/internal/state"
)

func (a *App) beginAnswer() {
	a.Answer, a.jobs.paper = state.Answer{}, nil
	if picks := a.jobs.opening.picks; a.Matrix.Verify(picks) == nil {
		a.Answer.Picks, a.Answer.Weight = picks, a.Matrix.Weight(picks)
	}
}

// improve takes what is better in a result. On a tie the picks on screen stay,
// so that a link shows the cover that its sender saw.
func (a *App) improve(r *exact.Result) {
	if r == nil {
		return
	}
	if a.Answer.Picks == nil || r.Weight < a.Answer.Weight {
		a.Answer.Picks, a.Answer.Weight = r.Picks, r.Weight
	}
	a.Answer.LowerBound = min(max(a.Answer.LowerBound, r.LowerBound), a.Answer.Weight)
	if r.Elapsed > 0 || r.Optimal {
		a.Answer.Nodes, a.Answer.Seconds = r.Nodes, max(r.Elapsed, time.Nanosecond).Seconds()
	}
}

func (a *App) finish(r *exact.Result) {
	if r == nil {
		a.settle()
		return
	}
	// Which covers were reported on the way depends on timing; the final one does not.
	paper := a.jobs.paper
	a.beginAnswer()
	a.improve(r)
	a.Answer.Status, a.jobs.paper = state.Proved, paper
}

func (a *App) stop(Event) {
	a.halt(solveWorker)
	a.settle()
}

// settle makes the best cover known the answer.
func (a *App) settle() {
	a.Input.Loading = false
	if a.Answer.Status != state.Searching {
		return
	}
	a.improve(a.jobs.paper)
	if m := a.Matrix; a.Answer.Picks == nil {
		picks := m.Tidy(m.SuperiorCritical())
		a.improve(&exact.Result{Picks: picks, Weight: m.Weight(picks), LowerBound: m.Value(m.LowerBound())})
	}
	a.Answer.Status = state.Stopped
	if a.Answer.LowerBound == a.Answer.Weight {
		a.Answer.Status = state.Proved
	}
}
