package why

import (
	"context"
	"time"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/web/internal/work"
)

// treePatience is how long the search may take again, this time on one core and keeping its tree.
const treePatience = 30 * time.Second

type question struct {
	Matrix *solver.Matrix
	// Optimum is nil until it is proved. A tree is wanted only if the prices fall short of it.
	// That search starts from it, as the exported proof's does, so every split lies under its weight.
	Optimum solver.Cover
}

// An explanation is the case that no cover is lighter.
type explanation struct {
	Prices exact.Prices
	Tree   []byte // packed; empty if there is none
	Lack   lack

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
	why := explanation{Prices: exact.FairPrices(q.Matrix)}
	if why.Prices.Bound >= q.Matrix.Weight(q.Optimum) {
		return why, nil
	}
	run.Report(why)
	ctx, giveUp := context.WithCancel(context.Background())
	defer giveUp()
	result, _ := exact.Solve(ctx, q.Matrix, exact.Options{Proof: true, Start: q.Optimum, TimeLimit: treePatience, OnProgress: func(r exact.Result) {
		if r.ProofTooLarge {
			giveUp()
		}
	}})
	switch {
	case result.Proof != nil:
		why.Tree = pack(q.Matrix, result.Proof)
		why.Simplification = simplificationOf(q.Matrix, result.Proof)
		why.Cuts = sampleCuts(q.Matrix, result.Proof)
	case result.ProofTooLarge:
		why.Lack = tooLarge
	default:
		why.Lack = tooSlow
	}
	return why, nil
})
