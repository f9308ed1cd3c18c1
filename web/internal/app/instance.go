package app

import (
	"dsmw/solver"
	"dsmw/web/internal/job"
	"dsmw/web/internal/state"
)

// An opening is what a link says about the matrix that it opens.
type opening struct {
	picks    solver.Cover
	settings map[string]string // nil if there is no link
}

func (o opening) stopped() bool { return o.settings[stoppedKey] != "" }

// load has a worker read or draw a matrix. The one on screen stays until that succeeds.
func (a *App) load(request job.Request, from opening) {
	a.stop(Event{})
	a.keeper.wanted = nil
	request.NoSearch = from.stopped()
	a.send(solveWorker, request)
	request.Data = nil
	a.jobs.request, a.jobs.opening = request, from
	a.Input.Loading, a.Input.Problem, a.Input.FormProblem, a.Playing = true, nil, nil, false
}

// solve has a worker solve the matrix on screen.
func (a *App) solve(from opening) {
	a.jobs.request, a.jobs.opening = job.Request{Task: job.Solve}, from
	a.Input.Loading, a.keeper.wanted = false, nil
	a.beginAnswer()
	a.send(solveWorker, job.Request{Task: job.Solve, Data: job.Pack(a.Matrix), NoSearch: from.stopped()})
}

// show puts another matrix on screen, at its last step.
func (a *App) show(instance state.Instance) {
	a.halt(traceWorker)
	a.halt(whyWorker)
	topic := a.Step
	a.Instance, a.jobs.traced = instance, nil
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
	if id, kept := a.jobs.opening.settings[keptKey]; kept {
		a.keeper.matrix, a.keeper.id = instance.Matrix, id
	} else if file != nil {
		instance.Recipe, a.jobs.opening = file.Recipe, opening{file.Cover(), file.Settings}
		a.Input.Typed, a.address.push = false, true
	} else {
		instance.Reading = reply.Reading
	}
	_, linkedAsL := a.jobs.opening.settings[subproblemKey]
	isL := linkedAsL || instance.Reading != nil && a.Subproblem != nil
	if isL && !a.loadedAsSubproblem(&instance) {
		return
	}
	a.show(instance)
	if a.Input.Loading = false; instance.Reading == nil {
		a.writeText()
	} else {
		if a.Input.Text == "" { // a workbook, or a file too long for the box
			a.showMatrixAsText()
		}
		a.Input.Typed, a.Input.Sheets, a.jobs.text = false, reply.Reading.Sheets, a.Input.Text
	}
	if file != nil && file.Typed != "" {
		a.setText(file.Typed, true)
	}
	if a.beginAnswer(); isL {
		a.solve(a.jobs.opening)
	}
	if settings := a.jobs.opening.settings; settings != nil {
		a.applySettings(settings)
	} else {
		a.address.push = true
		a.showResult()
		a.afterDrawing(Effect{Name: "reveal", Target: "stage"})
	}
}

// showResult turns to the answer, unless the mode is about the user's matrix and not its answer.
func (a *App) showResult() {
	if a.Mode != state.DefineMode && a.Mode != state.TryMode {
		if a.Mode, a.Step = state.AnswerMode, state.End; a.Subproblem != nil {
			a.Mode = state.SubproblemMode
		}
	}
}
