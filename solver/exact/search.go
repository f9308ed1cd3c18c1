package exact

import (
	"math"
	"sync"
)

// Work is counted in entries scanned. It is a clock that is the same on every
// machine, so a change to any of these weights changes the course of a long search.
const (
	workPerRow     = 5 // for the passes over the rows that go with each step of the ascent
	loadingPasses  = 3 // to copy the core, and to relax it once
	relaxingPasses = 2 // as a node is slower to scan than its core
	fixingPasses   = 2
	presolvePasses = 5 // to copy the entries, and to count each row's
	noWorkLimit    = math.MaxInt
	// workPerPoll is about a millisecond.
	workPerPoll = 1_000_000
)

// A search does tasks, one after another, on one goroutine.
type search struct {
	granularity cost // as in problem
	method      method
	incumbent   cover
	cutoff      cost
	nodes       int
	rounds      int

	recorder *recorder

	// poll is called now and then, and soon after each new incumbent. It says whether to go on.
	poll     func() bool
	stopped  bool
	work     int
	nextPoll int

	*buffers
}

// buffers are reused from node to node, and from search to search.
type buffers struct {
	core          core
	prices        []cost
	earlierRows   []openRow
	ranks         []int32
	leastNetCosts []cost  // by column, in the latest relaxation
	prefixes      []int32 // the latest solution
	counts        []int32 // by row
	newIndex      []int32 // by row, for presolve
	columns       []column
	profits       []float64
	tournament    tournament
	raised        []int
	weighting     weighting
}

var spareBuffers = sync.Pool{New: func() any { return &buffers{} }}

// newSearch returns a search, which is to be closed after use.
func newSearch(recorder *recorder, poll func() bool) *search {
	return &search{recorder: recorder, poll: poll, buffers: spareBuffers.Get().(*buffers)}
}

// close gives up the search's buffers. It may be called again.
func (s *search) close() {
	if s.buffers != nil {
		spareBuffers.Put(s.buffers)
		s.buffers = nil
	}
}

// neverStop is the poll of a search that nobody watches.
func neverStop() bool { return true }

// goOn polls if that is due, and reports whether the search may continue. The
// interval grows with the work done, so that a short search is polled too.
func (s *search) goOn() bool {
	if s.work >= s.nextPoll && !s.stopped {
		s.nextPoll = s.work + min(s.work/2, workPerPoll)
		s.stopped = !s.poll()
	}
	return !s.stopped
}
