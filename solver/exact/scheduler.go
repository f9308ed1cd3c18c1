package exact

import (
	"slices"
	"sync"
	"sync/atomic"
	"time"
)

const (
	// tasksAtOnce is how many tasks are pending at a time, and so the most workers of use.
	tasksAtOnce = 8
	// workPerTask is about a tenth of a second in wasm: long beside handing a task over,
	// and short enough that the other tasks soon hear of a new incumbent.
	workPerTask = 40_000_000
	// waitingPollInterval is short enough that waiting for a worker delays no report by much.
	waitingPollInterval = progressInterval / 4
)

// A scheduler makes the parallel search deterministic. It divides the open nodes into
// tasks, and both dispatches and collects them in a fixed order. Tasks are measured in
// work, not time. So the whole search is the same on one thread as on many, however
// they are timed.
type scheduler struct {
	monitor     *monitor
	recorder    *recorder
	granularity cost
	incumbent   cover
	nodes       int

	open    []*node        // in no task
	pending []*pendingTask // oldest first

	local       search          // does the tasks until there are workers
	makeHelpers func() []Helper // [Options.Helpers], while it is yet to be called
	queue       chan *pendingTask
	workers     sync.WaitGroup
	stopped     atomic.Bool // tells the workers to stop
}

// A pendingTask has been dispatched, and not yet collected.
type pendingTask struct {
	task
	bound cost // the least of its nodes', when it was dispatched
	done  chan struct{}
}

func newScheduler(p *problem, mon *monitor) *scheduler {
	s := &scheduler{monitor: mon, granularity: p.granularity, incumbent: p.first}
	if mon.options.Proof {
		s.recorder = &recorder{}
	} else {
		s.makeHelpers = mon.options.Helpers // a helper sends back no proof
	}
	s.local.recorder = s.recorder
	s.local.poll = func(improved bool) bool {
		if improved {
			s.offer(s.local.incumbent)
		}
		return mon.poll(improved)
	}
	return s
}

// run searches the tree under root to its end, or until the monitor stops it.
func (s *scheduler) run(root *node) {
	if s.recorder != nil {
		root.proofNode = &s.recorder.root
	}
	defer s.stopWorkers()
	s.open = []*node{root}
	goOn := s.monitor.poll(true) // reports the first incumbent
	for goOn && len(s.open)+len(s.pending) > 0 {
		for len(s.open) > 0 && len(s.pending) < tasksAtOnce {
			s.dispatch()
		}
		goOn = s.collect()
	}
}

// dispatch makes a task of the newest open nodes. Taking an equal share for each free
// slot keeps tasks from being tiny, and taking the newest keeps the open nodes few.
func (s *scheduler) dispatch() {
	freeSlots := tasksAtOnce - len(s.pending)
	share := (len(s.open) + freeSlots - 1) / freeSlots
	rest := len(s.open) - share
	nodes := slices.Clone(s.open[rest:])
	s.open = s.open[:rest]

	t := &pendingTask{
		task:  task{granularity: s.granularity, incumbent: s.incumbent, open: nodes},
		bound: leastBound(nodes, infinity),
		done:  make(chan struct{}),
	}
	s.pending = append(s.pending, t)
	if s.hasWorkers() {
		s.queue <- t
	}
}

// collect waits for the oldest task, or does it here, and merges its outcome.
// It returns whether to go on.
func (s *scheduler) collect() bool {
	t := s.pending[0]
	if !s.hasWorkers() && len(s.pending) > 1 {
		s.startWorkers()
	}
	if !s.hasWorkers() {
		s.local.runTask(&t.task)
	} else if !s.await(t) {
		return false
	}
	improved := s.offer(t.incumbent)
	s.pending = s.pending[1:]
	s.open = append(s.open, t.open...)
	s.nodes += t.nodes
	return s.monitor.poll(improved)
}

// await polls the monitor until a task is done. It returns false if the monitor
// stops the search first.
func (s *scheduler) await(t *pendingTask) bool {
	for {
		select {
		case <-t.done:
			return true
		case <-time.After(waitingPollInterval):
			if !s.monitor.poll(false) {
				return false
			}
		}
	}
}

// offer makes a cover the incumbent if it costs less, and reports whether it did.
func (s *scheduler) offer(c cover) (improved bool) {
	improved = c.cost < s.incumbent.cost
	if improved {
		s.incumbent = c
	}
	return improved
}

// lowerBound returns the global lower bound: the least of the incumbent's cost and
// the bounds of all open nodes, those in pending tasks too.
func (s *scheduler) lowerBound() cost {
	bound := leastBound(s.open, s.incumbent.cost)
	for i, t := range s.pending {
		if i == 0 && !s.hasWorkers() {
			bound = leastBound(t.open, bound) // this goroutine's own task, so it may look
		} else {
			bound = min(bound, t.bound)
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
