// Package answer is the mode that shows the best cover, pick by pick.
package answer

import (
	"dsmw/solver/message"
	"dsmw/web/internal/stage"
)

// Kind is the mode's line in the catalog.
var Kind = stage.ModeKind{
	Name:      "exact",
	Label:     message.New("Answer"),
	New:       func(shell stage.Shell) stage.Mode { return &mode{shell: shell} },
	Home:      func(in *stage.Instance) bool { return !in.IsExercise && in.Subproblem == nil },
	FirstStep: stage.End,
}

type mode struct {
	stage.Stateless
	shell stage.Shell
}

func (m *mode) Steps() int { return len(m.shell.Instance().Answer.Picks) + 1 }

// longSearch is the time, in seconds, after which the user is shown how the search is going.
const longSearch = 1.5

func (m *mode) Scene(step int) *stage.Scene {
	sc := stage.AnswerScene(m.shell, step)
	if sc.Answer.Status == stage.Searching && sc.Answer.Seconds > longSearch {
		sc.Exhibit = stage.GapExhibit(sc.Lang, sc.Answer)
	}
	return sc
}
