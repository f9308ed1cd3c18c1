package exact

import (
	"cmp"
	"runtime"
	"slices"
	"time"
)

const (
	// helpersAfter is a few times what it takes to start a Web Worker.
	helpersAfter = 250 * time.Millisecond
	// A worker holds about copiesPerWorker of the root. There are at least two workers, and
	// more only within maxWorkerBytes.
	copiesPerWorker = 4
	maxWorkerBytes  = 128 << 20
)

// Help does a task that a [Helper] was given, usually in a fraction of a second, and
// returns the outcome. Both are opaque, and no format for storage.
// It exists for the page; other programs rarely need it.
func Help(encoded []byte) []byte {
	var t task
	w := newWire()
	w.read(&t, encoded)
	s := newSearch(nil, neverStop)
	defer s.close()
	s.runTask(&t)
	defer t.release()
	return w.write(&t, t.method == tightening)
}

// delegate has a helper do a task. If that fails, the task is as it was.
func (t *task) delegate(helper Helper) error {
	w := newWire()
	needsRoot := t.method != branching || slices.ContainsFunc(t.open, (*node).isParked)
	outcome, err := helper(w.write(t, needsRoot))
	if err == nil {
		t.release()
		w.read(t, outcome)
	}
	return err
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
	affordable := max(2, maxWorkerBytes/(copiesPerWorker*s.root.contents()))
	helpers = helpers[:min(len(helpers), affordable)]
	if len(helpers) == 1 && helpers[0] == nil {
		return
	}
	s.local.close() // A worker can use its buffers.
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
	own := newSearch(s.recorder, func() bool { return !s.stopped.Load() })
	defer own.close()
	for t := range s.queue {
		if helper != nil && !s.stopped.Load() && t.delegate(helper) != nil {
			helper = nil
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
	if s.isSettled() {
		return // Within a tolerance one may be lighter, but whether it came in time is chance.
	}
	for _, t := range s.pending {
		s.notice(t.incumbent)
	}
}
