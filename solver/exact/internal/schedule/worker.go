package schedule

import (
	"cmp"
	"runtime"
	"time"

	"dsmw/solver/exact/internal/search"
)

const (
	// A worker holds about copiesPerWorker of the root. There are at least two workers, and
	// more only within maxWorkerBytes.
	copiesPerWorker = 4
	maxWorkerBytes  = 128 << 20
)

func (s *Scheduler) hasWorkers() bool { return s.queue != nil }

// startWorkers starts a goroutine for each helper, or else for each thread. It starts
// none while it is too early for helpers, nor where there is only one thread.
func (s *Scheduler) startWorkers() {
	var helpers []Helper // one for each worker, and nil if it does its tasks itself
	if s.Helpers != nil {
		if time.Since(s.start) < s.HelpersAfter {
			return
		}
		helpers = s.Helpers()
		s.Helpers = nil
	}
	if len(helpers) == 0 {
		threads := cmp.Or(s.Threads, runtime.GOMAXPROCS(0))
		helpers = make([]Helper, max(1, min(threads, tasksAtOnce)))
	}
	affordable := max(2, maxWorkerBytes/(copiesPerWorker*s.rootBytes))
	helpers = helpers[:min(len(helpers), affordable)]
	if len(helpers) == 1 && helpers[0] == nil {
		return
	}
	s.closeLocal() // A worker can use its buffers.
	s.queue = make(chan *task, tasksAtOnce)
	for _, t := range s.pending {
		s.queue <- t
	}
	for _, helper := range helpers {
		s.workers.Go(func() { s.runWorker(helper) })
	}
}

// runWorker does tasks until the queue is closed. It passes them to its helper, if it
// has one, until that fails.
func (s *Scheduler) runWorker(helper Helper) {
	own := search.New(s.Recorder, func() bool { return !s.stopped.Load() })
	defer own.Close()
	for t := range s.queue {
		if helper != nil && !s.stopped.Load() && t.delegate(helper) != nil {
			helper = nil
		}
		if helper == nil {
			t.run(own)
		}
		close(t.done)
	}
}

// stopWorkers waits for the workers to end. It keeps the best incumbent of the tasks
// that an interrupted search had yet to collect.
func (s *Scheduler) stopWorkers() {
	if !s.hasWorkers() {
		return
	}
	s.stopped.Store(true)
	close(s.queue)
	s.workers.Wait()
	if s.IsSettled() {
		return // Within a tolerance one may be lighter, but whether it came in time is chance.
	}
	for _, t := range s.pending {
		if t.plan == s.top {
			s.notice(t.goal.Incumbent)
		}
	}
}
