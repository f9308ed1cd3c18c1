// Package try is the mode in which the user builds a cover by hand, and sets exercises.
package try

import (
	"strings"

	"dsmw/solver"
	"dsmw/solver/message"
	"dsmw/web/internal/stage"
)

// Kind is the mode's line in the catalog.
var Kind = stage.ModeKind{
	Name:  "try",
	Label: message.New("Try it"),
	New:   func(shell stage.Shell) stage.Mode { return &mode{shell: shell} },
	Fits:  stage.Always,
	Home:  func(in *stage.Instance) bool { return in.Hidden },
	Stays: true,

	ReadsEntries:   true,
	ChoosesEntries: true,
	FirstStep:      stage.End,
}

type mode struct {
	shell  stage.Shell
	picks  solver.Cover
	before []solver.Cover // to undo
	hinted bool
}

func (m *mode) Handle(e stage.Event) bool {
	switch {
	case e.Name == "undo", stage.Shortcut(e) == "Undo":
		m.undo()
	case e.Name == "clear":
		m.Build(nil, false)
	case e.Name == "hint":
		m.hinted = true
		m.shell.GoTo(stage.End) // The picture then turns to the entry that the hint names.
	case e.Name == "hide":
		m.hide(e.Value != "")
	default:
		return false
	}
	return true
}

func (m *mode) Build(picks solver.Cover, continued bool) {
	if !continued {
		m.before = append(m.before, m.picks)
	}
	m.picks = picks
	m.hinted = false
}

func (m *mode) undo() {
	if last := len(m.before) - 1; last >= 0 {
		m.picks = m.before[last]
		m.before = m.before[:last]
		m.hinted = false
	}
}

// hide sets an exercise, or ends it. The picks on screen may be the author's own
// solution, so they are put away; Undo brings them back.
func (m *mode) hide(hidden bool) {
	if hidden && len(m.picks) > 0 {
		m.Build(nil, false)
	}
	m.shell.Hide(hidden)
}

func (m *mode) Save(settings stage.Settings) {
	places := make([]string, len(m.picks))
	for i, pick := range m.picks {
		places[i] = stage.Place(pick)
	}
	settings.Set(stage.PicksKey, strings.Join(places, " "))
}

func (m *mode) Load(settings stage.Settings) {
	in := m.shell.Instance()
	for place := range strings.FieldsSeq(settings[stage.PicksKey]) {
		if at, ok := in.EntryAt(place); ok && in.Matrix.Has(at) {
			m.picks = stage.WithLevel(m.picks, at)
		}
	}
}

func (m *mode) Steps() int { return 1 }
