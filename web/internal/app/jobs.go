package app

import (
	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/message"
	"dsmw/solver/staged"
	"dsmw/web/internal/job"
	"dsmw/web/internal/state"
)

// The workers. Each kind of work has its own, so that none waits for a search.
const (
	solveWorker      = "solve"
	traceWorker      = "trace"
	fileWorker       = "file"
	minimumWorker    = "minimum"
	whyWorker        = "why"
	keepWorker       = "keep"
	experimentWorker = "experiment"
)

type jobs struct {
	lastID  int
	running map[string]int // each busy worker's request; replies to others are stale

	request    job.Request // the last for solveWorker
	opening    opening
	traced     *solver.Matrix
	explained  explained
	unfinished unfinished
	paper      *exact.Result // Algorithm A's answer, to fall back on
	file       string        // the name of the file that fileWorker is making
}

// unfinished is the last search that had not ended when its matrix left the screen.
type unfinished struct {
	matrix *solver.Matrix
	answer state.Answer
}

func (u unfinished) isOf(m *solver.Matrix) bool {
	return u.matrix != nil && u.matrix.Entries() == m.Entries() && job.Holds(job.Pack(m), u.matrix)
}

type explained struct {
	matrix   *solver.Matrix
	withTree bool
}

func (a *App) send(worker string, request job.Request) {
	a.halt(worker)
	a.jobs.lastID++
	request.ID = a.jobs.lastID
	if a.jobs.running == nil {
		a.jobs.running = map[string]int{}
	}
	a.jobs.running[worker] = request.ID
	a.do(Effect{Name: "work", Target: worker, Data: request.Encode()})
}

// halt ends a busy worker by force: it cannot hear a message while it computes.
func (a *App) halt(worker string) {
	if a.jobs.running[worker] != 0 {
		delete(a.jobs.running, worker)
		a.do(Effect{Name: "halt", Target: worker})
	}
}

// endUnseenWork stops what was running for a mode that the user has left, and with it its Stop button.
func (a *App) endUnseenWork() {
	if a.Mode != state.ExperimentMode && a.Experiment.Running {
		a.stopExperiment(Event{})
	}
	if a.Mode != state.MinimizeMode && a.Minimum.Running {
		a.stopMinimizing(Event{})
	}
	if a.Mode != state.PaperMode && a.jobs.running[traceWorker] != 0 {
		a.halt(traceWorker)
		a.jobs.traced = nil
	}
	if a.Mode != state.WhyMode && a.jobs.running[whyWorker] != 0 {
		a.halt(whyWorker)
		a.jobs.explained = explained{}
	}
}

func (a *App) requestTrace() {
	if a.Mode == state.PaperMode && a.jobs.traced != a.Matrix {
		a.jobs.traced = a.Matrix
		a.send(traceWorker, job.Request{Task: job.Record, Data: job.Pack(a.Matrix)})
	}
}

func (a *App) receive(e Event) {
	reply, worker := job.DecodeReply(e.Data), e.Value
	if reply.ID != a.jobs.running[worker] {
		return
	}
	if reply.News >= job.Finished {
		delete(a.jobs.running, worker)
	}
	switch {
	case worker == keepWorker && reply.News == job.Failed: // the page goes on without
	case worker == keepWorker:
		a.do(Effect{Name: "keep", Target: matrixPrefix + reply.Name, Data: reply.Data})
	case reply.News == job.Failed:
		a.fail(worker, reply)
	case worker == minimumWorker:
		a.receiveSteps(reply)
	case worker == whyWorker:
		a.Why = reply.Why
	case worker == fileWorker:
		a.receiveFile(reply)
	case worker == experimentWorker:
		a.Experiment.Tables, a.Experiment.Running = reply.Tables, reply.News == job.Tallied
	default:
		a.receiveSolution(reply)
	}
}

func (a *App) receiveSolution(reply job.Reply) {
	switch reply.News {
	case job.Loaded:
		a.loaded(reply)
	case job.Paper:
		a.Paper, a.jobs.paper = reply.Result.Picks, reply.Result
		a.raiseBound(reply.Result.LowerBound)
	case job.Progress:
		a.improve(a.jobs.paper)
		a.improve(reply.Result)
		a.setHistory(reply.History)
	case job.Finished:
		a.finish(reply.Result)
		a.setHistory(reply.History)
	case job.Recorded:
		var err error
		if a.Trace, err = staged.DecodeTrace(a.Matrix, reply.Data); err != nil {
			panic(err)
		}
	}
	if a.address.follow {
		a.followStep()
	}
}

func (a *App) workerCrashed(e Event) {
	if a.jobs.running[e.Value] != 0 {
		a.halt(e.Value)
		a.fail(e.Value, job.Reply{Cause: message.New("the solver stopped unexpectedly, perhaps for lack of memory; your input is still here")})
	}
}

// fail shows an error beside what caused it.
func (a *App) fail(worker string, reply job.Reply) {
	problem := &state.Problem{Place: reply.Place, Cause: reply.Cause, Line: reply.Line}
	loading := worker == solveWorker && a.Input.Loading && a.jobs.opening.settings == nil
	switch {
	case loading && a.jobs.request.Task == job.Read:
		a.Input.Problem, a.Input.Sheets = problem, reply.Sheets
		a.afterDrawing(Effect{Name: "reveal", Target: "problem"})
	case worker == minimumWorker:
		a.Minimum.Problem, a.Minimum.Running = problem, false
	case loading:
		a.Input.FormProblem = problem
		a.afterDrawing(Effect{Name: "reveal", Target: "generator"})
	default:
		a.warn(reply.Cause)
	}
	switch worker {
	case solveWorker:
		a.settle()
	case fileWorker:
		a.Exporting = false
		a.closePanel()
	case experimentWorker:
		a.Experiment.Running = false
	}
}
