// Package work is the clock of a search. It counts entries scanned, which is the same on
// every machine, so a change to what anything counts for changes the course of a long search.
package work

import "math"

const (
	// PerColumn is what starting on a column counts for.
	PerColumn = 6
	// NoLimit is an amount that is never reached.
	NoLimit = math.MaxInt
	// perPoll is about a millisecond.
	perPoll = 1_000_000
)

// A Meter counts the work of one goroutine, and asks now and then whether to go on.
type Meter struct {
	Work    int
	Stopped bool
	// Poll says whether to go on. If it is nil, nothing stops the work.
	Poll     func() bool
	nextPoll int
}

// GoOn polls if that is due, and reports whether the work may continue. The
// interval grows with the work done, so that a short search is polled too.
func (m *Meter) GoOn() bool {
	if m.Work >= m.nextPoll && !m.Stopped && m.Poll != nil {
		m.nextPoll = m.Work + min(m.Work/2, perPoll)
		m.Stopped = !m.Poll()
	}
	return !m.Stopped
}

// Within is [Meter.GoOn], while the work is under a limit.
func (m *Meter) Within(limit int) bool { return m.Work < limit && m.GoOn() }

// PollSoon has the next [Meter.GoOn] poll, as there is news.
func (m *Meter) PollSoon() { m.nextPoll = 0 }
