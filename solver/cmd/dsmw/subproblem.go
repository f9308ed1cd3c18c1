package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"strconv"
	"strings"

	"dsmw/solver/cutangle"
)

type subproblemCommand struct {
	Input input `embed:""`
	JSON  bool  `name:"json" help:"Print JSON."`
}

type subproblemReport struct {
	Value   float64   `json:"value"`
	X       []float64 `json:"x"`
	Optimal bool      `json:"optimal"`
}

// Help is called by kong.
func (*subproblemCommand) Help() string {
	return "The matrix is l, of n columns, whose first n rows are diagonal. The command finds the least, " +
		"over x ≥ 0 with Σx = 1, of h(x) = max over rows k of (min over i with l[k][i] > 0 of l[k][i]·x[i])."
}

// Run is called by kong.
func (cmd *subproblemCommand) Run(c *console) error {
	l, err := cmd.Input.read(c)
	if err != nil {
		return err
	}
	ctx, release := signal.NotifyContext(c.ctx, os.Interrupt)
	defer release()
	x, value, err := cutangle.Subproblem(ctx, l)
	relation := "="
	if errors.Is(err, context.Canceled) {
		c.notice("interrupted; this is the best point so far")
		relation = "≤"
	} else if err != nil {
		return fmt.Errorf("%s: %w", displayName(cmd.Input.File), err)
	}
	if cmd.JSON {
		return writeJSON(c.out, subproblemReport{value, x, err == nil})
	}
	_, err = fmt.Fprintf(c.out, "min h %s %s at x = %s\n", relation, digits(value), pointText(x))
	return err
}

// digits leaves out those that are only rounding.
func digits(value float64) string { return strconv.FormatFloat(value, 'g', 10, 64) }

func pointText(x []float64) string {
	parts := make([]string, len(x))
	for i, value := range x {
		parts[i] = digits(value)
	}
	return "(" + strings.Join(parts, ", ") + ")"
}
