package app

import (
	"slices"
	"time"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/web/internal/state"
)

// beginAnswer starts from what is known. Of a link, only picks that cover are believed.
func (a *App) beginAnswer() {
	from := a.jobs.opening
	a.Answer, a.jobs.paper = from.earlier, nil
	a.Answer.Status = state.Searching
	if a.Matrix.Verify(from.picks) == nil {
		a.Answer.Picks, a.Answer.Weight = from.picks, a.Matrix.Weight(from.picks)
	}
	// Until a search says otherwise, sums that are not exact have the usual tolerance.
	if _, exact := a.Matrix.Decimals(); !exact {
		a.Answer.Tolerance = solver.Tolerance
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
	a.raiseBound(r.LowerBound)
	if earlier := a.jobs.opening.earlier; r.Elapsed > 0 || r.Optimal {
		a.Answer.Nodes = earlier.Nodes + r.Nodes
		a.Answer.Seconds = earlier.Seconds + max(r.Elapsed, time.Nanosecond).Seconds()
		a.Answer.Tolerance = r.Tolerance
	}
}

func (a *App) raiseBound(bound float64) {
	a.Answer.LowerBound = max(a.Answer.LowerBound, bound)
	if a.Answer.Picks != nil {
		a.Answer.LowerBound = min(a.Answer.LowerBound, a.Answer.Weight)
	}
}

// setHistory joins the samples of this search to those of the one that it goes on from.
func (a *App) setHistory(samples []state.Sample) {
	earlier := a.jobs.opening.earlier
	a.Answer.History = slices.Clone(earlier.History)
	for _, sample := range samples {
		sample.Seconds += earlier.Seconds
		sample.Bound = max(sample.Bound, earlier.LowerBound)
		a.Answer.History = append(a.Answer.History, sample)
	}
}

func (a *App) finish(r *exact.Result) {
	if r == nil || !r.Optimal {
		a.improve(r)
		a.settle()
		return
	}
	// Which covers were reported on the way depends on timing; the final one does not.
	paper := a.jobs.paper
	a.beginAnswer()
	a.improve(r)
	a.improve(paper) // within a tolerance, it can be the lighter
	a.Answer.Status, a.jobs.paper = state.Proved, paper
}

// stopSearches is the Stop button. The search for a proof is the same search, run again.
func (a *App) stopSearches(Event) {
	a.cancelProof()
	a.stop(Event{})
}

func (a *App) stop(Event) {
	a.keeper.wanted = nil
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
