package job

import (
	"context"
	"math"
	"math/rand/v2"
	"time"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/generate"
	"dsmw/solver/proof"
	"dsmw/solver/staged"
	"dsmw/web/internal/state"
)

const (
	mostBranches = 2000
	treePatience = 30 * time.Second
)

// explain finds fair prices and then, if they leave a gap, the search tree.
func explain(m *solver.Matrix, withTree bool, reply func(Reply)) error {
	why := &state.Why{Prices: exact.FairPrices(m)}
	if withTree {
		reply(Reply{News: Explained, Why: why})
		result, err := exact.Solve(context.Background(), m, exact.Options{Proof: true, TimeLimit: treePatience})
		if err != nil {
			return err
		}
		if result.Proof != nil && why.Prices.Bound < result.Weight {
			why.Tree, why.Nodes = branches(result.Proof), len(result.Proof.Nodes)
		}
	}
	reply(Reply{News: Finished, Why: why})
	return nil
}

func branches(p *proof.Proof) (tree []state.Branch) {
	value := func(units int64) float64 { return math.Ldexp(float64(units), -p.Shift) / math.Pow10(p.Decimals) }
	waiting := []state.Branch{{Parent: -1}}
	for i, node := range p.Nodes[:min(len(p.Nodes), mostBranches)] {
		b := waiting[len(waiting)-1]
		if waiting = waiting[:len(waiting)-1]; b.Above {
			tree[b.Parent].Sides[0] = i
		} else if b.Parent >= 0 {
			tree[b.Parent].Sides[1] = i
		}
		if split := node.Split; split != nil {
			b.Splits, b.Col, b.Level, b.Bound = true, split.Col-1, value(split.Height), min(value(split.Bound), p.Weight)
			waiting = append(waiting, state.Branch{Parent: i}, state.Branch{Parent: i, Above: true})
		}
		tree = append(tree, b)
	}
	return tree
}

// hunt returns the worst for Algorithm A of many small random matrices.
func hunt() (worst generate.Recipe, err error) {
	const tries, seeds = 3000, 100_000_000
	worstRatio := 0.0
	for range tries {
		r := generate.Recipe{Family: generate.Uniform, Rows: 6, Cols: 5, Min: 1, Max: 40, Seed: rand.Uint64N(seeds)}
		m, err := r.Matrix()
		if err != nil {
			return r, err
		}
		best, err := exact.Solve(context.Background(), m, exact.Options{})
		if err != nil {
			return r, err
		}
		if ratio := m.Weight(staged.Solve(m, nil)) / best.Weight; ratio > worstRatio {
			worst, worstRatio = r, ratio
		}
	}
	return worst, nil
}
