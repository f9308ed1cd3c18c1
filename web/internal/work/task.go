// Package work makes typed calls to Web Workers, so that nothing long runs on the
// page's thread. A task is declared beside the code that uses it:
//
//	var double = work.Declare("double", func(n int, _ work.Run[int]) (int, error) { return 2 * n, nil })
//
//	double.With(21).Send(worker, work.Replies[int]{Done: show})
//
// The page and its workers run the same program, so each knows every such task. One
// from [OfEngine] goes to a worker that runs the engine, which is a program of its own.
package work

import (
	"slices"

	"dsmw/web/internal/failure"
)

// A Task is a function that runs in a worker. Its argument and its results travel
// as JSON, apart from bulk: a []byte or a *solver.Matrix, alone or in a struct at any depth.
type Task[In, Out any] struct {
	name       string
	isOfEngine bool
}

// A Run is what a task has while it runs.
type Run[Out any] struct {
	// Report sends a result so far.
	Report func(Out)
	// Peers starts further workers, for other cores. It may return none.
	Peers func() []Peer
	// Afterwards has a function called once the result is sent. The next request waits for it.
	Afterwards func(func())
}

// A Peer is a further worker. It takes a request, waits, and returns the one reply.
type Peer = func(request []byte) ([]byte, error)

// A Handler is a task as a worker finds it.
type Handler struct {
	name string
	run  func(argument []byte, run Run[any]) (any, error)
}

var declared []Handler

func find(handlers []Handler, name string) int {
	return slices.IndexFunc(handlers, func(h Handler) bool { return h.name == name })
}

// Declare makes a task known. It is to be called for a package's variable.
func Declare[In, Out any](name string, run func(In, Run[Out]) (Out, error)) Task[In, Out] {
	if find(declared, name) >= 0 {
		panic("two tasks are named " + name)
	}
	t := Task[In, Out]{name: name}
	declared = append(declared, t.By(run))
	return t
}

// OfEngine names a task without its function, which so stays out of the page's program.
func OfEngine[In, Out any](name string) Task[In, Out] { return Task[In, Out]{name, true} }

// By gives a task its function.
func (t Task[In, Out]) By(run func(In, Run[Out]) (Out, error)) Handler {
	return Handler{t.name, func(argument []byte, untyped Run[any]) (any, error) {
		report := func(out Out) { untyped.Report(out) }
		return run(unpack[In](argument), Run[Out]{report, untyped.Peers, untyped.Afterwards})
	}}
}

// Serve is the worker's side. It carries out a request, and turns a panic into a failure.
// The function that gives peers may be nil. It knows the tasks that were declared, and any more that it is given.
func Serve(request []byte, send func(reply []byte), peers func() []Peer, more ...Handler) {
	var head requestHead
	reply := func(kind replyKind, result any) { send(envelope(replyHead{head.ID, kind}, result)) }
	defer func() {
		if fault := recover(); fault != nil {
			reply(failed, failure.Report{Cause: failure.Panic(fault)})
		}
	}()
	if peers == nil {
		peers = func() []Peer { return nil }
	}
	argument := openEnvelope(request, &head)
	afterwards := func() {}
	handlers := slices.Concat(declared, more)
	result, err := handlers[find(handlers, head.Task)].run(argument, Run[any]{
		Report:     func(soFar any) { reply(progress, soFar) },
		Peers:      peers,
		Afterwards: func(do func()) { afterwards = do },
	})
	if err != nil {
		reply(failed, failure.Of(err))
		return
	}
	reply(done, result)
	afterwards()
}

// Ask has a peer run the task, which must report nothing on the way, and waits for its result.
func (t Task[In, Out]) Ask(peer Peer, in In) (out Out, err error) {
	reply, err := peer(envelope(requestHead{Task: t.name}, in))
	if err != nil {
		return out, err
	}
	var head replyHead
	result := openEnvelope(reply, &head)
	if head.Kind == failed {
		return out, unpack[failure.Report](result).Cause
	}
	return unpack[Out](result), nil
}
