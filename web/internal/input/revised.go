package input

import "dsmw/web/internal/stage"

// Revised notes that the user has changed the matrix or its points on the stage, or has taken all such changes back.
// The box follows with CatchUp, which during a drag can wait.
func (in *Input) Revised(isEdited bool) {
	in.problem = nil
	in.isBehind = true
	in.isEdited = isEdited
}

// CatchUp has the box stand for a matrix that was revised, unless the user has typed since.
func (in *Input) CatchUp() {
	if in.isBehind {
		in.writeMatrix()
	}
}

// undo takes back the page's replacing of a text. In the box, it leaves all else
// to the browser. It reports whether the event was its own.
func (in *Input) undo(e stage.Event) bool {
	key, place := stage.KeyIn(e)
	isAsked := stage.Shortcut(e) == "Undo" && in.page.OnMatrix()
	isAskedInBox := key == "Undo" && place == "text"
	if wasReplaced := in.origin == written && len(in.displaced) > 0; wasReplaced && (isAsked || isAskedInBox) {
		in.restore()
		return true
	}
	return isAsked
}
