package scene

import (
	"dsmw/web/internal/say"
	"dsmw/web/internal/state"
)

// claim returns a sentence that rests on the answer being optimal, with the
// tolerance within which that was proved.
func claim(s *state.State, sentence say.Sentence) say.Sentence {
	if s.Answer.Tolerance == 0 {
		return sentence
	}
	return sentence.Then(s.Lang.Say("This holds within a relative tolerance of {1}.", s.Answer.Tolerance))
}
