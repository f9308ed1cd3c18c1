package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"time"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/format"
	"dsmw/solver/staged"
)

type solveCommand struct {
	Input     input         `embed:""`
	Method    string        `enum:"exact,paper" default:"exact" help:"exact proves the optimum; paper is Algorithm A."`
	TimeLimit time.Duration `placeholder:"TIME" help:"Stop after a time such as 10s or 2m, with the best cover so far. So does Ctrl+C. By default there is no limit."`
	JSON      bool          `name:"json" xor:"form" help:"Print JSON."`
	CSV       bool          `name:"csv" xor:"form" help:"Print the matrix and the answer as CSV."`
	Proof     string        `placeholder:"OUT" help:"Write a proof of optimality to this file."`
	Threads   int           `placeholder:"N" help:"Use at most so many cores. The picks are the same."`
}

// Validate is called by kong.
func (cmd *solveCommand) Validate() error {
	if cmd.TimeLimit < 0 || cmd.Threads < 0 {
		return errors.New("--time-limit and --threads must not be negative")
	}
	if cmd.Proof == "-" || sameFile(cmd.Proof, cmd.Input.File) {
		return errors.New("--proof needs a file of its own")
	}
	if cmd.Proof != "" && cmd.Method == "paper" {
		return errors.New("--proof needs --method exact: Algorithm A proves nothing")
	}
	return nil
}

// Run is called by kong.
func (cmd *solveCommand) Run(c *console) error {
	m, err := cmd.Input.read(c)
	if err != nil {
		return err
	}
	var result exact.Result
	if cmd.Method == "paper" {
		result = solveAsPublished(m)
	} else if result, err = cmd.search(c, m); err != nil {
		return err
	}
	switch {
	case cmd.JSON:
		err = writeJSON(c.out, newReport(m, cmd.Method, result))
	case cmd.CSV:
		err = format.WriteAnswer(c.out, m, result.Picks, "csv")
	default:
		err = writeResult(c.out, m, result)
	}
	if err != nil || cmd.Proof == "" {
		return err
	}
	return writeProof(cmd.Proof, result)
}

func solveAsPublished(m *solver.Matrix) exact.Result {
	start := time.Now()
	picks := staged.Solve(m, nil)
	elapsed := time.Since(start)
	weight, bound := m.Weight(picks), m.Value(m.LowerBound())
	return exact.Result{Picks: picks, Weight: weight, LowerBound: bound, Optimal: weight == bound, Elapsed: elapsed}
}

func (cmd *solveCommand) search(c *console, m *solver.Matrix) (exact.Result, error) {
	ctx, release := signal.NotifyContext(c.ctx, os.Interrupt)
	defer release()
	nextReport := time.Second
	result, err := exact.Solve(ctx, m, exact.Options{
		TimeLimit: cmd.TimeLimit, Proof: cmd.Proof != "", Threads: cmd.Threads,
		OnProgress: func(r exact.Result) {
			if r.Elapsed >= nextReport {
				nextReport = r.Elapsed + max(time.Second, r.Elapsed/5)
				fmt.Fprintf(c.err, "%.0f s: best %s, lower bound %s\n",
					r.Elapsed.Seconds(), solver.FormatValue(r.Weight), solver.FormatValue(r.LowerBound))
			}
		},
	})
	if errors.Is(err, context.Canceled) {
		c.notice("interrupted; this is the best cover so far")
		err = nil
	}
	return result, err
}
