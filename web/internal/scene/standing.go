package scene

import (
	"dsmw/solver"
	"dsmw/web/internal/state"
)

// A Standing tells the reader of an exported picture, who has no page around
// it, what is proved. It is empty where the picture could mislead no one.
type Standing struct {
	Text    string
	Caution bool // the picture must not be taken for the optimum
}

// StandingOf returns the standing of a scene.
func StandingOf(s *state.State, sc *Scene) Standing {
	switch {
	case s.Mode == state.MinimizeMode:
		return minimumStanding(s)
	case s.Attempt.Hidden:
		return Standing{Text: s.Lang.T("This is an exercise, and its answer is hidden.")}
	}
	return coverStanding(s, sc)
}

func coverStanding(s *state.State, sc *Scene) Standing {
	l, known := s.Lang, s.Standing()
	if s.Mode == state.WhyMode && s.Why != nil { // its prices may prove more than a stopped search did
		known.LowerBound = max(known.LowerBound, s.Why.Prices.Bound)
	}
	shown, covers := sc.weight(), sc.Open == 0
	best, found := s.Answer.Weight, s.Answer.Picks != nil
	if covers && (!found || shown < best) {
		best, found = shown, true
	}
	switch {
	case !found:
		return Standing{l.T("Not proved optimal: the search has no cover yet, and the optimum is at least {1}.", known.LowerBound), true}
	case !known.Optimal && best > known.LowerBound:
		return Standing{l.T("Not proved optimal: the best cover found weighs {1}, and the optimum is at least {2}.", best, known.LowerBound), true}
	case covers && shown > best && known.Tolerance > 0:
		return Standing{l.T("These picks are not proved optimal: the optimum is {1}, to a relative tolerance of {2}.", best, known.Tolerance), true}
	case covers && shown > best:
		return Standing{l.T("These picks are not optimal: the optimum is {1}.", best), true}
	case known.Tolerance > 0:
		return Standing{Text: l.T("The weight {1} is proved optimal to a relative tolerance of {2}.", best, known.Tolerance)}
	case covers:
		return Standing{Text: l.T("The weight {1} is proved optimal.", best)}
	}
	return Standing{}
}

func (sc *Scene) weight() float64 {
	picks := make(solver.Cover, len(sc.Picks))
	for i, pick := range sc.Picks {
		picks[i] = pick.Entry
	}
	return sc.Matrix.Weight(picks)
}

// minimumStanding speaks of the whole run, as each step's sentence has that step's bound.
func minimumStanding(s *state.State) Standing {
	l, run := s.Lang, s.Minimum
	if len(run.Steps) == 0 {
		return Standing{}
	}
	last, digits := run.Steps[len(run.Steps)-1], Digits(run)
	best, bound := l.Rounded(last.Best, digits), l.RoundedDown(last.Bound, digits)
	switch {
	case !last.Bounded:
		return Standing{l.T("Not proved minimal: the best value found is {1}, and no lower bound holds.", best), true}
	case !run.Closed:
		return Standing{l.T("Not proved minimal: the best value found is {1}. If {2}, the minimum is at least {3}.", best, premise(l, run.Function), bound), true}
	}
	return Standing{Text: l.T("If {1}, the run's best value, {2}, is within the tolerance of the minimum.", premise(l, run.Function), best)}
}
