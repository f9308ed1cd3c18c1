package why

import (
	"context"
	"time"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/problem"
	"dsmw/web/internal/work"
)

// treePatience is how long the search may take again, this time on one core and keeping its tree.
const treePatience = 30 * time.Second

type question struct {
	Problem problem.Problem
	// Optimum is nil until it is proved. A tree is wanted only if the prices fall short of it.
	// That search starts from it, as the exported proof's does, so every split lies under its weight.
	Optimum solver.Cover
}

// An explanation is the case that no cover is lighter.
type explanation struct {
	Prices exact.Prices
	Tree   []byte // packed; empty if there is none
	Lack   lack
	// IsLimited says that the limits on picks and on skipped rows take part in the bounds.
	IsLimited bool
	Reckoning reckoning

	Simplification *simplification
	Cuts           cutSample
}

// A lack is the reason why there is no tree.
type lack int

const (
	notYet lack = iota
	tooSlow
	tooLarge
	failed
)

// explain finds fair prices and then, if they leave a gap, the search tree.
var explain = work.Declare("explain", func(q question, run work.Run[explanation]) (explanation, error) {
	r, err := q.Problem.Reduce()
	if err != nil {
		return explanation{}, err
	}
	m, why := r.Matrix, explanation{IsLimited: true}
	if r.IsPlain() {
		if why = (explanation{Prices: exact.FairPrices(m)}); why.Prices.Bound >= m.Weight(q.Optimum) {
			return why, nil
		}
		run.Report(why)
	}
	ctx, giveUp := context.WithCancel(context.Background())
	defer giveUp()
	result, _ := problem.Solve(ctx, q.Problem, problem.Options{Proof: true, Start: r.OwnPicks(q.Optimum), TimeLimit: treePatience, OnProgress: func(a problem.Answer) {
		if a.ProofTooLarge {
			giveUp()
		}
	}})
	if result.Proof != nil && result.Proof.Limited {
		return explainLimited(&r, result.Proof), nil
	}
	if result.Proof != nil && why.IsLimited { // The limit on picks has cost nothing.
		if why = (explanation{Prices: exact.FairPrices(m)}); why.Prices.Bound >= result.Weight {
			return why, nil
		}
	}
	switch {
	case result.Proof != nil:
		why.Tree = pack(m, result.Proof)
		why.Simplification = simplificationOf(m, result.Proof)
		why.Cuts = sampleCuts(m, result.Proof)
	case result.ProofTooLarge:
		why.Lack = tooLarge
	default:
		why.Lack = tooSlow
	}
	return why, nil
})
