package exact

import (
	"cmp"
	"runtime"
	"time"
)

// helpersAfter is a few times what it takes to start a Web Worker.
const helpersAfter = 250 * time.Millisecond

// Help does a task that a [Helper] was given, in about a tenth of a second, and
// returns the outcome. Both are opaque, and no format for storage.
// It exists for the page; other programs rarely need it.
func Help(encoded []byte) []byte {
	t := decodeTask(encoded)
	s := search{poll: neverStop}
	s.runTask(&t)
	defer t.release()
	return t.encode()
}

// release gives up the nodes of a task that has been sent on.
func (t *task) release() {
	for _, n := range t.open {
		recycle(n)
	}
}

func (s *scheduler) hasWorkers() bool { return s.queue != nil }

// startWorkers starts a goroutine for each helper, or else for each thread. It starts
// none while it is too early for helpers, nor where there is only one thread.
func (s *scheduler) startWorkers() {
	var helpers []Helper // one for each worker, and nil if it does its tasks itself
	if s.makeHelpers != nil {
		if time.Since(s.monitor.start) < helpersAfter {
			return
		}
		helpers = s.makeHelpers()
		s.makeHelpers = nil
	}
	if len(helpers) == 0 {
		threads := cmp.Or(s.monitor.options.Threads, runtime.GOMAXPROCS(0))
		helpers = make([]Helper, max(1, min(threads, tasksAtOnce)))
	}
	if len(helpers) == 1 && helpers[0] == nil {
		return
	}
	s.queue = make(chan *pendingTask, tasksAtOnce)
	for _, t := range s.pending {
		s.queue <- t
	}
	for _, helper := range helpers {
		s.workers.Go(func() { s.runWorker(helper) })
	}
}

// runWorker does tasks until the queue is closed. It passes them to its helper, if it
// has one, until that fails.
func (s *scheduler) runWorker(helper Helper) {
	own := search{recorder: s.recorder, poll: func(bool) bool { return !s.stopped.Load() }}
	for t := range s.queue {
		if helper != nil && !s.stopped.Load() {
			if outcome, err := helper(t.encode()); err == nil {
				t.release()
				t.task = decodeTask(outcome)
			} else {
				helper = nil
			}
		}
		if helper == nil {
			own.runTask(&t.task)
		}
		close(t.done)
	}
}

// stopWorkers waits for the workers to end. It keeps the best incumbent of the tasks
// that an interrupted search had yet to collect.
func (s *scheduler) stopWorkers() {
	if !s.hasWorkers() {
		return
	}
	s.stopped.Store(true)
	close(s.queue)
	s.workers.Wait()
	for _, t := range s.pending {
		s.offer(t.incumbent)
	}
}
