// Package search has a worker find the optimum of the matrix on the stage, and keeps
// the instance's answer the best that is known.
package search

import (
	"slices"
	"time"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/message"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// A Search is the page's one search, of one instance after another.
type Search struct {
	worker      *work.Worker
	paperWorker *work.Worker // for Algorithm A, where that is slow
	warn        func(message.Message)

	instance *stage.Instance
	from     Start
	paper    *exact.Result // Algorithm A's answer, to fall back on

	unfinished *stage.Instance // the last that left the stage with a cover and no proof
}

// A Start is what is known of a matrix before it is searched.
type Start struct {
	Picks   solver.Cover // Nothing vouches for them.
	Stopped bool         // The picks are to be shown as they are, with no search.
	Sketch  *Sketched    // A brief search has just found it.
	earlier stage.Answer // This page's own search found it.
}

// New returns a search that has not begun.
func New(first *stage.Instance, worker, paperWorker *work.Worker, warn func(message.Message)) *Search {
	return &Search{instance: first, worker: worker, paperWorker: paperWorker, warn: warn}
}

// Resumption returns where the search of a matrix was stopped, if this page still knows.
func (s *Search) Resumption(m *solver.Matrix) Start {
	for _, in := range []*stage.Instance{s.instance, s.unfinished} {
		switch {
		case in == nil || !stage.SameMatrix(in.Matrix, m):
		case isUnfinished(in.Answer):
			return Start{Picks: in.Answer.Picks, earlier: in.Answer}
		default:
			return Start{}
		}
	}
	return Start{}
}

func isUnfinished(a stage.Answer) bool { return a.Status != stage.Proved && a.Picks != nil }

// Begin searches an instance, in place of any other.
func (s *Search) Begin(in *stage.Instance, from Start) {
	if in != s.instance && isUnfinished(s.instance.Answer) {
		s.unfinished = s.instance
	}
	s.instance = in
	s.from = from
	s.paper = nil
	s.paperWorker.Halt()
	s.reset()
	if from.Sketch != nil {
		s.adopt(from.Sketch)
		return
	}
	solve.With(question{in.Matrix, in.Answer.Picks, from.Stopped}).Send(s.worker, work.Replies[news]{
		Progress: s.advance,
		Done:     s.finish,
		Failed: func(problem say.Problem) {
			s.warn(problem.Cause)
			s.Stop()
		},
	})
	if in.Matrix.Entries() > maxAwaitedEntries {
		s.ensureCover() // The worker takes a while even to receive such a matrix.
	}
}

// ensureCover gives the answer a simple cover, if it has none.
func (s *Search) ensureCover() {
	if m := s.instance.Matrix; s.instance.Answer.Picks == nil {
		s.improve(resultOf(m, m.Tidy(m.SuperiorCritical())))
	}
}

// reset makes the answer what was known at the start. Of a link, only picks that cover are believed.
func (s *Search) reset() {
	m := s.instance.Matrix
	answer := s.from.earlier
	answer.Status = stage.Searching
	if m.Verify(s.from.Picks) == nil {
		answer.Picks = s.from.Picks
		answer.Weight = m.Weight(answer.Picks)
	}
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
		slowPaper.With(s.instance.Matrix).Send(s.paperWorker, work.Replies[news]{
			Done:   s.finishPaper,
			Failed: func(say.Problem) {}, // The search goes on, and only a figure is missing.
		})
	default:
		s.improve(s.paper)
		s.improve(n.Best)
		s.setHistory(n.History)
	}
}

func (s *Search) takePaper(r *exact.Result) {
	s.paper = r
	s.instance.Paper = r.Picks
	s.raiseBound(r.LowerBound)
}

// finishPaper takes the answer of a slow Algorithm A, which may come after the search's.
func (s *Search) finishPaper(n news) {
	if n.Paper != nil {
		s.takePaper(n.Paper)
		s.improve(n.Paper)
	}
}

func (s *Search) finish(n news) {
	if n.Best != nil && n.Best.Optimal {
		s.reset() // Which covers were reported on the way depends on timing; the final one does not.
		s.improve(n.Best)
		s.improve(s.paper) // Within a tolerance, it can be the lighter.
		s.instance.Answer.Status = stage.Proved
	} else {
		s.improve(n.Best)
		s.Stop()
	}
	s.setHistory(n.History)
}

// Stop ends the search, and makes the best cover known the answer.
func (s *Search) Stop() {
	s.worker.Halt()
	s.paperWorker.Halt()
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
	if answer.LowerBound == answer.Weight {
		answer.Status = stage.Proved
	}
}

// improve takes what is better in a result, which may be nil. On a tie the picks on
// screen stay, so that a link shows the cover that its sender saw.
func (s *Search) improve(r *exact.Result) {
	if r == nil {
		return
	}
	answer := &s.instance.Answer
	if answer.Picks == nil || r.Weight < answer.Weight {
		answer.Picks = r.Picks
		answer.Weight = r.Weight
	}
	s.raiseBound(r.LowerBound)
	if r.Elapsed > 0 || r.Optimal {
		answer.Seconds = s.from.earlier.Seconds + max(r.Elapsed, time.Nanosecond).Seconds()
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
	earlier := s.from.earlier
	history := slices.Clone(earlier.History)
	for _, sample := range samples {
		sample.Seconds += earlier.Seconds
		sample.Bound = max(sample.Bound, earlier.LowerBound)
		history = append(history, sample)
	}
	s.instance.Answer.History = history
}
