package scene

import (
	"slices"

	"dsmw/solver"
	"dsmw/web/internal/say"
	"dsmw/web/internal/state"
)

// attemptScene shows the user's own picks, with a hint or the verdict.
func attemptScene(s *state.State) *Scene {
	l, m := s.Lang, s.Matrix
	sc := withPicks(m, s.Attempt.Picks...)
	sc.Focus = s.Grid.Cursor
	optimal := sc.Open == 0 && m.Weight(s.Attempt.Picks) <= s.Answer.Weight
	switch {
	case s.Attempt.Hinted && !optimal && s.Answer.Picks != nil:
		sc.Sentence = hint(s, sc)
	case len(sc.Picks) == 0:
		sc.Sentence = l.Say("Choose entries, or drag the levels, until every row is covered. Keep the total low.")
	case sc.Open > 0:
		sc.Sentence = l.Say("Your picks weigh {1}.", sc.sum(l, sc.Picks)).Then(l.Say("Still uncovered: {1}.", l.Rows(m, m.Uncovered(s.Attempt.Picks), namedRows)))
	default:
		sc.Sentence = l.Say("Every row is covered, at a weight of {1}.", sc.sum(l, sc.Picks)).Then(verdict(s))
	}
	return sc
}

// verdict gives no figure away while the answer is hidden.
func verdict(s *state.State) (sentence say.Sentence) {
	l, weight := s.Lang, s.Matrix.Weight(s.Attempt.Picks)
	switch best := s.Answer.Weight; {
	case s.Answer.Picks == nil:
		return nil
	case weight <= best && s.Answer.Status == state.Proved:
		sentence = claim(s, l.Say("That is the optimum."))
	case weight <= best:
		sentence = l.Say("The search has found nothing lighter.")
	case s.Attempt.Hidden:
		sentence = l.Say("A lighter cover exists.")
	default:
		sentence = l.Say("A cover of {1} exists.", best)
	}
	switch paper := s.Matrix.Weight(s.Paper); {
	case s.Paper == nil:
		return sentence
	case weight < paper:
		return sentence.Then(l.Say("You beat Algorithm A."))
	case weight == paper:
		return sentence.Then(l.Say("You tie with Algorithm A."))
	default:
		return sentence.Then(l.Say("Algorithm A does better."))
	}
}

// hint names one change toward the best cover. Following hints always ends on it.
func hint(s *state.State, sc *Scene) say.Sentence {
	l, m, best := s.Lang, s.Matrix, s.Answer.Picks
	for _, pick := range sc.Picks {
		if !slices.ContainsFunc(best, func(e solver.Entry) bool { return e.Col == pick.Col }) {
			sc.Focus = pick.Entry
			sc.mark([]solver.Entry{pick.Entry}, Mark{Strong: true})
			return l.Say("Hint: the best cover does without {1}. Choose it again to drop it.", pick.Phrase(l, m))
		}
	}
	for _, e := range best {
		if mine := sc.PickIn(e.Col); mine == nil || mine.Value != m.Value(e) {
			sc.Focus = e
			sc.mark([]solver.Entry{e}, Mark{Strong: true})
			break
		}
	}
	return l.Say("Hint: try {1} in column {2}.", m.Value(sc.Focus), m.ColName(sc.Focus.Col))
}
