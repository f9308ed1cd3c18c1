package app

import (
	"dsmw/web/internal/search"
	"dsmw/web/internal/stage"
)

// These methods put the user's changes of the matrix, its points and its wishes on the stage.

// Revise makes a change, and solves again.
func (a *App) Revise(g stage.Given, continued bool) error { return a.history.Revise(g, continued) }

// CanUndo reports whether there is a change to take back.
func (a *App) CanUndo() bool { return a.history.CanUndo() }

// ShowRevised puts a changed instance on the stage, and leaves the user where they are in it.
func (a *App) ShowRevised(in *stage.Instance, from search.Start) {
	old, shown, settings := a.instance, a.picture().kind, stage.Settings{}
	if a.actor.kind.Compares {
		a.actor.mode.Save(settings)
	}
	a.search.Begin(in, from)
	a.takeStage(in)
	a.guide.CloseExample()
	a.renewModes()
	switch {
	case !a.actor.kind.CanShow(in):
		a.showResult()
	case !a.actor.kind.Stays:
		a.actor.step = stage.End
	}
	a.actor.mode.Load(settings)
	a.rewindOthers()
	a.revisePictures(in.Matrix.Rows() != old.Matrix.Rows() || in.Matrix.Cols() != old.Matrix.Cols())
	if a.picture().kind != shown { // Another would suit it better, but the user is at work in this one.
		a.chosenPicture = shown.Name
	}
	if in.Plain() != old.Plain() {
		a.input.Revised(a.history.IsEdited(in.Plain()))
	}
	if !in.IsFleeting {
		a.input.CatchUp()
	}
}

// isOvertaken reports whether drawing an event during a drag would only delay the next answer, which will draw it too.
// Where answers are slow, a point has to follow the pointer without them.
func (a *App) isOvertaken(e stage.Event) bool {
	const mostEntries = 10_000
	in := a.instance
	if e.Name == "room" {
		return e.Value == weightBarRoom // It changes with the number of digits beside it.
	}
	isQuick := in.IsFleeting && in.Answer.Status == stage.Proved && in.Matrix.Entries() <= mostEntries
	return isQuick && in.Next != nil && e.Name != "reply"
}

// Settle takes up the work that waited while the user was moving things.
func (a *App) Settle() {
	a.search.Settle()
	a.input.CatchUp()
}

// Compare turns from the answer to the mode that shows what wishes have changed.
func (a *App) Compare() {
	for _, actor := range a.actors {
		if actor.kind.Compares && a.actor == a.home() {
			a.turnTo(actor)
		}
	}
}
