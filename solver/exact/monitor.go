package exact

import (
	"context"
	"time"

	"dsmw/solver/internal/deadline"
)

const progressInterval = 100 * time.Millisecond

// A watch is the search's only contact with the clock. It reports progress and
// says when to stop, and has no other say in the search.
type watch struct {
	ctx        context.Context
	options    Options
	result     func() Result
	start      time.Time
	lastReport time.Time
	stopped    bool
	err        error // of ctx
}

func newWatch(ctx context.Context, options Options) *watch {
	return &watch{ctx: ctx, options: options, start: time.Now()}
}

// pulse reports progress if it is due, and returns whether to go on.
func (w *watch) pulse(improved bool) bool {
	now := time.Now()
	// More often at first, when the bound moves most.
	if w.options.OnProgress != nil && (improved || now.Sub(w.lastReport) >= min(progressInterval, now.Sub(w.start)/4)) {
		w.lastReport = now
		w.options.OnProgress(w.stamped())
	}
	w.err = deadline.Err(w.ctx)
	w.stopped = w.err != nil || w.options.TimeLimit > 0 && now.Sub(w.start) >= w.options.TimeLimit
	return !w.stopped
}

func (w *watch) stamped() Result {
	result := w.result()
	result.Elapsed = time.Since(w.start)
	return result
}
