package search

import (
	"context"
	"slices"
	"time"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/points"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// A sketch is searched for no longer than lets the picture keep up with a drag.
const sketchTime, sketchPaperTime = 30 * time.Millisecond, 5 * time.Millisecond

// A Plot is points that the user has just changed, with the answer from before.
type Plot struct {
	Points *points.Map
	Wishes solver.Wishes
	Picks  solver.Cover
}

// Sketched is their matrix, before any wish, and what a brief search found.
type Sketched struct {
	Matrix *solver.Matrix
	Best   exact.Result
	Paper  *exact.Result // nil if Algorithm A took too long
}

// Sketch is the task of making the matrix of points, and searching it briefly.
var Sketch = work.Declare("sketch", func(plot Plot, _ work.Run[Sketched]) (s Sketched, err error) {
	s.Matrix, err = plot.Points.Matrix()
	if err != nil {
		return s, err
	}
	wished, err := s.Matrix.Under(plot.Wishes)
	if err != nil {
		return s, err
	}
	s.Best, err = exact.Solve(context.Background(), wished, exact.Options{Start: mended(wished, plot.Picks), TimeLimit: sketchTime})
	s.Paper = paperResultWithin(sketchPaperTime, wished)
	return s, err
})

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
	switch in := s.instance; {
	case !in.IsFleeting:
	case in.Answer.Status == stage.Searching:
		s.Begin(in, Start{Picks: in.Answer.Picks, earlier: in.Answer})
	case in.Answer.Status == stage.Proved && in.Paper == nil:
		s.advance(news{PaperIsSlow: true})
	}
	s.instance.IsFleeting = false
}
