package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime/debug"
	"time"

	"dsmw/solver"
	"dsmw/solver/internal/request"
	"dsmw/solver/problem"
)

type solveCommand struct {
	Input       input              `embed:""`
	Conditions  request.Conditions `embed:""`
	Method      string             `enum:"exact,paper" default:"exact" help:"exact proves the optimum; paper is Algorithm A."`
	TimeLimit   *time.Duration     `placeholder:"TIME" help:"Stop after a time such as 10s or 2m, with the best cover so far. So does Ctrl+C. By default there is no limit."`
	JSON        bool               `name:"json" xor:"form" help:"Print JSON."`
	CSV         bool               `name:"csv" xor:"form" help:"Print the matrix and the answer as CSV."`
	GeoJSON     bool               `name:"geojson" xor:"form" help:"Print the points and the answer's discs as GeoJSON."`
	Assignments bool               `xor:"form" help:"Print CSV with a line for each row: who covers it, and at what entry or distance."`
	Plans       *int               `placeholder:"N" help:"List the N lightest minimal plans, up to 100, and say whether the optimum is unique."`
	Proof       string             `placeholder:"OUT" help:"Write a proof of optimality to this file."`
	Threads     int                `placeholder:"N" help:"Use at most so many cores; 0 is all of them, up to eight. A finished search gives the same picks on any number."`
}

// Validate is called by kong.
func (cmd *solveCommand) Validate() error {
	if request.OrZero(cmd.TimeLimit) < 0 || cmd.Threads < 0 {
		return errors.New("--time-limit and --threads must not be negative")
	}
	if cmd.Proof == "-" || sameFile(cmd.Proof, cmd.Input.File) {
		return errors.New("--proof needs a file of its own")
	}
	if cmd.Proof != "" && cmd.Method == "paper" {
		return request.ErrProofOfPaper
	}
	if cmd.Plans != nil && (cmd.CSV || cmd.GeoJSON || cmd.Assignments) {
		return errors.New("--plans goes with the usual output or with --json, as the other forms hold one plan")
	}
	return cmp.Or(cmd.Input.Check(), cmd.Conditions.Check(), request.CheckPlans(cmd.Plans, problem.Method(cmd.Method), cmd.Conditions.Limits))
}

// Run is called by kong.
func (cmd *solveCommand) Run(c *console) error {
	releasePipes := func() {}
	if cmd.Proof != "" {
		releasePipes = outliveClosedPipes()
	}
	defer releasePipes()
	p, err := cmd.Input.readProblem(c, cmd.Conditions)
	if err != nil {
		return err
	}
	if cmd.GeoJSON && p.Points == nil {
		return errors.New("--geojson needs a list of points, but the input was read as a matrix")
	}
	// A fault that showed only after the search would cost its proof.
	if cmd.Proof != "" {
		if err := c.checkProofFile(cmd.Proof); err != nil {
			return err
		}
	}
	noticeZero(c, cmd.TimeLimit, "--time-limit 0 means no limit")
	ctx, releaseInterrupt := signal.NotifyContext(c.ctx, os.Interrupt)
	options := problem.Options{Method: problem.Method(cmd.Method), TimeLimit: request.OrZero(cmd.TimeLimit), Proof: cmd.Proof != "", Threads: cmd.Threads}
	options.Plans = request.OrZero(cmd.Plans)
	var lister *planLister
	if options.Plans > 0 && !cmd.JSON {
		lister = &planLister{out: c.out, problem: p}
		options.OnProgress = lister.list
	}
	result, err := search(ctx, c, p, options)
	if options.Proof && (err == nil || result.Obstacle != nil) {
		err = errors.Join(err, writeProof(cmd.Proof, result))
	}
	// The proof is safe, so Ctrl+C or a closed pipe may now end the command as usual.
	releaseInterrupt()
	releasePipes()
	if result.Plans != nil && lister != nil {
		return errors.Join(lister.finish(result, options.Plans), err)
	}
	return errors.Join(cmd.print(c, p, result), err)
}

func (cmd *solveCommand) print(c *console, p problem.Problem, answer problem.Answer) error {
	switch {
	case answer.Method == "":
		return nil
	case cmd.JSON:
		return p.WriteAnswer(c.out, answer, "json")
	case answer.Picks == nil: // The error says why.
		return nil
	case cmd.CSV:
		return p.WriteAnswer(c.out, answer, "csv")
	case cmd.GeoJSON:
		return p.WriteAnswer(c.out, answer, "geojson")
	case cmd.Assignments:
		return p.WriteAnswer(c.out, answer, "assignments")
	}
	return writeResult(c.out, p, answer)
}

// stoppable returns a context that ends at Ctrl+C, or after a limit if that is positive.
func stoppable(parent context.Context, limit time.Duration) (ctx context.Context, release func()) {
	ctx, releaseInterrupt := signal.NotifyContext(parent, os.Interrupt)
	if limit <= 0 {
		return ctx, releaseInterrupt
	}
	ctx, releaseTimer := context.WithTimeout(ctx, limit)
	return ctx, func() {
		releaseTimer()
		releaseInterrupt()
	}
}

// noticeZero speaks up where a flag was given as 0, which does not mean what it seems to.
func noticeZero[T comparable](c *console, flag *T, meaning string) {
	var zero T
	if flag != nil && *flag == zero {
		c.notice(meaning)
	}
}

// longSearchGCPercent keeps the heap of a long search close to what is in use. That holds
// few pointers, so collecting it often costs little.
const longSearchGCPercent = 40

// search reports its progress, and takes an interruption for an answer.
func search(ctx context.Context, c *console, p problem.Problem, options problem.Options) (problem.Answer, error) {
	nextReport := time.Second
	isProofLost := false
	onPlan := options.OnProgress
	options.OnProgress = func(r problem.Answer) {
		if r.Plans != nil {
			if onPlan != nil {
				onPlan(r)
			}
			return
		}
		if r.ProofTooLarge && !isProofLost {
			isProofLost = true
			c.notice(request.ProofTooLarge)
		}
		if r.Elapsed >= nextReport {
			debug.SetGCPercent(longSearchGCPercent)
			nextReport = r.Elapsed + max(time.Second, r.Elapsed/5)
			fmt.Fprintf(c.err, "%.0f s: best %s, lower bound %s\n",
				r.Elapsed.Seconds(), solver.FormatValue(r.Weight), solver.FormatValue(r.LowerBound))
		}
	}
	answer, err := problem.Solve(ctx, p, options)
	switch {
	case answer.Stopped && answer.Method == problem.Paper:
		c.notice("Algorithm A was stopped; this is the cover that it had come to, and not its answer")
	case errors.Is(err, problem.ErrStoppedEarly):
		return answer, problem.ErrStoppedEarly
	case answer.Stopped && answer.Plans != nil:
		c.notice(fmt.Sprintf("the search was stopped after %d of the %d plans", len(answer.Plans), options.Plans))
	case answer.Stopped && options.Plans > 0:
		c.notice("the search was stopped before the optimum was proved, so no other plans were sought")
	case errors.Is(err, context.Canceled):
		c.notice("interrupted; this is the best cover so far")
	default:
		return answer, err
	}
	return answer, nil
}
