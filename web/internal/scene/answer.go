package scene

import (
	"dsmw/web/internal/say"
	"dsmw/web/internal/state"
)

// answerScene shows the first picks of the answer: as many as the step's number.
func answerScene(s *state.State) *Scene {
	l, m := s.Lang, s.Matrix
	sc := withPicks(m, s.Answer.Picks[:s.Shown()]...)
	if len(sc.Picks) == 0 {
		sc.Sentence = say.Sentence{{Text: l.Count(m.Rows(), "There is {1} row to cover.", "There are {1} rows to cover.")}}
		if len(s.Answer.Picks) > 0 {
			sc.Sentence = sc.Sentence.Then(l.Say("Press Play to watch the picks cover them."))
		}
		return sc
	}
	pick := sc.spotlight()
	sc.Sentence = l.Say("{1} covers {2}.", pick.Phrase(l, m), l.Rows(m, m.Covered(pick.Entry), namedRows))
	if len(sc.Picks) < len(s.Answer.Picks) {
		sc.Sentence = sc.Sentence.Then(sc.rowsLeft(l))
	} else {
		sc.Sentence = sc.Sentence.Then(l.Say("Every row is covered, at a weight of {1}.", sc.sum(l, sc.Picks)))
	}
	return sc
}
