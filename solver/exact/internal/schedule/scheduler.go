// Package schedule decides which task comes next, and who does it.
package schedule

import (
	"cmp"
	"sync"
	"sync/atomic"
	"time"

	"dsmw/solver/exact/internal/bound"
	"dsmw/solver/exact/internal/dominance"
	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/record"
	"dsmw/solver/exact/internal/search"
	"dsmw/solver/internal/work"
)

const (
	// tasksAtOnce is the most tasks that are pending at a time, and so the most workers of use.
	tasksAtOnce = 8
	// Pending tasks know nothing of each other's finds, so there are only two at first,
	// and one more for grainsPerWidth of work.
	grainsPerWidth = 15
	defaultGrain   = 2_000_000
	// A root is searched to the end sooner than dominance would pay, if it has fewer entries
	// than the grain divided by grainPerEntry. Its proof is then simpler, too.
	grainPerEntry = 6000
	// waitingPollInterval is short enough that waiting for a worker delays no report by much.
	waitingPollInterval = 25 * time.Millisecond
)

// A Helper has [Help] called on another thread.
type Helper = func(task []byte) ([]byte, error)

// A Scheduler makes the parallel search deterministic. It both dispatches and collects
// the tasks of its plan in a fixed order. Tasks are measured in work, not time. So the
// whole search is the same on one thread as on many, however they are timed.
type Scheduler struct {
	// Poll is called often, on the goroutine that called Run, and says whether to go on.
	Poll         func(improved bool) bool
	Threads      int             // 0 means one for each core
	Helpers      func() []Helper // if not nil, it is called once the search has run for HelpersAfter
	HelpersAfter time.Duration
	Recorder     *record.Recorder
	// Grain is the least work of a task, and the measure of all delays. Tests lower it, so
	// that a small matrix goes through all that a long search does.
	Grain int

	// Best is the incumbent, or a better cover from a task that is yet to be collected.
	// It is for reports alone, as it depends on which goroutine does the task.
	Best  node.Cover
	Nodes int
	Work  int

	top       *plan
	pending   []*task // oldest first
	rootBytes int
	start     time.Time

	local   *search.Search // does the tasks until there are workers
	queue   chan *task
	workers sync.WaitGroup
	stopped atomic.Bool // tells the workers to stop
}

// Run searches until the problem is settled, or it is stopped. makeRoot returns nil if it is stopped.
func (s *Scheduler) Run(goal search.Goal, makeRoot func(*work.Meter) *node.Node) {
	s.Best, s.start = goal.Incumbent, time.Now()
	s.local = search.New(s.Recorder, s.pollLocal)
	defer s.closeLocal()
	defer s.stopWorkers()
	if !s.Poll(true) { // The first cover need not wait for the root.
		return
	}
	root := makeRoot(&s.local.Meter)
	if root == nil {
		return
	}
	s.Grain = cmp.Or(s.Grain, defaultGrain)
	dominance.Reduce(root, &s.local.Presolver, s.Recorder, s.Grain/grainPerEntry)
	bound.SetFirstPrices(root)
	if s.Recorder != nil {
		root.Record = &s.Recorder.Root
	}
	s.rootBytes = root.Contents()
	s.top = newPlan(root, goal, s.Recorder, s.Grain, 1)
	for s.dispatch(); s.collect() && !s.IsSettled(); {
		s.dispatch()
	}
}

func (s *Scheduler) pollLocal() bool {
	isWhole := len(s.pending) > 0 && s.pending[0].plan == s.top
	return s.Poll(isWhole && s.notice(s.local.Found))
}

func (s *Scheduler) closeLocal() {
	if s.local != nil {
		s.local.Close()
		s.local = nil
	}
}

// IsSettled reports whether the search has come to its end.
func (s *Scheduler) IsSettled() bool {
	return s.top != nil && (s.top.isSettled() || s.Recorder == nil && s.top.unrecordedBound > s.top.Cutoff)
}

// LowerBound returns that of the whole search.
func (s *Scheduler) LowerBound() node.Cost {
	switch {
	case s.top == nil:
		return 0
	case s.top.root == nil && len(s.pending) > 0: // The first task is always done on this goroutine.
		return min(s.pending[0].Root.Bound, s.top.Incumbent.Cost)
	case s.Recorder == nil:
		return max(s.top.lowerBound(), min(s.top.unrecordedBound, s.top.Incumbent.Cost))
	}
	return s.top.lowerBound()
}

// dispatch hands out as many tasks as may be pending.
func (s *Scheduler) dispatch() {
	for len(s.pending) < max(2, min(s.Work/(grainsPerWidth*s.Grain), tasksAtOnce)) {
		t := s.top.next()
		if t == nil {
			return
		}
		t.done = make(chan struct{})
		s.pending = append(s.pending, t)
		if s.hasWorkers() {
			s.queue <- t
		}
	}
}

// collect waits for the oldest task, or does it here, and merges its outcome.
// It returns whether to go on.
func (s *Scheduler) collect() bool {
	t := s.pending[0]
	if !s.hasWorkers() && len(s.pending) > 1 {
		s.startWorkers()
	}
	if !s.hasWorkers() {
		t.run(s.local)
	} else if !s.await(t) {
		return false
	}
	s.Nodes += t.nodes
	s.Work += t.work
	if t.plan.isLive() {
		t.plan.merge(t)
		t.plan.passUp()
	}
	s.pending[0] = nil
	s.pending = s.pending[1:]
	return s.Poll(s.notice(s.top.Incumbent))
}

// await polls until a task is done. It returns false if the search is stopped first.
func (s *Scheduler) await(t *task) bool {
	for {
		select {
		case <-t.done:
			return true
		case <-time.After(waitingPollInterval):
			if !s.Poll(false) {
				return false
			}
		}
	}
}

// notice keeps a cover for the reports if it is the best, and says whether it is.
func (s *Scheduler) notice(c node.Cover) (improved bool) {
	improved = c.Cost < s.Best.Cost
	if improved {
		s.Best = c
	}
	return improved
}
