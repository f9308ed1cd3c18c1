package exact

import (
	"context"
	"time"

	"dsmw/solver/internal/deadline"
)

const (
	// progressInterval keeps the promise of ten reports a second.
	progressInterval = 100 * time.Millisecond
	// At first, when the bound moves most, the interval is shorter: the time so far,
	// divided by earlyReports.
	earlyReports = 4
)

// A monitor is the search's only contact with the clock. It reports progress and
// says when to stop, and has no other say in the search.
type monitor struct {
	ctx        context.Context
	options    Options
	result     func() Result // the one so far
	start      time.Time
	lastReport time.Time
	stopped    bool
	err        error // of ctx
}

func newMonitor(ctx context.Context, options Options) *monitor {
	return &monitor{ctx: ctx, options: options, start: time.Now()}
}

// poll reports progress if the incumbent has improved or a report is due, and returns
// whether to go on.
func (m *monitor) poll(improved bool) bool {
	now := time.Now()
	elapsed := now.Sub(m.start)
	due := now.Sub(m.lastReport) >= min(progressInterval, elapsed/earlyReports)
	if m.options.OnProgress != nil && (improved || due) {
		m.lastReport = now
		m.options.OnProgress(m.timedResult())
	}
	m.err = deadline.Err(m.ctx)
	outOfTime := m.options.TimeLimit > 0 && elapsed >= m.options.TimeLimit
	m.stopped = m.err != nil || outOfTime
	return !m.stopped
}

// timedResult returns the result so far, with the time that it has taken.
func (m *monitor) timedResult() Result {
	result := m.result()
	result.Elapsed = time.Since(m.start)
	return result
}
