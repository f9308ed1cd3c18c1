package app

import (
	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/web/internal/load"
	"dsmw/web/internal/saved"
	"dsmw/web/internal/say"
	"dsmw/web/internal/search"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// Loading reports whether another matrix is on its way, from a worker or from storage.
func (a *App) Loading() bool { return a.order != nil || a.keeper.wanted != nil }

// Stop ends the search, and the wait for another matrix.
func (a *App) Stop() {
	a.cancelLoading()
	a.history.Cancel()
	a.search.Stop()
	a.Settle()
}

// cancelLoading is for when the worker is halted, or is given something else to do.
func (a *App) cancelLoading() {
	a.order = nil
	a.keeper.wanted = nil
}

// Load has a worker read or generate a matrix. The one on the stage stays until that succeeds.
func (a *App) Load(order load.Order) {
	a.Stop()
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
	if arrival.Refusal != nil {
		a.refuse(order, *arrival.Refusal)
		return
	}
	in := &stage.Instance{Matrix: arrival.Matrix, Recipe: arrival.Recipe, Points: arrival.Points}
	l, isL := order.Link, order.Subproblem
	var opened *saved.State
	switch {
	case l != nil:
	case arrival.State != nil:
		opened = arrival.State
		in.Recipe = opened.Recipe
		var err error
		if l, err = linkIn(opened, in); err != nil {
			a.refuse(order, say.ProblemOf(err))
			return
		}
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
	a.input.Arrived(opened, arrival.Grid)
}

// linkIn returns the link that a saved file stands for, without its matrix.
func linkIn(file *saved.State, in *stage.Instance) (*link.Link, error) {
	settings := stage.Settings(file.Settings)
	settings.SetFlag(stage.StoppedKey, file.Stopped)
	delete(settings, keptKey)
	slides, err := file.Lecture(link.Link{Matrix: in.Matrix, Recipe: in.Recipe, Points: in.Points})
	return &link.Link{Picks: file.Cover(), Settings: settings, Wishes: file.Wishes.FromZero(), Slides: slides}, err
}

// showLinked puts a matrix on the stage as a link says.
func (a *App) showLinked(in *stage.Instance, l link.Link) {
	settings := stage.Settings(l.Settings)
	in.Hues = stage.ParseHues(settings[huesKey], in.Matrix.Cols())
	in, err := under(in, l.Wishes)
	a.show(in, search.Start{Picks: l.Picks, Stopped: settings.Flag(stage.StoppedKey)})
	a.receiveSlides(l)
	if err != nil {
		a.Warn(message.New("the wishes do not suit the matrix, and were left out: {1}", a.language.Message(say.ProblemOf(err).Cause)))
	}
	a.renewModes()
	a.renewPictures()
	a.applySettings(settings)
	a.rewindOthers()
}

// under returns an instance that has no wishes as it is, if it cannot have these.
func under(plain *stage.Instance, wishes solver.Wishes) (*stage.Instance, error) {
	if wishes.IsZero() || plain.Subproblem != nil {
		return plain, nil
	}
	g := plain.Given()
	g.Wishes = wishes
	in, err := g.Instance()
	if err != nil {
		return plain, err
	}
	in.Reading = plain.Reading
	return in, nil
}

// showGiven puts the user's own matrix on the stage. If it is there already, their picks, their wishes and an exercise last.
func (a *App) showGiven(in *stage.Instance) {
	old := a.instance
	isSame := (in.Subproblem == nil) == (old.Subproblem == nil) && stage.SameMatrix(in.Source(), old.Source())
	if isSame {
		in, _ = under(in, old.Wishes) // They suited it before.
	}
	in.Hidden = isSame && old.Hidden
	a.show(in, a.search.Resumption(in.Matrix))
	if !isSame {
		a.renewModes()
	}
	if in.Matrix.Rows() != old.Matrix.Rows() || in.Matrix.Cols() != old.Matrix.Cols() || in.Points != nil && old.Points == nil {
		a.chosenPicture = "" // The user chose it for a matrix of another size or kind.
	}
	a.renewPictures()
	if old.Hidden && !isSame { // The user has left the exercise, and has not chosen its mode for this matrix.
		a.enter(a.home(), stage.End)
	}
	a.showResult()
	a.rewindOthers()
	a.AfterDrawing(stage.Reveal("stage"))
}

// show takes away all that belongs to the old matrix, and searches the new one.
func (a *App) show(in *stage.Instance, from search.Start) {
	a.history.Forget()
	a.search.Begin(in, from)
	a.takeStage(in)
	a.guide.Close()
	a.deck.Close()
}

// takeStage does what any new instance needs, even one that is only a change of the last.
func (a *App) takeStage(in *stage.Instance) {
	a.instance = in
	a.cancelLoading()
	a.Pause()
	a.Dismiss()
	a.ClosePanel()
	a.spot.Reset()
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
	a.searchOn()
}

func (a *App) searchOn() {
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
