package app

import (
	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/web/internal/load"
	"dsmw/web/internal/saved"
	"dsmw/web/internal/say"
	"dsmw/web/internal/search"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// Loading reports whether another matrix is on its way, from a worker or from storage.
func (a *App) Loading() bool { return a.order != nil || a.keeper.wanted != nil }

// stop ends the search, and the wait for another matrix.
func (a *App) stop() {
	a.cancelLoading()
	a.search.Stop()
}

// cancelLoading is for when the worker is halted, or is given something else to do.
func (a *App) cancelLoading() {
	a.order = nil
	a.keeper.wanted = nil
}

// Load has a worker read or generate a matrix. The one on the stage stays until that succeeds.
func (a *App) Load(order load.Order) {
	a.stop()
	a.Pause()
	a.input.Ordered()
	a.order = &order
	order.Request.Send(a.workers.Worker(solveWorker), work.Replies[load.Arrival]{
		Done:   func(arrival load.Arrival) { a.arrive(order, arrival) },
		Failed: func(problem say.Problem) { a.refuse(order, problem) },
	})
}

func (a *App) refuse(order load.Order, problem say.Problem) {
	a.cancelLoading()
	if order.Refused != nil {
		order.Refused(problem)
	} else {
		a.Warn(problem.Cause)
	}
}

func (a *App) arrive(order load.Order, arrival load.Arrival) {
	in := &stage.Instance{Matrix: arrival.Matrix, Recipe: arrival.Recipe}
	l, isL := order.Link, order.Subproblem
	var opened *saved.State
	switch {
	case l != nil:
	case arrival.State != nil:
		opened = arrival.State
		in.Recipe = opened.Recipe
		l = linkIn(opened)
	default:
		in.Reading = arrival.Reading
	}
	if l != nil {
		_, isL = l.Settings[stage.SubproblemKey]
	}
	if isL {
		if err := in.Reduce(); err != nil {
			a.refuse(order, say.ProblemOf(err))
			return
		}
	}
	if order.Link == nil {
		a.MarkPlace()
	}
	if l != nil {
		a.showLinked(in, *l)
	} else {
		a.showGiven(in)
	}
	a.input.Arrived(opened)
}

// linkIn returns the link that a saved file stands for, without its matrix.
func linkIn(file *saved.State) *link.Link {
	settings := stage.Settings(file.Settings)
	settings.SetFlag(stoppedKey, file.Stopped)
	delete(settings, keptKey)
	return &link.Link{Picks: file.Cover(), Settings: settings}
}

// showLinked puts a matrix on the stage as a link says.
func (a *App) showLinked(in *stage.Instance, l link.Link) {
	settings := stage.Settings(l.Settings)
	a.show(in, search.Start{Picks: l.Picks, Stopped: settings.Flag(stoppedKey)})
	a.renewModes()
	a.renewPictures()
	a.applySettings(settings)
	a.rewindOthers()
}

// showGiven puts the user's own matrix on the stage. If it is there already, their picks and an exercise last.
func (a *App) showGiven(in *stage.Instance) {
	old := a.instance
	isSame := (in.Subproblem == nil) == (old.Subproblem == nil) && stage.SameMatrix(in.Source(), old.Source())
	in.Hidden = isSame && old.Hidden
	a.show(in, a.search.Resumption(in.Matrix))
	if !isSame {
		a.renewModes()
	}
	if in.Matrix.Rows() != old.Matrix.Rows() || in.Matrix.Cols() != old.Matrix.Cols() {
		a.chosenPicture = "" // The user chose it for a matrix of another size.
	}
	a.renewPictures()
	a.showResult()
	a.rewindOthers()
	a.AfterDrawing(stage.Reveal("stage"))
}

// Revise puts an edited matrix on the stage, and leaves the user where they are in it.
func (a *App) Revise(m *solver.Matrix) {
	a.show(&stage.Instance{Matrix: m}, search.Start{})
	a.renewModes()
	switch {
	case !a.actor.kind.CanShow(a.instance):
		a.showResult()
	case !a.actor.kind.Stays:
		a.actor.step = stage.End
	}
	a.rewindOthers()
}

// show takes away all that belongs to the old matrix, and searches the new one.
func (a *App) show(in *stage.Instance, from search.Start) {
	a.instance = in
	a.cancelLoading()
	a.search.Begin(in, from)
	a.Pause()
	a.Dismiss()
	a.ClosePanel()
	a.spot.Reset()
	a.guide.Close()
	a.desk.Cancel()
}

// showResult turns to the answer, unless the mode is about the user's matrix and not its answer.
func (a *App) showResult() {
	if kind := a.actor.kind; !kind.Stays || !kind.CanShow(a.instance) {
		a.enter(a.home(), stage.End)
	}
}

// SolveAgain turns to the answer, and goes on with its search if that was stopped.
func (a *App) SolveAgain() {
	a.showResult()
	if in := a.instance; in.Answer.Status == stage.Stopped {
		a.search.Begin(in, a.search.Resumption(in.Matrix))
	}
}

// leaveSubproblem goes on with u as an ordinary matrix. An exercise stays one.
func (a *App) leaveSubproblem() {
	settings := stage.Settings{}
	if a.instance.Hidden {
		settings = stage.Settings{stage.ModeKey: a.home().kind.Name, stage.HiddenKey: "1"}
	}
	a.Open(link.Link{Matrix: a.instance.Matrix, Picks: a.instance.Answer.Picks, Settings: settings})
}
