package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"
	"time"

	"dsmw/solver"
	"dsmw/solver/internal/request"
	"dsmw/solver/problem"
)

type tradeoffCommand struct {
	Input      input              `embed:""`
	Conditions request.Conditions `embed:""`
	Over       string             `required:"" enum:"picks,cover" placeholder:"LIMIT" help:"The limit to run over: picks, or the share to cover."`
	TimeLimit  time.Duration      `placeholder:"TIME" help:"Stop after a time such as 10s or 2m, with the points so far. So does Ctrl+C."`
	JSON       bool               `name:"json" help:"Print JSON."`
}

// Validate is called by kong.
func (cmd *tradeoffCommand) Validate() error {
	switch {
	case cmd.TimeLimit < 0:
		return errors.New("--time-limit must not be negative")
	case cmd.Over == "picks" && cmd.Conditions.MaxPicks != nil:
		return errors.New("--over picks tries every number of picks, so leave out --max-picks")
	case cmd.Over == "cover" && cmd.Conditions.Cover != nil:
		return errors.New("--over cover tries every share, so leave out --cover")
	}
	return cmp.Or(cmd.Input.Check(), cmd.Conditions.Check())
}

// Run is called by kong.
func (cmd *tradeoffCommand) Run(c *console) error {
	p, err := cmd.Input.readProblem(c, cmd.Conditions)
	if err != nil {
		return err
	}
	over := problem.Axis(cmd.Over)
	p.Limits = over.With(p.Limits, 0)
	ctx, release := stoppable(c.ctx, 0)
	curve, err := problem.TradeOff(ctx, p, over, problem.Options{TimeLimit: cmd.TimeLimit}, nil)
	release()
	if err != nil && (curve.Points == nil || !errors.Is(err, context.Canceled)) {
		return err
	}
	if !curve.IsFinished {
		c.notice("the search was stopped, so some points are missing or not proved")
	}
	if cmd.JSON {
		return p.WriteCurve(c.out, curve)
	}
	return writeCurve(c.out, p, curve)
}

func writeCurve(w io.Writer, p problem.Problem, curve problem.Curve) error {
	if _, bargain, exists := curve.Bargain(p.Source); exists {
		fmt.Fprintln(w, bargain.Error())
	}
	if p.HasConditions() {
		fmt.Fprintf(w, "All plans are %s.\n", printable(request.Assumption(p)))
	}
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintf(table, "\n%s\tweight\tstanding\tcolumns\n", curve.Over)
	for _, point := range curve.Points {
		limit, standing := solver.FormatValue(point.Limit), "proved"
		if curve.Over == problem.OverCover {
			limit += "%"
		}
		if !point.Optimal {
			standing = "at least " + solver.FormatValue(point.LowerBound)
		}
		var names []string
		for _, pick := range point.Picks {
			names = append(names, printable(p.Matrix.ColName(pick.Col)))
		}
		fmt.Fprintf(table, "%s\t%s\t%s\t%s\n", limit, solver.FormatValue(point.Weight), standing, strings.Join(names, ", "))
	}
	return table.Flush()
}
