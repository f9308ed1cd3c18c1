package exact

import (
	"cmp"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"time"
)

const (
	// tasksAtOnce is how many tasks are out at a time, and so the most threads of use.
	tasksAtOnce = 8
	// workPerTask is about a tenth of a second in wasm: long beside handing a task over,
	// and short enough that the other tasks soon hear of a better cover.
	workPerTask = 40_000_000
	// helpersAfter is a few times what it takes to start a Web Worker.
	helpersAfter = 250 * time.Millisecond
)

// A team divides a search into tasks. It hands them out and takes in their
// outcomes in a fixed order, and tasks are measured in work, not time. So the
// whole search is the same on one thread as on many, however they are timed.
type team struct {
	watch    *watch
	options  Options
	recorder *recorder
	grain    cost
	best     cover
	nodes    int

	open []*node       // in no task
	out  []*assignment // oldest first

	own     search // works on the tasks until there are threads
	queue   chan *assignment
	threads sync.WaitGroup
	stopped atomic.Bool
}

type assignment struct {
	task
	bound cost // the least of its nodes', when it was handed out
	done  chan struct{}
}

func newTeam(p *problem, w *watch, options Options) *team {
	t := &team{watch: w, options: options, grain: p.grain, best: p.first}
	if options.Proof {
		t.recorder, t.options.Helpers = &recorder{}, nil
	}
	t.own.recorder = t.recorder
	t.own.pulse = func(improved bool) bool {
		if improved {
			t.offer(t.own.best)
		}
		return w.pulse(improved)
	}
	return t
}

func (t *team) run(root *node) {
	if t.recorder != nil {
		root.story = &t.recorder.root
	}
	defer t.dismiss()
	t.open = []*node{root}
	for goOn := t.watch.pulse(true); goOn && len(t.open)+len(t.out) > 0; {
		for len(t.open) > 0 && len(t.out) < tasksAtOnce {
			t.handOut()
		}
		goOn = t.takeIn()
	}
}

// handOut makes a task of the newest nodes. Taking a share of them keeps tasks
// from being tiny, and taking the newest keeps the open nodes few.
func (t *team) handOut() {
	keep := len(t.open) - (len(t.open)-1)/(tasksAtOnce-len(t.out)) - 1
	a := &assignment{task: task{grain: t.grain, best: t.best, open: slices.Clone(t.open[keep:])}, done: make(chan struct{})}
	a.bound = leastBound(a.open, barred)
	t.open, t.out = t.open[:keep], append(t.out, a)
	if t.queue != nil {
		t.queue <- a
	}
}

// takeIn waits for the oldest task, or does it, and returns whether to go on.
func (t *team) takeIn() bool {
	a := t.out[0]
	if t.queue == nil && len(t.out) > 1 {
		t.startThreads()
	}
	if t.queue == nil {
		t.own.explore(&a.task)
	} else if !t.await(a) {
		return false
	}
	improved := t.offer(a.best)
	t.out, t.open, t.nodes = t.out[1:], append(t.open, a.open...), t.nodes+a.nodes
	return t.watch.pulse(improved)
}

func (t *team) await(a *assignment) bool {
	for {
		select {
		case <-a.done:
			return true
		case <-time.After(progressInterval / 4):
			if !t.watch.pulse(false) {
				return false
			}
		}
	}
}

func (t *team) offer(c cover) bool {
	better := c.cost < t.best.cost
	if better {
		t.best = c
	}
	return better
}

// startThreads does so if that is worth it by now.
func (t *team) startThreads() {
	var helpers []Helper
	if t.options.Helpers != nil {
		if time.Since(t.watch.start) < helpersAfter {
			return
		}
		helpers, t.options.Helpers = t.options.Helpers(), nil
	}
	if len(helpers) == 0 {
		helpers = make([]Helper, max(1, min(cmp.Or(t.options.Threads, runtime.GOMAXPROCS(0)), tasksAtOnce)))
	}
	if len(helpers) == 1 && helpers[0] == nil {
		return
	}
	t.queue = make(chan *assignment, tasksAtOnce)
	for _, a := range t.out {
		t.queue <- a
	}
	for _, helper := range helpers {
		t.threads.Go(func() { t.serve(helper) })
	}
}

func (t *team) serve(helper Helper) {
	s := search{recorder: t.recorder, pulse: func(bool) bool { return !t.stopped.Load() }}
	for a := range t.queue {
		if helper != nil && !t.stopped.Load() {
			if outcome, err := helper(a.encode()); err == nil {
				a.release()
				a.task = decodeTask(outcome)
			} else {
				helper = nil
			}
		}
		if helper == nil {
			s.explore(&a.task)
		}
		close(a.done)
	}
}

// dismiss ends the threads, and keeps what an interrupted search had yet to take in.
func (t *team) dismiss() {
	if t.queue != nil {
		t.stopped.Store(true)
		close(t.queue)
		t.threads.Wait()
		for _, a := range t.out {
			t.offer(a.best)
		}
	}
}

// lowerBound returns the least that a cover can cost.
func (t *team) lowerBound() cost {
	bound := leastBound(t.open, t.best.cost)
	for i, a := range t.out {
		if i == 0 && t.queue == nil {
			bound = leastBound(a.open, bound) // this goroutine's own task, so it may look
		} else {
			bound = min(bound, a.bound)
		}
	}
	return bound
}

func leastBound(nodes []*node, least cost) cost {
	for _, n := range nodes {
		least = min(least, n.bound)
	}
	return least
}
