package export

import (
	"strings"

	"dsmw/solver/message"
	"dsmw/solver/problem"
	"dsmw/web/internal/stage"
)

// standingOf says what is proved, so that no picture can be taken for more than it is.
func standingOf(sc *stage.Scene) stage.Standing {
	switch {
	case sc.Standing != nil:
		return *sc.Standing
	case sc.IsExercise:
		return withConditions(sc, stage.Standing{Text: sc.Lang.T("This is an exercise, and its answer is hidden.")})
	default:
		return withConditions(sc, coverStanding(sc))
	}
}

func withConditions(sc *stage.Scene, standing stage.Standing) stage.Standing {
	const mostNamed = 3
	l := sc.Lang
	wishes, limits := conditionsOf(sc.Problem)
	if wishes != nil {
		standing.Text += " " + l.T("It assumes these wishes ({1}).", l.Clauses(wishes, mostNamed))
	}
	if limits != nil {
		standing.Text += " " + l.T("It assumes these limits ({1}).", l.Clauses(limits, len(limits)))
	}
	standing.Text = strings.TrimSpace(standing.Text)
	return standing
}

// conditionsOf words the wishes apart from the limits, as a long list of wishes is cut short, and the limits never are.
func conditionsOf(p problem.Problem) (wishes, limits []message.Message) {
	wishes = problem.Problem{Source: p.Source, Wishes: p.Wishes}.Conditions()
	limits = problem.Problem{Source: p.Source, Limits: p.Limits}.Conditions()
	return wishes, limits
}

func coverStanding(sc *stage.Scene) stage.Standing {
	l, answer := sc.Lang, sc.Answer
	bound := max(answer.LowerBound, sc.LowerBound)
	shown, covers := sc.Matrix.Weight(sc.Cover()), sc.IsPlan()
	best := answer.Weight
	if covers && (answer.Picks == nil || shown < best) {
		best = shown
	}
	caution := func(text string) stage.Standing { return stage.Standing{Text: text, Caution: true} }
	switch {
	case answer.Obstacle != nil:
		return stage.Standing{Text: l.T("It is proved that there is no cover.")}
	case answer.Picks == nil && !covers:
		return caution(l.T("Not proved optimal: the search has no cover yet, and the optimum is at least {1}.", bound))
	case answer.Status != stage.Proved && best > bound:
		return caution(l.T("Not proved optimal: the best cover found weighs {1}, and the optimum is at least {2}.", best, bound))
	case covers && shown > best && answer.Tolerance > 0:
		return caution(l.T("These picks are not proved optimal: the optimum is {1}, to a relative tolerance of {2}.", best, answer.Tolerance))
	case covers && shown > best:
		return caution(l.T("These picks are not optimal: the optimum is {1}.", best))
	case answer.Tolerance > 0:
		return stage.Standing{Text: l.T("The weight {1} is proved optimal to a relative tolerance of {2}.", best, answer.Tolerance)}
	case covers:
		return stage.Standing{Text: l.T("The weight {1} is proved optimal.", best)}
	}
	return stage.Standing{}
}
