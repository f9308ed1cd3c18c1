package try

import (
	"dsmw/solver"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// Scene shows the user's own picks, with a hint or the verdict.
func (m *mode) Scene(int) *stage.Scene {
	attempt := m.shell.Document().Attempt()
	sc := stage.NewScene(m.shell, attempt.Picks...)
	sc.Picking = true
	sc.Focus = nil
	sc.Controls = controls(sc, attempt.Moves > 0)
	sc.Outline = nil
	sc.Secret = !sc.IsPlan()
	switch l, limits := sc.Lang, sc.Problem.Limits; {
	case m.hinted != nil && attempt.Hint != nil && (!sc.IsPlan() || *attempt.OverBest > 0):
		hint(sc, *attempt.Hint)
	case sc.Answer.Obstacle != nil:
		sc.Sentence, sc.Secret = stage.AnswerScene(m.shell, 0).Sentence, false
	case len(sc.Picks) == 0 && limits.Cover > 0:
		sc.Sentence = l.Say("Make picks until {1}% is covered. Keep the total low.", limits.Cover)
	case len(sc.Picks) == 0:
		sc.Sentence = l.Say("Make picks until every {1} is covered. Keep the total low.", sc.Noun())
	case limits.MaxPicks > 0 && len(sc.Picks) > limits.MaxPicks:
		sc.Sentence = l.Say("You have {1} picks, but the limit is {2}. Choose one again to drop it.", len(sc.Picks), limits.MaxPicks)
	case !sc.IsFinished() && limits.Cover > 0 && sc.Problem.Covered(sc.OwnRows(sc.Uncovered())) < limits.Cover:
		sc.Sentence = l.Say("Your picks weigh {1}.", sc.Sum(sc.Picks)).Then(l.Say("They cover {1}, and must cover {2}%.", sc.CoveredShare(), limits.Cover))
	case !sc.IsFinished():
		sc.Sentence = l.Say("Your picks weigh {1}.", sc.Sum(sc.Picks)).Then(l.Say("Still uncovered: {1}.", sc.Rows(sc.Uncovered())))
	case sc.Skips:
		sc.Sentence = l.Say("{2} is covered, at a weight of {1}.", sc.Sum(sc.Picks), sc.CoveredShare()).Then(verdict(sc, attempt))
	default:
		sc.Sentence = l.Say("Every {2} is covered, at a weight of {1}.", sc.Sum(sc.Picks), sc.Noun()).Then(verdict(sc, attempt))
	}
	return sc
}

func verdict(sc *stage.Scene, attempt stage.Attempt) (sentence say.Sentence) {
	l := sc.Lang
	switch over := attempt.OverBest; {
	case over == nil:
		return nil
	case *over <= 0 && sc.Answer.Status == stage.Proved:
		sentence = sc.Claim(l.Say("That is the optimum."))
	case *over <= 0:
		sentence = l.Say("The search has found nothing lighter.")
	case sc.Answer.Picks == nil:
		sentence = l.Say("A lighter cover exists.")
	default:
		sentence = l.Say("A cover of {1} exists.", sc.Answer.Weight)
	}
	switch over := attempt.OverPaper; {
	case over == nil:
		return sentence
	case *over < 0:
		return sentence.Then(l.Say("You beat Algorithm A."))
	case *over == 0:
		return sentence.Then(l.Say("You tie with Algorithm A."))
	default:
		return sentence.Then(l.Say("Algorithm A does better."))
	}
}

func hint(sc *stage.Scene, e solver.Entry) {
	sc.FocusOn(e)
	sc.Mark(stage.Mark{Strong: true}, e)
	sc.Sentence = sc.Lang.Say("Hint: try {1}.", sc.PickPhrase(e))
	if pick := sc.PickIn(e.Col); pick != nil && pick.Entry == e {
		sc.Sentence = sc.Lang.Say("Hint: the best cover does without {1}. Choose it again to drop it.", sc.Subject(*pick))
	}
}
