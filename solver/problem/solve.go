package problem

import (
	"context"
	"time"

	"dsmw/solver"
	"dsmw/solver/exact"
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
}

// Solve searches for a lightest cover that keeps the problem's conditions. If none can, the error
// is a [message.Message] that says why. If ctx ends first, the error is that of ctx, and the answer
// is the best cover so far. Reaching the time limit is no error.
func Solve(ctx context.Context, p Problem, options Options) (Answer, error) {
	r, err := p.Reduce()
	if err != nil {
		return Answer{}, err
	}
	switch options.Method {
	case "", Exact:
		return r.search(ctx, options)
	case Paper:
		return r.followPaper(ctx, options.TimeLimit)
	}
	return Answer{}, message.New(`"{1}" is not one of: {2}`, options.Method, Exact+", "+Paper)
}

func (r *Reduction) search(ctx context.Context, o Options) (Answer, error) {
	answerOf := func(found exact.Result) Answer {
		standing := Standing{found.Weight, found.Optimal, found.Tolerance, found.LowerBound}
		return Answer{
			Standing: standing, Picks: r.OwnPicks(found.Picks), Method: Exact, Elapsed: found.Elapsed,
			Proof: found.Proof, ProofTooLarge: found.ProofTooLarge,
		}
	}
	options := exact.Options{TimeLimit: o.TimeLimit, Proof: o.Proof, Start: r.ReducedPicks(o.Start), Threads: o.Threads, Helpers: o.Helpers}
	if o.OnProgress != nil {
		options.OnProgress = func(found exact.Result) { o.OnProgress(answerOf(found)) }
	}
	found, err := exact.Solve(ctx, r.Matrix, options)
	if found.Proof != nil {
		found.Proof.Assume(r.Problem.Matrix, r.Problem.Wishes)
	}
	a := answerOf(found)
	a.Stopped = !a.Optimal
	return a, err
}

// followPaper gives Algorithm A's cover the paper's simple lower bound.
func (r *Reduction) followPaper(ctx context.Context, limit time.Duration) (Answer, error) {
	m, start, limited := r.Matrix, time.Now(), ctx
	if limit > 0 {
		var release context.CancelFunc
		limited, release = context.WithTimeout(ctx, limit)
		defer release()
	}
	picks, err := staged.SolveContext(limited, m)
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
func Check(s Source, p *proof.Proof) (proved Problem, err error) {
	if s, err = s.Made(); err != nil {
		return proved, err
	}
	return Problem{Source: s, Wishes: p.Wishes.FromZero()}, proof.CheckUnderWishes(s.Matrix, p)
}
