// Package search does the work at a node: it bounds it, cuts it, takes its parts off, and
// branches. A [Method] uses a [Search] to do a task.
package search

import (
	"sync"

	"dsmw/solver/exact/internal/bound"
	"dsmw/solver/exact/internal/cut"
	"dsmw/solver/exact/internal/greedy"
	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/record"
	"dsmw/solver/internal/work"
)

// A Search does tasks, one after another, on one goroutine.
type Search struct {
	work.Meter
	Goal
	Recorder *record.Recorder
	Nodes    int
	// Found is the incumbent of the task's whole problem, also while the goal is that of a part.
	Found node.Cover

	Presolver  node.Presolver
	Relaxation bound.Relaxation

	grain       int // as in a [Task]
	depth       int // of parts within parts
	rounds      int
	ascent      bound.Ascent
	linear      bound.Linear
	greedy      greedy.Builder
	divider     node.Divider
	hinges      node.HingeFinder
	separator   cut.Separator
	layout      node.Layout
	scarcities  []float32
	earlierRows []node.Row
}

// spare searches keep their buffers.
var spare = sync.Pool{New: func() any {
	s := &Search{}
	s.Presolver.Meter = &s.Meter
	s.Relaxation.Meter = &s.Meter
	s.ascent.Meter = &s.Meter
	s.linear.Meter = &s.Meter
	s.greedy.Meter = &s.Meter
	s.divider.Meter = &s.Meter
	s.hinges.Meter = &s.Meter
	s.separator.Meter = &s.Meter
	return s
}}

// New returns a search, which is to be closed after use. poll is as in [work.Meter].
func New(recorder *record.Recorder, poll func() bool) *Search {
	s := spare.Get().(*Search)
	s.Meter = work.Meter{Poll: poll}
	s.Recorder = recorder
	s.Found = node.Cover{Cost: node.Infinity}
	return s
}

// Close gives the search up.
func (s *Search) Close() {
	s.Recorder, s.Poll = nil, nil
	spare.Put(s)
}

// Begin starts a task, so that what comes of it depends on no earlier one.
func (s *Search) Begin(goal Goal, grain int) {
	s.grain = grain
	s.Goal = goal
	s.Found = goal.Incumbent
	s.Work, s.Nodes, s.rounds = 0, 0, 0
	s.PollSoon()
}

// Unrecorded runs a heuristic, whose nodes are no part of the tree or the proof.
func (s *Search) Unrecorded(m Method, t *Task) {
	if !s.Stopped {
		recorder, nodes := s.Recorder, s.Nodes
		s.Recorder = nil
		m.Run(s, t)
		s.Recorder, s.Nodes = recorder, nodes
	}
}

// recordPrices keeps a node's prices for the proof. Even with none, fixing excludes the levels that cost too much.
func (s *Search) recordPrices(n *node.Node) {
	if !s.Recorder.IsRecording() {
		return
	}
	list := record.Prices{Rows: []int64{}}
	for _, row := range n.Rows {
		if row.Price > 0 {
			list.Rows = append(list.Rows, int64(row.ID)+1, row.Price)
		}
	}
	for i, c := range n.CountRows {
		if c.Price > 0 {
			list.Cuts = append(list.Cuts, record.PricedCut{Cut: n.Counts.List[i].Cut, Price: c.Price})
		}
	}
	s.Recorder.Prices(n.Record, list)
}
