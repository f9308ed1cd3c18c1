package app

import (
	"context"

	"github.com/a-h/templ"

	"dsmw/solver/exact"
	"dsmw/solver/staged"
	"dsmw/web/internal/stage"
)

// FirstPaint returns the whole page with its example solved, to show before the program
// arrives. Its head loads the styles and the script, and its tail may hold the program.
func FirstPaint(head, colophon, tail templ.Component) (templ.Component, error) {
	a := New(func(stage.Effect) {})
	in := a.instance
	result, err := exact.Solve(context.Background(), in.Matrix, exact.Options{})
	if err != nil {
		return nil, err
	}
	in.Paper = staged.Solve(in.Matrix, nil)
	in.Answer = stage.Answer{Status: stage.Proved, Picks: result.Picks, Weight: result.Weight, LowerBound: result.LowerBound}
	a.actor.step = stage.End
	return a.document(a.Scene(), head, colophon, tail), nil
}
