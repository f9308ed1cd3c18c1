package lesson

import (
	"context"
	"math/rand/v2"

	"dsmw/solver/exact"
	"dsmw/solver/generate"
	"dsmw/solver/problem"
	"dsmw/solver/staged"
	"dsmw/web/internal/work"
)

const huntTries = 3000

// hunt returns the worst for Algorithm A of so many small random matrices.
var hunt = work.Declare("hunt", func(tries int, _ work.Run[problem.Source]) (worst problem.Source, err error) {
	const seeds = 100_000_000
	worstRatio := 0.0
	for range tries {
		recipe := generate.Recipe{Family: generate.Uniform, Rows: 6, Cols: 5, Min: 1, Max: 40, Seed: rand.Uint64N(seeds)}
		m, err := recipe.Matrix()
		if err != nil {
			return worst, err
		}
		best, err := exact.Solve(context.Background(), m, exact.Options{})
		if err != nil {
			return worst, err
		}
		if ratio := m.Weight(staged.Solve(m, nil)) / best.Weight; ratio > worstRatio {
			worst = problem.Source{Matrix: m, Recipe: &recipe}
			worstRatio = ratio
		}
	}
	return worst, nil
})
