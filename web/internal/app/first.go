package app

import (
	"context"

	"github.com/a-h/templ"

	"dsmw/solver/problem"
	"dsmw/solver/staged"
	"dsmw/web/internal/stage"
)

// FirstPaint returns the whole page with its example solved, to show before the program
// arrives. Its head loads the styles and the script, and its tail may hold the program.
func FirstPaint(head, colophon, tail templ.Component) (templ.Component, error) {
	a := New(func(stage.Effect) {})
	in := a.Document.Instance()
	best, err := problem.Solve(context.Background(), in.Problem, problem.Options{})
	in.Answer = stage.Answer{Status: stage.Proved, Picks: best.Picks, Weight: best.Weight, LowerBound: best.LowerBound, Paper: staged.Solve(in.Matrix, nil)}
	return a.page(a.View.Scene(), head, colophon, tail), err
}
