// Package search has a worker find the optimum of the matrix on the stage, and keeps
// the instance's answer the best that is known.
package search

import (
	"slices"
	"time"

	"dsmw/solver"
	"dsmw/solver/message"
	"dsmw/solver/problem"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// A Search is the page's one search, of one instance after another.
type Search struct {
	worker      *work.Worker
	paperWorker *work.Worker // for Algorithm A where that is slow, and then for whether the optimum is unique
	warn        func(message.Message)

	instance    *stage.Instance
	from        Start
	paper       *problem.Answer // Algorithm A's answer, to fall back on
	seeksUnique bool
}

// A Start is what is known of a matrix before it is searched.
type Start struct {
	Picks   solver.Cover // Nothing vouches for them.
	Stopped bool         // The picks are to be shown as they are, with no search.
	Sketch  *Sketched    // A brief search has just found it.
	Known   stage.Answer // This page's own search found it, so it goes before the picks.
}

// New returns a search that has not begun.
func New(first *stage.Instance, worker, paperWorker *work.Worker, warn func(message.Message)) *Search {
	return &Search{instance: first, worker: worker, paperWorker: paperWorker, warn: warn}
}

// Begin searches an instance, in place of any other.
func (s *Search) Begin(in *stage.Instance, from Start) {
	s.instance = in
	s.from = from
	s.paper, s.seeksUnique = nil, false
	s.worker.Halt()
	s.paperWorker.Halt()
	s.reset()
	switch {
	case from.Sketch != nil:
		s.adopt(from.Sketch)
	case from.Known.IsSettled():
		in.Answer = from.Known
		if in.Answer.Paper == nil && in.Problem.Limits.IsZero() {
			s.advance(news{PaperIsSlow: true})
		}
		s.askUnique()
	default:
		s.send()
	}
}

func (s *Search) send() {
	in := s.instance
	solve.With(question{in.Question(), in.OwnPicks(in.Answer.Picks), s.from.Stopped}).Send(s.worker, work.Replies[news]{
		Progress: s.advance,
		Done:     s.finish,
		Failed: func(report failure.Report) {
			s.warn(report.Cause)
			s.Stop()
		},
	})
	if in.Matrix.Entries() > maxAwaitedEntries {
		s.ensureCover() // The worker takes a while even to receive such a matrix.
	}
}

// ensureCover gives the answer a simple cover, if it has none and any will do.
func (s *Search) ensureCover() {
	if m, answer := s.instance.Matrix, &s.instance.Answer; answer.Picks == nil && s.instance.IsPlain() {
		answer.Picks = m.Tidy(m.SuperiorCritical())
		answer.Weight = m.Weight(answer.Picks)
		s.raiseBound(m.Value(m.LowerBound()))
	}
}

// reset makes the answer what was known at the start. Only picks that cover are believed.
func (s *Search) reset() {
	m := s.instance.Matrix
	answer := s.from.Known
	answer.Status = stage.Searching
	if answer.Picks == nil {
		answer.Picks = s.from.Picks
	}
	if answer.Picks != nil && !s.instance.Accepts(answer.Picks) {
		answer = stage.Answer{}
	}
	answer.Weight = m.Weight(answer.Picks)
	// Until a search says otherwise, sums that are not exact have the usual tolerance.
	if _, isExact := m.Decimals(); !isExact {
		answer.Tolerance = solver.Tolerance
	}
	s.instance.Answer = answer
}

func (s *Search) advance(n news) {
	switch {
	case n.Paper != nil:
		s.takePaper(n.Paper)
	case n.PaperIsSlow:
		slowPaper.With(s.instance.Question()).Send(s.paperWorker, work.Replies[news]{
			Done:   s.finishPaper,
			Failed: func(failure.Report) {}, // The search goes on, and only a figure is missing.
		})
	default:
		s.improve(s.paper)
		s.improve(n.Best)
		s.setHistory(n.History)
	}
}

func (s *Search) takePaper(r *problem.Answer) {
	s.paper = r
	s.instance.Answer.Paper = s.instance.ReducedPicks(r.Picks)
	s.raiseBound(r.LowerBound)
}

// finishPaper takes the answer of a slow Algorithm A, which may come after the search's.
func (s *Search) finishPaper(n news) {
	if n.Paper != nil {
		s.takePaper(n.Paper)
		s.improve(n.Paper)
	}
	s.askUnique()
}

func (s *Search) finish(n news) {
	switch {
	case n.Best != nil && n.Best.Obstacle != nil:
		s.improve(n.Best)
	case n.Best != nil && n.Best.Optimal:
		paper := s.instance.Answer.Paper
		s.reset() // Which covers were reported on the way depends on timing; the final one does not.
		s.instance.Answer.Paper = paper
		s.improve(n.Best)
		s.improve(s.paper) // Within a tolerance, it can be the lighter.
		s.instance.Answer.Status = stage.Proved
		s.askUnique()
	default:
		s.improve(n.Best)
		s.Stop()
	}
	s.setHistory(n.History)
}

// Stop ends the search, and makes the best cover known the answer.
func (s *Search) Stop() {
	s.worker.Halt()
	if !s.seeksUnique { // That ends by itself, and nothing would take it up again.
		s.paperWorker.Halt()
	}
	answer := &s.instance.Answer
	if answer.Status != stage.Searching {
		return
	}
	// A link shows what its sender saw, who may have stopped before Algorithm A was done.
	if !s.from.Stopped || answer.Picks == nil {
		s.improve(s.paper)
	}
	s.ensureCover()
	answer.Status = stage.Stopped
	if answer.LowerBound == answer.Weight && answer.Picks != nil {
		answer.Status = stage.Proved
	}
}

// improve takes what is better in a result, which may be nil. On a tie the picks on
// screen stay, so that a link shows the cover that its sender saw.
func (s *Search) improve(r *problem.Answer) {
	if r == nil {
		return
	}
	answer := &s.instance.Answer
	if r.Obstacle != nil {
		answer.Status, answer.Obstacle = stage.Impossible, r.Obstacle
	}
	if r.Picks != nil && (answer.Picks == nil || r.Weight < answer.Weight) {
		answer.Picks = s.instance.ReducedPicks(r.Picks)
		answer.Weight = r.Weight
	}
	s.raiseBound(r.LowerBound)
	if r.Method == problem.Exact && (r.Elapsed > 0 || r.Optimal) {
		answer.Seconds = s.from.Known.Seconds + max(r.Elapsed, time.Nanosecond).Seconds()
		answer.Tolerance = r.Tolerance
	}
}

func (s *Search) raiseBound(bound float64) {
	answer := &s.instance.Answer
	answer.LowerBound = max(answer.LowerBound, bound)
	if answer.Picks != nil {
		answer.LowerBound = min(answer.LowerBound, answer.Weight)
	}
}

// setHistory joins the samples of this search to those of the one that it goes on from.
func (s *Search) setHistory(samples []stage.Sample) {
	earlier := s.from.Known
	history := slices.Clone(earlier.History)
	for _, sample := range samples {
		sample.Seconds += earlier.Seconds
		sample.Bound = max(sample.Bound, earlier.LowerBound)
		history = append(history, sample)
	}
	s.instance.Answer.History = history
}
