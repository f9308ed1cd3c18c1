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
	// Stating a new cover takes a pass over the matrix. Where that takes longer than
	// slowReport, the next cover waits restFactor times as long, or the search would
	// spend its time on reports.
	slowReport = time.Millisecond
	restFactor = 8
)

// A monitor is the search's only contact with the clock. It reports progress and
// says when to stop, and has no other say in the search.
type monitor struct {
	ctx     context.Context
	options Options
	// result returns the result so far. Unless fresh is set, its cover may be an older one.
	result     func(fresh bool) Result
	start      time.Time
	lastReport time.Time
	hasNews    bool      // A better cover is yet to be reported.
	restUntil  time.Time // No new cover is stated before this.
	stopped    bool
	err        error // of ctx
}

func newMonitor(ctx context.Context, options Options) *monitor {
	return &monitor{ctx: ctx, options: options, start: time.Now()}
}

// poll reports progress if the incumbent has improved or a report is due, and returns
// whether to go on.
func (m *monitor) poll(improved bool) bool {
	m.hasNews = m.hasNews || improved
	if m.options.OnProgress != nil && !m.stopped {
		m.report()
	}
	m.err = deadline.Err(m.ctx)
	outOfTime := m.options.TimeLimit > 0 && time.Since(m.start) >= m.options.TimeLimit
	m.stopped = m.err != nil || outOfTime
	return !m.stopped
}

// flush reports a cover that is still waiting when the search comes to its end.
func (m *monitor) flush() {
	if m.hasNews && m.options.OnProgress != nil && !m.stopped {
		m.restUntil = time.Time{}
		m.report()
	}
}

func (m *monitor) report() {
	now := time.Now()
	fresh := m.hasNews && !now.Before(m.restUntil)
	due := now.Sub(m.lastReport) >= min(progressInterval, now.Sub(m.start)/earlyReports)
	if !fresh && !due {
		return
	}
	m.lastReport = now
	m.hasNews = m.hasNews && !fresh
	result := m.timedResult(fresh)
	if took := m.start.Add(result.Elapsed).Sub(now); fresh && took > slowReport {
		m.restUntil = now.Add(restFactor * took)
	}
	m.options.OnProgress(result)
}

// timedResult returns the result so far, with the time that it has taken.
func (m *monitor) timedResult(fresh bool) Result {
	result := m.result(fresh)
	result.Elapsed = time.Since(m.start)
	return result
}
