package search

import (
	"context"
	"slices"
	"time"

	"dsmw/solver"
	"dsmw/solver/problem"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// A sketch is searched for no longer than lets the picture keep up with a drag.
const sketchTime, sketchPaperTime = 30 * time.Millisecond, 5 * time.Millisecond

// Under limits it has longer, and goes on until it has a cover and a bound to show, or runs out of patience.
const limitedTime, limitedPatience = 150 * time.Millisecond, 700 * time.Millisecond

// Sketched is what a brief search has found, of a problem that the user has just changed.
type Sketched struct {
	Matrix *solver.Matrix // if the problem had only its points
	Best   problem.Answer
	Paper  *problem.Answer // nil if Algorithm A took too long
}

var sketch = work.Declare("sketch", func(q question, _ work.Run[Sketched]) (s Sketched, err error) {
	r, err := q.Problem.Reduce()
	if err != nil {
		return s, err
	}
	if q.Problem.Matrix == nil {
		s.Matrix = r.Problem.Matrix
	}
	if !q.Problem.Limits.IsZero() {
		s.Best, err = sketchUnderLimits(r.Problem, q.Picks)
		return s, unlessAnswered(s.Best, err)
	}
	start := r.OwnPicks(mended(r.Matrix, q.Picks))
	s.Best, err = problem.Solve(context.Background(), r.Problem, problem.Options{Start: start, TimeLimit: sketchTime})
	s.Paper = paperAnswer(r.Problem, sketchPaperTime)
	return s, err
})

func sketchUnderLimits(p problem.Problem, start solver.Cover) (problem.Answer, error) {
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	return problem.Solve(ctx, p, problem.Options{Start: start, TimeLimit: limitedPatience, OnProgress: func(a problem.Answer) {
		if a.Elapsed > limitedTime && a.LowerBound > 0 {
			stop()
		}
	}})
}

// Sketch has the worker make a problem's matrix if it lacks that, and search it briefly from some picks, or else from the answer on the stage.
func (s *Search) Sketch(p problem.Problem, near solver.Cover, on work.Replies[Sketched]) {
	if near == nil {
		near = s.instance.OwnPicks(s.instance.Answer.Picks)
	}
	sketch.With(question{Problem: p, Picks: near}).Send(s.worker, on)
}

// mended makes a cover of picks that were one of a slightly different matrix.
func mended(m *solver.Matrix, picks solver.Cover) solver.Cover {
	picks = slices.DeleteFunc(picks, func(e solver.Entry) bool { return !m.Has(e) })
	for _, row := range m.Uncovered(picks) {
		picks = append(picks, m.Critical(row))
	}
	return m.Tidy(picks)
}

// adopt makes a sketch the answer. If that is not proved, the search waits for Settle.
func (s *Search) adopt(sketch *Sketched) {
	s.improve(&sketch.Best)
	if sketch.Paper != nil {
		s.takePaper(sketch.Paper)
		s.improve(sketch.Paper)
	}
	if sketch.Best.Optimal {
		s.instance.Answer.Status = stage.Proved
	}
}

// Settle does what a sketch left undone.
func (s *Search) Settle() {
	if in := s.instance; in.Answer.Status != stage.Stopped {
		s.Begin(in, Start{Known: in.Answer})
	}
}
