// Package work makes typed calls to Web Workers, so that nothing long runs on the
// page's thread. A task is declared beside the code that uses it:
//
//	var double = work.Declare("double", func(n int, _ work.Run[int]) (int, error) { return 2 * n, nil })
//
//	double.With(21).Send(worker, work.Replies[int]{Done: show})
//
// The page and its workers run the same program, so each knows every task.
package work

import (
	"dsmw/web/internal/say"
)

// A Task is a function that runs in a worker. Its argument and its results travel
// as JSON, apart from bulk: a []byte or a *solver.Matrix, alone or in a struct at any depth.
type Task[In, Out any] struct{ name string }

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

// An untypedTask is a task as the worker finds it, by its name.
type untypedTask func(argument []byte, run Run[any]) (any, error)

var tasks = map[string]untypedTask{}

// Declare makes a task known. It is to be called for a package's variable.
func Declare[In, Out any](name string, run func(In, Run[Out]) (Out, error)) Task[In, Out] {
	if tasks[name] != nil {
		panic("two tasks are named " + name)
	}
	tasks[name] = func(argument []byte, untyped Run[any]) (any, error) {
		report := func(out Out) { untyped.Report(out) }
		return run(unpack[In](argument), Run[Out]{report, untyped.Peers, untyped.Afterwards})
	}
	return Task[In, Out]{name}
}

// Serve is the worker's side. It carries out a request, and turns a panic into a failure.
// The function that gives peers may be nil.
func Serve(request []byte, send func(reply []byte), peers func() []Peer) {
	var head requestHead
	reply := func(kind replyKind, result any) { send(envelope(replyHead{head.ID, kind}, result)) }
	defer func() {
		if fault := recover(); fault != nil {
			reply(failed, say.Problem{Cause: say.Fault(fault)})
		}
	}()
	if peers == nil {
		peers = func() []Peer { return nil }
	}
	argument := openEnvelope(request, &head)
	afterwards := func() {}
	result, err := tasks[head.Task](argument, Run[any]{
		Report:     func(soFar any) { reply(progress, soFar) },
		Peers:      peers,
		Afterwards: func(do func()) { afterwards = do },
	})
	if err != nil {
		reply(failed, say.ProblemOf(err))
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
		return out, unpack[say.Problem](result).Cause
	}
	return unpack[Out](result), nil
}
