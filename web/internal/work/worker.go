package work

import (
	"dsmw/solver/message"
	"dsmw/web/internal/say"
)

// A Pool is the page's side of its workers.
type Pool struct {
	post    func(worker string, request []byte)
	end     func(worker string)
	warn    func(message.Message)
	workers map[string]*Worker
	lastID  int
}

// NewPool takes the ways to reach a worker and to end it, and the way to show a
// failure that no caller asked to hear of.
func NewPool(post func(worker string, request []byte), end func(worker string), warn func(message.Message)) *Pool {
	return &Pool{post: post, end: end, warn: warn, workers: map[string]*Worker{}}
}

// Worker returns the worker of a name. The host starts it on its first request.
func (p *Pool) Worker(name string) *Worker {
	if p.workers[name] == nil {
		p.workers[name] = &Worker{pool: p, name: name}
	}
	return p.workers[name]
}

// A Worker runs one request at a time.
type Worker struct {
	pool *Pool
	name string
	call *call // nil while it is idle
}

type call struct {
	id      int
	receive func(kind replyKind, result []byte)
	fail    func(say.Problem)
}

// Busy reports whether a request has yet to end.
func (w *Worker) Busy() bool { return w.call != nil }

// Halt ends a busy worker by force, as it cannot hear a message while it computes.
// Its caller hears no more of it.
func (w *Worker) Halt() {
	if w.Busy() {
		w.call = nil
		w.pool.end(w.name)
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
	if head.Kind != progress {
		w.call = nil
	}
	if head.Kind == failed {
		call.fail(unpack[say.Problem](result))
		return
	}
	call.receive(head.Kind, result)
}

// Crashed fails the request of a worker that has died.
func (w *Worker) Crashed() {
	if call := w.call; call != nil {
		w.Halt()
		call.fail(say.Problem{Cause: message.New("the solver stopped unexpectedly, perhaps for lack of memory; your input is still here")})
	}
}

// A Request is a task with its argument.
type Request[Out any] struct {
	task     string
	argument any
}

// With gives the task its argument.
func (t Task[In, Out]) With(in In) Request[Out] { return Request[Out]{t.name, in} }

// Replies says what to do with a task's results, on the page's thread.
type Replies[Out any] struct {
	Progress func(Out) // needed if the task reports
	Done     func(Out)
	Failed   func(say.Problem) // if nil, the page shows the cause in its banner
}

// Send has a worker run the request, in place of any that it is running.
func (r Request[Out]) Send(w *Worker, on Replies[Out]) {
	w.Halt()
	w.pool.lastID++
	w.call = &call{id: w.pool.lastID, fail: on.Failed}
	if on.Failed == nil {
		w.call.fail = func(problem say.Problem) { w.pool.warn(problem.Cause) }
	}
	w.call.receive = func(kind replyKind, result []byte) {
		if kind == progress {
			on.Progress(unpack[Out](result))
		} else {
			on.Done(unpack[Out](result))
		}
	}
	w.pool.post(w.name, envelope(requestHead{w.call.id, r.task}, r.argument))
}
