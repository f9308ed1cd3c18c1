package view

import (
	"dsmw/web/internal/document"
	"dsmw/web/internal/stage"
)

// update follows a change of the document.
func (v *View) update(c document.Change) {
	if c.HasNewInstance() || c.Kind == document.Hidden {
		v.spot.Reset()
	}
	switch c.Kind {
	case document.Opened:
		v.renewModes(nil)
		v.renewPictures()
		v.load(c.Settings)
	case document.Given:
		v.showGiven(c.Old)
	case document.Revised, document.Restated:
		v.showRevised(c.Old)
	case document.Hidden:
		v.renewPictures() // A cursor would rest on a pick.
	case document.Picked:
		if builder := v.first(func(kind *stage.ModeKind) bool { return kind.ChoosesEntries }); builder != v.mode {
			v.turnTo(builder)
		}
	}
	if c.Kind == document.Restated && v.Instance().Problem.HasConditions() && v.mode == v.home() {
		v.turnTo(v.first(func(kind *stage.ModeKind) bool { return kind.Compares }))
	}
	for _, m := range v.modes {
		if c.HasNewInstance() && m.isOnMatrix() && m != v.mode {
			m.step = m.kind.FirstStep
		}
	}
}

// renewModes is for another matrix. A mode's state goes with the old one, so nothing needs resetting.
// After a revision of the old instance, those last that can follow it.
func (v *View) renewModes(revised *stage.Instance) {
	if v.OnMatrix() {
		v.Worker().Halt()
	}
	for _, m := range v.modes {
		if revisable, is := m.Mode.(stage.Revisable); is && revised != nil {
			revisable.Revised(revised)
		} else if m.isOnMatrix() {
			m.Mode = m.kind.Make(v)
		}
	}
}

func (v *View) renewPictures() {
	for i, p := range v.pictures {
		v.pictures[i].Picture = p.kind.New(v)
	}
}

func isReshaped(in, old *stage.Instance) bool {
	return in.Matrix.Rows() != old.Matrix.Rows() || in.Matrix.Cols() != old.Matrix.Cols()
}

// showGiven turns to the answer of the user's own matrix. If that was on the stage already, the modes last.
func (v *View) showGiven(old *stage.Instance) {
	in := v.Instance()
	isSame := stage.SameMatrix(in.Problem.Matrix, old.Problem.Matrix) && in.Problem.HasSameConditions(old.Problem)
	if (in.Subproblem == nil) != (old.Subproblem == nil) || !isSame {
		v.renewModes(nil)
	}
	if isReshaped(in, old) || in.Problem.Points != nil && old.Problem.Points == nil {
		v.chosenPicture = "" // The user chose it for a matrix of another size or kind.
	}
	v.renewPictures()
	if old.IsExercise && !in.IsExercise { // The user has left the exercise, and has not chosen its mode for this matrix.
		v.enter(v.home(), stage.End)
	}
	v.ShowResult()
	v.frame.AfterDrawing(stage.Reveal("stage"))
}

// ShowResult turns to the answer, unless the mode is about the user's matrix and not its answer.
func (v *View) ShowResult() {
	if kind := v.mode.kind; !kind.Stays || !kind.CanShow(v.Instance()) {
		v.enter(v.home(), stage.End)
		v.Follow(true)
	}
}

// showRevised leaves the user where they are.
func (v *View) showRevised(old *stage.Instance) {
	in, shown := v.Instance(), v.pictureOf(old).kind
	v.renewModes(old)
	switch {
	case !v.mode.kind.CanShow(in):
		v.ShowResult()
	case !v.mode.kind.Stays:
		v.mode.step = stage.End
	}
	for i, p := range v.pictures {
		if revisable, is := p.Picture.(stage.Revisable); is {
			revisable.Revised(old)
		} else if isReshaped(in, old) {
			v.pictures[i].Picture = p.kind.New(v)
		}
	}
	if v.picture().kind != shown { // Another would suit it better, but the user is at work in this one.
		v.chosenPicture = shown.Name
	}
}
