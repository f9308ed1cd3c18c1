package try

import (
	"slices"

	"dsmw/solver"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// Scene shows the user's own picks, with a hint or the verdict.
func (m *mode) Scene(int) *stage.Scene {
	sc := stage.NewScene(m.shell, m.picks...)
	sc.Picking = true
	sc.Focus = nil
	sc.Controls = controls(sc, len(m.before) > 0)
	sc.Outline = nil
	sc.Secret = sc.Open > 0
	l := sc.Lang
	weight := sc.Matrix.Weight(m.picks)
	isBest := sc.Open == 0 && weight <= sc.Answer.Weight
	switch {
	case m.hinted && !isBest && sc.Answer.Picks != nil:
		hint(sc)
	case len(sc.Picks) == 0:
		sc.Sentence = l.Say("Make picks until every row is covered. Keep the total low.")
	case sc.Open > 0:
		sc.Sentence = l.Say("Your picks weigh {1}.", sc.Sum(sc.Picks)).Then(l.Say("Still uncovered: {1}.", sc.Rows(sc.Matrix.Uncovered(m.picks))))
	default:
		sc.Sentence = l.Say("Every row is covered, at a weight of {1}.", sc.Sum(sc.Picks)).Then(verdict(sc, weight))
	}
	return sc
}

// verdict gives no figure away while the answer is hidden.
func verdict(sc *stage.Scene, weight float64) (sentence say.Sentence) {
	l := sc.Lang
	switch best := sc.Answer; {
	case best.Picks == nil:
		return nil
	case weight <= best.Weight && best.Status == stage.Proved:
		sentence = sc.Claim(l.Say("That is the optimum."))
	case weight <= best.Weight:
		sentence = l.Say("The search has found nothing lighter.")
	case sc.Hidden:
		sentence = l.Say("A lighter cover exists.")
	default:
		sentence = l.Say("A cover of {1} exists.", best.Weight)
	}
	switch paper := sc.Matrix.Weight(sc.Paper); {
	case sc.Paper == nil:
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
func hint(sc *stage.Scene) {
	l, m, best := sc.Lang, sc.Matrix, sc.Answer.Picks
	pointAt := func(e solver.Entry) {
		sc.FocusOn(e)
		sc.Mark(stage.Mark{Strong: true}, e)
	}
	for _, pick := range sc.Picks {
		if !slices.ContainsFunc(best, func(e solver.Entry) bool { return e.Col == pick.Col }) {
			pointAt(pick.Entry)
			sc.Sentence = l.Say("Hint: the best cover does without {1}. Choose it again to drop it.", sc.Phrase(pick))
			return
		}
	}
	for _, e := range best {
		if mine := sc.PickIn(e.Col); mine == nil || mine.Value != m.Value(e) {
			pointAt(e)
			sc.Sentence = l.Say("Hint: try {1}.", sc.EntryPhrase(e))
			return
		}
	}
}
