package stage

import "dsmw/solver/message"

// Make returns the mode for the shell's instance, or else one that says why it cannot show that under its limits.
func (k *ModeKind) Make(shell Shell) Mode {
	if k.KnowsNoLimits.Template != "" && !shell.Instance().Problem.Limits.IsZero() {
		return &excuse{shell: shell, words: k.KnowsNoLimits}
	}
	return k.New(shell)
}

type excuse struct {
	Stateless
	shell Shell
	words message.Message
}

func (e *excuse) Steps() int { return 1 }

func (e *excuse) Scene(int) *Scene {
	sc := NewScene(e.shell)
	sc.Sentence = sc.Lang.Say(e.words.Template)
	sc.Controls = sc.unlimitButton()
	return sc
}
