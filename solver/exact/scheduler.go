package exact

import (
	"sync"
	"sync/atomic"
	"time"
)

// waitingPollInterval is short enough that waiting for a worker delays no report by much.
const waitingPollInterval = progressInterval / 4

// A scheduler makes the parallel search deterministic. It both dispatches and collects
// the tasks of its plan in a fixed order. Tasks are measured in work, not time. So the
// whole search is the same on one thread as on many, however they are timed.
type scheduler struct {
	plan
	monitor *monitor
	pending []*pendingTask // oldest first
	// best is the incumbent, or a better cover from a task that is yet to be collected.
	// It is for reports alone, as it depends on which goroutine does the task.
	best cover

	local       *search         // does the tasks until there are workers
	makeHelpers func() []Helper // [Options.Helpers], while it is yet to be called
	queue       chan *pendingTask
	workers     sync.WaitGroup
	stopped     atomic.Bool // tells the workers to stop
}

// A pendingTask has been dispatched, and not yet collected.
type pendingTask struct {
	task
	ticket ticket
	done   chan struct{}
}

func newScheduler(p *problem, mon *monitor) *scheduler {
	s := &scheduler{plan: plan{granularity: p.granularity, incumbent: p.first}, monitor: mon, best: p.first}
	if mon.options.Proof {
		s.recorder = &recorder{}
	} else {
		s.makeHelpers = mon.options.Helpers // a helper sends back no proof
	}
	return s
}

// run searches until the problem is settled, or the monitor stops it.
func (s *scheduler) run(p *problem) {
	s.local = newSearch(s.recorder, func() bool { return s.monitor.poll(s.notice(s.local.incumbent)) })
	s.local.incumbent = s.incumbent
	defer s.local.close()
	defer s.stopWorkers()
	if !s.monitor.poll(true) { // The first cover need not wait for the root.
		return
	}
	root := s.local.rootOf(p)
	if root == nil {
		return
	}
	s.dispatch(s.begin(root), ticket{})
	for s.collect() && !s.isSettled() {
		for len(s.pending) < s.width() {
			t, given, exists := s.next(s.lowerBound())
			if !exists {
				break
			}
			s.dispatch(t, given)
		}
	}
}

func (s *scheduler) isSettled() bool { return s.lowerBound() > s.cutoff() }

func (s *scheduler) dispatch(t task, given ticket) {
	pending := &pendingTask{task: t, ticket: given, done: make(chan struct{})}
	s.pending = append(s.pending, pending)
	if s.hasWorkers() {
		s.queue <- pending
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
	s.merge(&t.task, t.ticket, s.lowerBound())
	s.pending[0] = nil
	s.pending = s.pending[1:]
	return s.monitor.poll(s.notice(s.incumbent))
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

// notice keeps a cover for the reports if it is the best, and says whether it is.
func (s *scheduler) notice(c cover) (improved bool) {
	improved = c.cost < s.best.cost
	if improved {
		s.best = c
	}
	return improved
}

// lowerBound returns the bound of the whole search: the least of the open nodes', those
// in pending tasks too, but no less than the root's and no more than the incumbent's cost.
func (s *scheduler) lowerBound() cost {
	if s.root == nil {
		return 0
	}
	bound := s.frontier.leastBound()
	for _, t := range s.pending {
		if t.ticket.tree == s.tree {
			bound = min(bound, t.ticket.bound)
		}
	}
	return min(max(bound, s.root.bound), s.incumbent.cost)
}
