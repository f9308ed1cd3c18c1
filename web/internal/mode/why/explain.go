package why

import (
	"context"
	"math"
	"time"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/proof"
	"dsmw/web/internal/work"
)

const (
	mostBranches = 2000
	treePatience = 30 * time.Second
)

type question struct {
	Matrix   *solver.Matrix
	WithTree bool
}

// An explanation is the case that no cover is lighter.
type explanation struct {
	Prices exact.Prices
	Tree   []branch // in the proof's order; empty if the prices suffice, or the search is not done
	Nodes  int      // in the whole tree, which may be more
}

// A branch is a node of the search tree.
type branch struct {
	Parent          int  // −1 at the root
	Above           bool // it is the side that reaches its parent's Level
	Reaching, Below int  // its own sides; 0 if absent

	Splits bool
	Col    int
	Level  float64
	Bound  float64
}

// explain finds fair prices and then, if they leave a gap, the search tree.
var explain = work.Declare("explain", func(q question, run work.Run[explanation]) (explanation, error) {
	why := explanation{Prices: exact.FairPrices(q.Matrix)}
	if !q.WithTree {
		return why, nil
	}
	run.Report(why)
	result, err := exact.Solve(context.Background(), q.Matrix, exact.Options{Proof: true, TimeLimit: treePatience})
	if err == nil && result.Proof != nil && why.Prices.Bound < result.Weight {
		why.Tree = branches(result.Proof)
		why.Nodes = len(result.Proof.Nodes)
	}
	return why, err
})

// branches links a proof's nodes, which come depth first.
func branches(p *proof.Proof) (tree []branch) {
	value := func(units int64) float64 { return math.Ldexp(float64(units), -p.Shift) / math.Pow10(p.Decimals) }
	waiting := []branch{{Parent: -1}}
	for i, node := range p.Nodes[:min(len(p.Nodes), mostBranches)] {
		b := waiting[len(waiting)-1]
		waiting = waiting[:len(waiting)-1]
		if b.Above {
			tree[b.Parent].Reaching = i
		} else if b.Parent >= 0 {
			tree[b.Parent].Below = i
		}
		if split := node.Split; split != nil {
			b.Splits = true
			b.Col = split.Col - 1
			b.Level = value(split.Height)
			b.Bound = min(value(split.Bound), p.Weight)
			waiting = append(waiting, branch{Parent: i}, branch{Parent: i, Above: true})
		}
		tree = append(tree, b)
	}
	return tree
}
