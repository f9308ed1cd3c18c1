package app

import (
	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/link"
	"dsmw/web/internal/job"
	"dsmw/web/internal/saved"
	"dsmw/web/internal/state"
)

// An opening is what is known of a matrix before it is solved.
type opening struct {
	picks      solver.Cover      // nothing vouches for them
	settings   map[string]string // nil if there is no link
	subproblem bool              // the matrix is an l
	earlier    state.Answer      // of this page's own search, which was stopped
}

func openingOf(l link.Link) opening {
	_, isL := l.Settings[subproblemKey]
	return opening{picks: l.Picks, settings: l.Settings, subproblem: isL}
}

func goingOnFrom(earlier state.Answer) opening {
	return opening{picks: earlier.Picks, earlier: earlier}
}

func (o opening) stopped() bool { return o.settings[stoppedKey] != "" }

// load has a worker read or draw a matrix. The one on screen stays until that succeeds.
func (a *App) load(request job.Request, from opening) {
	a.stop(Event{})
	request.NoSearch, request.Picks = from.stopped(), from.picks
	a.send(solveWorker, request)
	request.Data = nil
	a.jobs.request, a.jobs.opening = request, from
	a.Input.Loading, a.Input.Problem, a.Input.FormProblem, a.Playing = true, nil, nil, false
	a.box.typed = false
}

// solve has a worker solve the matrix on screen.
func (a *App) solve(from opening) {
	a.jobs.request, a.jobs.opening = job.Request{Task: job.Solve}, from
	a.Input.Loading, a.keeper.wanted = false, nil
	a.beginAnswer()
	a.send(solveWorker, job.Request{Task: job.Solve, Data: job.Pack(a.Matrix), Picks: a.Answer.Picks, NoSearch: from.stopped()})
}

// show puts another matrix on screen, at its last step.
func (a *App) show(instance state.Instance) {
	a.halt(traceWorker)
	a.halt(whyWorker)
	if a.Answer.Status != state.Proved && a.Answer.Picks != nil {
		a.jobs.unfinished = unfinished{a.Matrix, a.Answer}
	}
	topic := a.Step
	a.Instance, a.jobs.traced, a.jobs.explained = instance, nil, explained{}
	a.Grid, a.Step, a.Playing, a.edits, a.Banner = state.Grid{}, state.End, false, nil, nil
	a.cancelExport(Event{})
	a.closePanel()
	if clear(a.places); a.Mode == state.DefineMode {
		a.Step = topic
	}
	if a.Mode == state.SubproblemMode && a.Subproblem == nil {
		a.Mode = state.AnswerMode
	}
	a.address.follow = true
}

func (a *App) loaded(reply job.Reply) {
	instance, file := state.Instance{Matrix: job.Unpack(reply.Data), Recipe: reply.Recipe}, reply.State
	from := &a.jobs.opening
	if id, kept := from.settings[keptKey]; kept {
		a.keeper.matrix, a.keeper.id = instance.Matrix, id
	} else if file != nil {
		instance.Recipe, a.address.push = file.Recipe, true
		*from = openingOf(link.Link{Picks: file.Cover(), Settings: file.Settings})
	} else {
		instance.Reading = reply.Reading
	}
	if from.subproblem && !a.loadedAsSubproblem(&instance) {
		return
	}
	if from.settings == nil && a.isOnScreen(reply.Data, from.subproblem) {
		instance.Attempt = a.Attempt
		if a.Answer.Status == state.Stopped {
			from.picks, from.earlier = a.Answer.Picks, a.Answer
		}
	} else if left := a.jobs.unfinished; from.settings == nil && left.isOf(instance.Matrix) {
		from.picks, from.earlier = left.answer.Picks, left.answer
	}
	a.show(instance)
	a.Input.Loading = false
	if !a.box.typed {
		a.fillBox(file)
	}
	a.beginAnswer()
	if from.subproblem || from.earlier.Picks != nil {
		a.solve(*from)
	}
	if from.settings != nil {
		a.applySettings(from.settings)
	} else {
		a.address.push = true
		a.showResult()
		a.afterDrawing(Effect{Name: "reveal", Target: "stage"})
	}
}

// isOnScreen reports whether a packed matrix is the one that the page already shows.
func (a *App) isOnScreen(packed []byte, subproblem bool) bool {
	return subproblem == (a.Subproblem != nil) && job.Holds(packed, a.Source())
}

// fillBox makes the box stand for the matrix that has just been loaded, from a saved file or not.
func (a *App) fillBox(file *saved.State) {
	in := &a.Input
	if a.Reading != nil {
		if in.Text == "" { // a workbook, or a file too long for the box
			in.Text = a.matrixAsText()
		}
		in.Sheets = a.Reading.Sheets
		a.markSolved()
		return
	}
	if _, kept := a.jobs.opening.settings[keptKey]; file != nil && !kept {
		in.Origin = state.Written // the file's own text is not worth bringing back
	}
	a.writeText()
	if file != nil && file.Typed != "" {
		a.setTypedText(file.Typed, format.Options{})
	}
}

// showResult turns to the answer, unless the mode is about the user's matrix and not its answer.
func (a *App) showResult() {
	switch {
	case a.Attempt.Hidden:
		a.Mode = state.TryMode
	case a.Mode == state.DefineMode || a.Mode == state.TryMode:
	case a.Subproblem != nil:
		a.Mode, a.Step = state.SubproblemMode, state.End
	default:
		a.Mode, a.Step = state.AnswerMode, state.End
	}
}
