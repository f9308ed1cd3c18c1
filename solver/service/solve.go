package service

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"math"
	"slices"
	"strings"
	"time"

	"dsmw/solver/exact"
	"dsmw/solver/internal/request"
	"dsmw/solver/problem"
)

// reportInterval keeps a burst of better covers from flooding the caller.
const reportInterval = 50 * time.Millisecond

type solveOptions struct {
	posing
	Method    problem.Method
	TimeLimit float64 // in seconds
	Proof     bool
	Threads   int
	Plans     *int
}

func (o *solveOptions) check() error {
	switch {
	case o.TimeLimit < 0 || o.Threads < 0:
		return errors.New("timeLimit and threads must not be negative")
	case o.Proof && o.Method == problem.Paper:
		return request.ErrProofOfPaper
	}
	return request.CheckPlans(o.Plans, o.Method, o.Limits)
}

// timeLimit never rounds a limit to 0, which would mean none.
func (o *solveOptions) timeLimit() time.Duration {
	const longestSeconds = 1e9
	return time.Duration(math.Ceil(min(o.TimeLimit, longestSeconds) * float64(time.Second)))
}

// fewer returns helpers for no more than the threads that are allowed.
func (o *solveOptions) fewer(helpers func() []exact.Helper) func() []exact.Helper {
	if helpers == nil || o.Threads == 1 {
		return nil
	}
	return func() []exact.Helper {
		all := helpers()
		return all[:min(len(all), cmp.Or(o.Threads, len(all)))]
	}
}

// solve reports whole answers, as a caller stops a search by ending its thread, and keeps the last.
func solve(c Call, r *reply, report func([]byte), helpers func() []exact.Helper) error {
	var o solveOptions
	if err := cmp.Or(decodeOptions(c, &o), o.check()); err != nil {
		return err
	}
	p, err := o.problem(c.Input, r.notify)
	if err != nil {
		return err
	}
	progress := reporter{problem: p, notices: r.Notices, send: report}
	if o.Method == problem.Paper { // Algorithm A reports nothing, but has a cover from its start.
		first, _ := problem.Solve(context.Background(), p, problem.Options{Method: problem.Paper, TimeLimit: time.Nanosecond})
		progress.report(first)
	}
	if !p.Limits.IsZero() { // A caller who stops the search at once is to hear that it has no cover.
		progress.report(problem.Answer{Method: problem.Exact, Stopped: true})
		progress.due = time.Time{}
	}
	answer, err := problem.Solve(context.Background(), p, problem.Options{
		Method: o.Method, TimeLimit: o.timeLimit(), Proof: o.Proof, Helpers: o.fewer(helpers), OnProgress: progress.report,
		Plans: request.OrZero(o.Plans),
	})
	if errors.Is(err, problem.ErrStoppedEarly) {
		r.notify(err.Error())
	} else if err != nil && answer.Obstacle == nil {
		return err
	}
	if o.Proof {
		r.takeProof(answer)
	}
	r.Result, err = resultOf(p, answer)
	return err
}

func (r *reply) takeProof(answer problem.Answer) {
	var text strings.Builder
	err := request.MissingProof(answer)
	if err == nil {
		err = answer.Proof.Write(&text)
	}
	if err != nil {
		r.notify(err.Error())
	}
	r.Proof = text.String()
}

// resultOf returns what solve --json prints.
func resultOf(p problem.Problem, answer problem.Answer) (json.RawMessage, error) {
	var result bytes.Buffer
	err := p.WriteAnswer(&result, answer, "json")
	return result.Bytes(), err
}

// A reporter sends the first answer at once, and later ones at intervals.
type reporter struct {
	problem problem.Problem
	notices []string
	send    func([]byte)
	due     time.Time
}

func (r *reporter) report(answer problem.Answer) {
	const restFactor = 20 // An answer lists the rows that each pick covers, which in a large matrix takes time from the search.
	start := time.Now()
	if start.Before(r.due) && answer.Plans == nil {
		return
	}
	notices := r.notices
	if answer.ProofTooLarge {
		notices = append(slices.Clip(notices), request.ProofTooLarge)
	}
	if result, err := resultOf(r.problem, answer); err == nil {
		r.send(reply{Result: result, Notices: notices}.json())
	}
	r.due = start.Add(max(reportInterval, restFactor*time.Since(start)))
}
