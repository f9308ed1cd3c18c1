package schedule

import (
	"slices"

	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/search"
	"dsmw/solver/exact/internal/tree"
	"dsmw/solver/exact/internal/wire"
)

// A task is a method's turn at the problem of a plan.
type task struct {
	search.Task
	kind   int
	method search.Method
	goal   search.Goal
	nodes  int // explored
	work   int

	ticket
	done chan struct{}
}

// A ticket is what the scheduler keeps of a task, and the worker leaves alone.
type ticket struct {
	plan       *plan
	tree       int
	root       *node.Node // as it was given
	bound      node.Cost  // the least of its nodes'
	remoteness float64    // of the search's end, when it was given out
	rate       float64    // the portfolio's charge
}

// run works on a task, and leaves the outcome in it.
func (t *task) run(s *search.Search) {
	s.Begin(t.goal, t.Grain)
	if kinds[t.kind].isBounding {
		t.method.Run(s, &t.Task)
	} else {
		s.Unrecorded(t.method, &t.Task)
	}
	t.goal, t.nodes, t.work = s.Goal, s.Nodes, s.Work
}

// openNodes returns none unless it is a task of the branch and bound.
func (t *task) openNodes() []*node.Node {
	if b, isBranching := t.method.(*tree.Branching); isBranching {
		return b.Open
	}
	return nil
}

func (t *task) boundsRoot() bool { return kinds[t.kind].isBounding && t.kind != branching }

func (t *task) needsRoot() bool {
	return t.kind != branching || slices.ContainsFunc(t.openNodes(), (*node.Node).IsParked)
}

// write returns a task as bytes, with or without its root.
func (t *task) write(w *wire.Wire, withRoot bool) []byte {
	size := 0
	for _, n := range t.openNodes() {
		size += n.Contents()
	}
	if withRoot {
		size += t.Root.Contents()
	}
	return w.Write(size, func(w *wire.Wire) { t.carry(w, withRoot) })
}

// read overwrites a task. It keeps its root if none was written.
func (t *task) read(w *wire.Wire, data []byte) {
	w.Read(data, func(w *wire.Wire) { t.carry(w, false) })
}

func (t *task) carry(w *wire.Wire, withRoot bool) {
	wire.Ints(w, &t.kind, &t.Allowance, &t.Grain, &t.nodes, &t.work)
	wire.Ints(w, &t.Seed)
	wire.Ints(w, &t.Proved)
	t.goal.Carry(w)
	if w.Flags(&withRoot); withRoot {
		node.Carry(w, &t.Root)
	}
	if t.method == nil {
		t.method = kinds[t.kind].methods()[0]
	}
	t.method.Carry(w)
}

// Help does a task that was sent to a helper, and returns the outcome.
func Help(encoded []byte) []byte {
	var t task
	var w wire.Wire
	t.read(&w, encoded)
	s := search.New(nil, nil)
	defer s.Close()
	given := t.Root
	t.run(s)
	outcome := t.write(&w, t.Root != given || t.kind == opening)
	for _, n := range t.openNodes() {
		n.Recycle()
	}
	return outcome
}

// delegate has a helper do a task. If that fails, the task is as it was.
func (t *task) delegate(helper Helper) error {
	var w wire.Wire
	outcome, err := helper(t.write(&w, t.needsRoot()))
	if err == nil {
		t.read(&w, outcome)
	}
	return err
}
