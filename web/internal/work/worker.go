package work

import (
	"strings"

	"dsmw/solver/message"
	"dsmw/web/internal/failure"
)

// A Pool is the page's side of its workers.
type Pool struct {
	post    func(worker string, request []byte)
	end     func(worker string)
	warn    func(message.Message)
	workers map[string]*Worker
	lastID  int

	engine      EngineState
	fetchEngine func()
}

// NewPool takes the ways to reach a worker and to end it, and the way to show a
// failure that no caller asked to hear of.
func NewPool(post func(worker string, request []byte), end func(worker string), warn func(message.Message)) *Pool {
	return &Pool{post: post, end: end, warn: warn, workers: map[string]*Worker{}}
}

// Worker returns the worker of a name. The host starts it on its first request.
func (p *Pool) Worker(name string) *Worker {
	name = strings.TrimSuffix(name, engineSuffix)
	if p.workers[name] == nil {
		p.workers[name] = &Worker{pool: p, name: name}
	}
	return p.workers[name]
}

// A Worker runs one request at a time, on a thread of the page's program or on one of the engine.
type Worker struct {
	pool *Pool
	name string
	call *call // nil while it is idle
}

type call struct {
	id      int
	thread  string // as the host names it
	held    []byte // the request, while it waits for the engine
	isLarge bool
	receive func(kind replyKind, result []byte)
	fail    func(failure.Report)
}

// Busy reports whether a request has yet to end.
func (w *Worker) Busy() bool { return w.call != nil }

// Halt ends a busy worker by force, as it cannot hear a message while it computes.
// Its caller hears no more of it.
func (w *Worker) Halt() {
	call := w.call
	w.call = nil
	if call != nil && call.held == nil {
		w.pool.end(call.thread)
	}
}

// Receive passes a reply on to its caller. It drops one to an earlier request.
func (w *Worker) Receive(reply []byte) {
	var head replyHead
	result := openEnvelope(reply, &head)
	call := w.call
	if call == nil || call.id != head.ID {
		return
	}
	switch {
	case head.Kind == progress:
	case call.isLarge && call.thread != w.name:
		w.Halt() // Wasm never gives memory back, and the search that follows cannot use the engine's.
	default:
		w.call = nil
	}
	if head.Kind == failed {
		call.fail(unpack[failure.Report](result))
		return
	}
	call.receive(head.Kind, result)
}

// Crashed fails the request that a thread had when it died, or when it could not start.
func (p *Pool) Crashed(thread string, hasStarted bool) {
	w := p.Worker(thread)
	call := w.call
	if call == nil || call.thread != thread {
		return
	}
	w.Halt()
	cause := message.New("the solver stopped unexpectedly, perhaps for lack of memory; your input is still here")
	if !hasStarted {
		cause = message.New("the browser could not start the solver; reload the page, or if it is inside another one, choose Open in dsmw")
	}
	call.fail(failure.Report{Cause: cause})
}

// A Request is a task with its argument.
type Request[Out any] struct {
	task       string
	isOfEngine bool
	argument   any
}

// With gives the task its argument.
func (t Task[In, Out]) With(in In) Request[Out] { return Request[Out]{t.name, t.isOfEngine, in} }

// Replies says what to do with a task's results, on the page's thread.
type Replies[Out any] struct {
	Progress func(Out) // needed if the task reports
	Done     func(Out)
	Failed   func(failure.Report) // if nil, the page shows the cause in its banner
}

// Send has a worker run the request, in place of any that it is running.
func (r Request[Out]) Send(w *Worker, on Replies[Out]) {
	w.Halt()
	w.pool.lastID++
	w.call = &call{id: w.pool.lastID, thread: r.threadOf(w), fail: on.Failed}
	if on.Failed == nil {
		w.call.fail = func(problem failure.Report) { w.pool.warn(problem.Cause) }
	}
	w.call.receive = func(kind replyKind, result []byte) {
		if kind == progress {
			on.Progress(unpack[Out](result))
		} else {
			on.Done(unpack[Out](result))
		}
	}
	request := envelope(requestHead{w.call.id, r.task}, r.argument)
	w.call.isLarge = len(request) > largeRequestBytes
	if r.isOfEngine && w.pool.engine != EngineReady {
		w.call.held = request
		w.pool.FetchEngine()
	} else {
		w.pool.post(w.call.thread, request)
	}
}

// Rehearse has an idle thread run the request and drops its reply, so that a real one finds the thread warm.
func (r Request[Out]) Rehearse(w *Worker) {
	if thread := r.threadOf(w); !w.Busy() || w.call.thread != thread {
		w.pool.post(thread, envelope(requestHead{Task: r.task}, r.argument))
	}
}

func (r Request[Out]) threadOf(w *Worker) string {
	if r.isOfEngine {
		return w.name + engineSuffix
	}
	return w.name
}
