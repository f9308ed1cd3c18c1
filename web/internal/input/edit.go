package input

import (
	"dsmw/solver"
	"dsmw/web/internal/stage"
)

// An edit is the value that an entry had.
type edit struct {
	at    solver.Entry
	value float64
}

// Edit changes an entry, in the matrix and in the box.
func (in *Input) Edit(at solver.Entry, value float64) error {
	before := edit{at, in.page.Instance().Matrix.Value(at)}
	return in.apply(edit{at, value}, append(in.edits, before))
}

func (in *Input) apply(change edit, toUndo []edit) error {
	m, err := in.page.Instance().Matrix.With(change.at, change.value)
	if err != nil {
		return err
	}
	in.page.Revise(m)
	in.edits = toUndo
	in.problem = nil
	in.writeMatrix()
	return nil
}

// undo takes back an edit, or else the page's replacing of a text. In the box, it
// leaves all but the latter to the browser. It reports whether the event was its own.
func (in *Input) undo(e stage.Event) bool {
	key, place := stage.KeyIn(e)
	isAsked := stage.Shortcut(e) == "Undo" && in.page.OnMatrix()
	isAskedInBox := key == "Undo" && place == "text"
	wasReplaced := in.origin == written && len(in.displaced) > 0
	switch last := len(in.edits) - 1; {
	case isAsked && last >= 0:
		stage.Must(in.apply(in.edits[last], in.edits[:last]))
	case (isAsked || isAskedInBox) && wasReplaced:
		in.restore()
	default:
		return isAsked
	}
	return true
}
