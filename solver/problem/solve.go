package problem

import (
	"context"
	"fmt"
	"slices"
	"time"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/internal/deadline"
	"dsmw/solver/internal/limited"
	"dsmw/solver/message"
	"dsmw/solver/proof"
	"dsmw/solver/staged"
)

// A Method is a way to find a cover.
type Method string

// The methods.
const (
	Exact Method = "exact" // proves the optimum
	Paper Method = "paper" // is Algorithm A
)

// Options adjust [Solve]. The zero value finds the optimum, silently, on every core.
type Options struct {
	Method Method
	// TimeLimit, if positive, ends the search early with the best cover so far.
	TimeLimit time.Duration

	// The others are as in [exact.Options], and only the exact method heeds them.
	OnProgress func(Answer)
	Proof      bool
	Start      solver.Cover
	Threads    int
	Helpers    func() []exact.Helper

	// Plans asks for so many of the lightest minimal plans, up to [MaxPlans]. They are sought once the
	// optimum is proved, and OnProgress is called as each is found.
	Plans int
}

// MaxPlans is the limit on [Options.Plans].
const MaxPlans = 100

// The errors of a search under limits that has no picks to give.
var (
	// ErrStoppedEarly says that the search was stopped before it had a cover, or a proof that there is none.
	ErrStoppedEarly = message.New("the search was stopped before it had found any cover that keeps the limits")
	// ErrPaperHasNoLimits refuses limits for the method [Paper].
	ErrPaperHasNoLimits = message.New("Algorithm A knows no limits, and finds no other plans")
)

// Solve searches for a lightest cover that keeps the problem's conditions. If none can, the error
// is a [message.Message] that says why, and under limits the answer has an Obstacle. If ctx ends first, the
// error is that of ctx, and the answer is the best cover so far. Reaching the time limit is no error.
// Under limits there may be no cover so far, and the error is then [ErrStoppedEarly] too.
func Solve(ctx context.Context, p Problem, options Options) (Answer, error) {
	r, err := p.Reduce()
	if err != nil {
		return Answer{}, err
	}
	if options.Plans < 0 || options.Plans > MaxPlans {
		return Answer{}, message.New("the number of plans must be from 1 to {1}", MaxPlans)
	}
	switch options.Method {
	case "", Exact:
		return r.searchWithin(ctx, options)
	case Paper:
		if !p.Limits.IsZero() || options.Plans > 0 {
			return Answer{}, ErrPaperHasNoLimits
		}
		return r.followPaper(ctx, options.TimeLimit)
	}
	return Answer{}, message.New(`"{1}" is not one of: {2}`, options.Method, Exact+", "+Paper)
}

// within returns a context that also ends after a limit, if that is positive.
func within(ctx context.Context, limit time.Duration) (context.Context, context.CancelFunc) {
	if limit > 0 {
		return context.WithTimeout(ctx, limit)
	}
	return context.WithCancel(ctx)
}

// searchWithin keeps the time limit, and turns what has been found into an error if it is no cover.
func (r *Reduction) searchWithin(ctx context.Context, o Options) (a Answer, err error) {
	timed, release := within(ctx, o.TimeLimit)
	defer release()
	a, err = r.search(timed, o)
	if err == nil && a.Optimal && o.Plans > 0 {
		err = r.rank(timed, &a, o)
	}
	switch {
	case err != nil || !a.Stopped:
		return a, err
	case a.Picks == nil:
		return a, stoppedEarly(ctx)
	}
	return a, deadline.Err(ctx)
}

func stoppedEarly(ctx context.Context) error {
	if err := deadline.Err(ctx); err != nil {
		return fmt.Errorf("%w: %w", ErrStoppedEarly, err)
	}
	return ErrStoppedEarly
}

func (r *Reduction) search(ctx context.Context, o Options) (Answer, error) {
	options := exact.Options{Proof: o.Proof, Start: r.ReducedPicks(o.Start), Threads: o.Threads, Helpers: o.Helpers}
	if o.OnProgress != nil {
		options.OnProgress = func(found exact.Result) { o.OnProgress(r.answerOf(found)) }
	}
	var found limited.Result
	if r.IsPlain() {
		found.Result, _ = exact.Solve(ctx, r.Matrix, options) // The result says whether it has come to its end.
	} else {
		found = limited.Solve(ctx, r.model, options)
	}
	a, p := r.answerOf(found.Result), r.Problem
	if a.Proof != nil {
		if err := a.Proof.AssumeLimits(p.Matrix, p.Points, p.Wishes, p.Limits); err != nil {
			return a, err
		}
	}
	if found.IsImpossible {
		a.Obstacle = r.obstacle(found.LeastPicks)
		return a, a.Obstacle.Cause
	}
	a.Stopped = !a.Optimal
	return a, nil
}

func (r *Reduction) answerOf(found exact.Result) Answer {
	return Answer{
		Standing: Standing{found.Weight, found.Optimal, found.Tolerance, found.LowerBound}, Method: Exact, Elapsed: found.Elapsed,
		Picks: r.OwnPicks(found.Picks), Skipped: r.skipped(found.Picks), Proof: found.Proof, ProofTooLarge: found.ProofTooLarge,
	}
}

func (r *Reduction) skipped(picks solver.Cover) []int {
	if r.model.Demands == nil || picks == nil {
		return nil
	}
	return r.model.Skipped(picks)
}

// rank adds the plans to an answer that is optimal.
func (r *Reduction) rank(ctx context.Context, a *Answer, o Options) error {
	start := time.Now().Add(-a.Elapsed)
	options := exact.Options{Threads: o.Threads, Helpers: o.Helpers}
	isFinished, err := limited.Rank(ctx, r.model, r.ReducedPicks(a.Picks), o.Plans, options, func(p limited.Plan) {
		a.Plans = append(slices.Clip(a.Plans), Plan{p.Weight, r.OwnPicks(p.Picks), r.skipped(p.Picks)})
		if len(a.Plans) == 2 {
			a.Unique = new(p.Weight > a.Weight*(1+a.Tolerance))
		}
		if a.Elapsed = time.Since(start); o.OnProgress != nil {
			o.OnProgress(*a)
		}
	})
	if isFinished && len(a.Plans) == 1 && o.Plans > 1 {
		a.Unique = new(true)
	}
	a.Stopped, a.Elapsed = !isFinished, time.Since(start)
	return err
}

// followPaper gives Algorithm A's cover the paper's simple lower bound.
func (r *Reduction) followPaper(ctx context.Context, limit time.Duration) (Answer, error) {
	m, start := r.Matrix, time.Now()
	timed, release := within(ctx, limit)
	defer release()
	picks, err := staged.SolveContext(timed, m)
	a := Answer{Picks: r.OwnPicks(picks), Method: Paper, Elapsed: time.Since(start), Stopped: err != nil}
	a.Weight = m.Weight(picks)
	a.LowerBound = m.Value(m.LowerBound())
	a.Optimal = a.Weight == a.LowerBound
	if _, isExact := m.Decimals(); !isExact {
		a.Tolerance = solver.Tolerance
	}
	if a.Stopped {
		return a, ctx.Err()
	}
	return a, nil
}

// Check verifies a proof for a source's matrix. It returns the problem whose optimum that shows,
// which has the conditions that the proof assumes. Whoever reports the weight must report those too.
// Of a proof with NoCover, [Problem.ObstacleIn] says what it shows.
func Check(s Source, p *proof.Proof) (proved Problem, err error) {
	if s, err = s.Made(); err != nil {
		return proved, err
	}
	proved = Problem{Source: s, Wishes: p.Wishes.FromZero()}
	if p.Limits != nil {
		proved.Limits = p.Limits.Limits
	}
	return proved, proof.CheckUnderLimits(s.Matrix, s.Points, p)
}
