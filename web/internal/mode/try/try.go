// Package try is the mode in which the user builds a cover by hand, and sets exercises.
package try

import (
	"slices"

	"dsmw/solver/message"
	"dsmw/web/internal/stage"
)

// Kind is the mode's line in the catalog.
var Kind = stage.ModeKind{
	Name:  "try",
	Label: message.New("Try it"),
	New:   func(shell stage.Shell) stage.Mode { return &mode{shell: shell} },
	Fits:  stage.Always,
	Home:  func(in *stage.Instance) bool { return in.IsExercise },
	Stays: true,

	ReadsEntries:   true,
	ChoosesEntries: true,
	FirstStep:      stage.End,
}

// The picks belong to the document, which also takes the events that undo them and that hide the answer.
type mode struct {
	stage.Stateless
	shell  stage.Shell
	hinted *stage.Attempt // that the user has asked a hint for
}

func (m *mode) Events() []stage.Handler { return []stage.Handler{stage.On("hint", m.hint)} }

func (m *mode) hint() {
	m.hinted = new(m.shell.Document().Attempt())
	m.shell.GoTo(stage.End) // The picture then turns to the entry that the hint names.
}

// Prepare forgets the hint once the picks have changed.
func (m *mode) Prepare() {
	if m.hinted == nil {
		return
	}
	if now := m.shell.Document().Attempt(); now.Moves != m.hinted.Moves || !slices.Equal(now.Picks, m.hinted.Picks) {
		m.hinted = nil
	}
}

func (m *mode) Save(settings stage.Settings) {
	settings.Set(stage.PicksKey, stage.PlacesOf(m.shell.Document().Attempt().Picks))
}

func (m *mode) Steps() int { return 1 }
