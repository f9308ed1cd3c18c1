package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"dsmw/solver/cutangle"
	"dsmw/solver/internal/request"
)

type subproblemCommand struct {
	Input     input          `embed:""`
	TimeLimit *time.Duration `placeholder:"TIME" help:"Stop after a time such as 10s or 2m, with the best point so far and a lower bound. So does Ctrl+C. By default there is no limit."`
	JSON      bool           `name:"json" help:"Print JSON."`
}

type subproblemReport struct {
	Value      float64   `json:"value"`
	X          []float64 `json:"x"`
	Optimal    bool      `json:"optimal"`
	Tolerance  float64   `json:"tolerance"`
	LowerBound float64   `json:"lowerBound"`
}

// Validate is called by kong.
func (cmd *subproblemCommand) Validate() error {
	if request.OrZero(cmd.TimeLimit) < 0 {
		return errors.New("--time-limit must not be negative")
	}
	return nil
}

// Help is called by kong.
func (*subproblemCommand) Help() string {
	return "The matrix is l, of n columns, whose first n rows are diagonal. The command finds the least, " +
		"over x ≥ 0 with Σx = 1, of h(x) = max over rows k of (min over i with l[k][i] > 0 of l[k][i]·x[i])."
}

// Run is called by kong.
func (cmd *subproblemCommand) Run(c *console) error {
	given, err := cmd.Input.read(c)
	if err != nil {
		return err
	}
	l := given.Matrix
	noticeZero(c, cmd.TimeLimit, "--time-limit 0 means no limit")
	ctx, release := stoppable(c.ctx, request.OrZero(cmd.TimeLimit))
	defer release()
	s, err := cutangle.SolveSubproblem(ctx, l)
	switch {
	case errors.Is(err, context.Canceled):
		c.notice("interrupted; this is the best point so far")
	case err != nil && !errors.Is(err, context.DeadlineExceeded):
		return fmt.Errorf("%s: %w", displayName(cmd.Input.File), err)
	}
	if cmd.JSON {
		return writeJSON(c.out, subproblemReport{s.Value, s.X, s.Optimal, cutangle.SubproblemTolerance, s.LowerBound})
	}
	return writeSolution(c.out, s)
}

func writeSolution(w io.Writer, s cutangle.Solution) error {
	value, standing := "≤ "+digits(roundUp(s.Value, shownDigits)), "Not proved optimal"
	if s.Optimal {
		value = "= " + digits(s.Value)
		standing = fmt.Sprintf("Proved optimal to a relative tolerance of %g", cutangle.SubproblemTolerance)
	}
	_, err := fmt.Fprintf(w, "min h %s at x = %s\n%s: min h is at least %s\n", value, pointText(s.X), standing, boundDigits(s.LowerBound))
	return err
}
