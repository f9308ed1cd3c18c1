// Package heuristic holds the methods that look for lighter covers, and prove nothing.
package heuristic

import (
	"math/rand/v2"

	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/search"
	"dsmw/solver/exact/internal/wire"
)

const (
	// A row starts with the weight 1, plus priceWeight if it has the mean price.
	priceWeight = 100
	// The weights start again once new prices have closed this share of the root's gap.
	reweighingGain = 0.02
	// A column that has moved is not raised for tabuSteps, and a draw under tabuSpread more.
	tabuSteps       = 1
	tabuSpread      = 2
	workPerWalkStep = 60
)

// A Walk is the local search, which goes on from one task to the next.
type Walk struct {
	levelsPerRow float64
	levels       []node.Level
	weights      []int64   // by row of the matrix; empty before the first task
	pricedAt     node.Cost // the bound of the root whose prices gave the first weights
	knownCost    node.Cost // of the incumbent, at the end of the last task
	weighting    weighting
}

// NarrowWalk and wideWalk are the levels for each row in a walk's shortlist.
const (
	NarrowWalk = 4
	wideWalk   = 10
)

// Walks returns a narrow one and a wide one.
func Walks() []search.Method {
	return []search.Method{&Walk{levelsPerRow: NarrowWalk}, &Walk{levelsPerRow: wideWalk}}
}

// Restart forgets all but the buffers.
func (walk *Walk) Restart(levelsPerRow float64) {
	*walk = Walk{levelsPerRow: levelsPerRow, weighting: walk.weighting}
}

// Promise is the same for every root.
func (*Walk) Promise(*node.Node, node.Cover) float64 { return 1 }

// Carry takes the levels and the weights along.
func (walk *Walk) Carry(w *wire.Wire) {
	w.Floats(&walk.levelsPerRow)
	wire.Ints(w, &walk.pricedAt, &walk.knownCost)
	node.CarryLevels(w, &walk.levels)
	wire.Plain(w, &walk.weights)
}

// Run is the row-weighting local search of Gao, Yao, Weise and Li (2015), with
// levels in the place of sets. It keeps a choice of levels that costs less than the
// incumbent, and so leaves some rows open. Each step
//
//  1. lowers the columns that lose the least weight for what they save, until the levels
//     are within the cutoff;
//  2. adds 1 to the weight of each open row, so that rows that stay open draw the search;
//  3. draws an open row, and covers it by the raise that gains the most weight for its cost.
//
// If no row is open after a lowering, the levels are a better cover. It searches a
// shortlist of the root, and the prices give the rows their first weights.
func (walk *Walk) Run(s *search.Search, t *search.Task) {
	root, random, workLimit := t.Root, t.Random(), s.Work+t.Allowance
	hasBetterPrices := float64(root.Bound-walk.pricedAt) > reweighingGain*float64(s.Incumbent.Cost-root.Bound)
	if len(walk.weights) == 0 || hasBetterPrices {
		walk.pricedAt = root.Bound
		walk.weights = firstWeights(root)
	}
	if s.Incumbent.Cost != walk.knownCost {
		walk.levels = s.Incumbent.Levels // Another task has found a better place to be.
	}
	n := shortlist(s, root, walk.levelsPerRow, walk.levels)
	if n == nil {
		return
	}
	defer n.Recycle()
	w := &walk.weighting
	w.load(n, walk)
	for s.Within(workLimit) && lowerToCutoff(s, w, random) {
		w.weighOpenRows()
		row := w.open[below(random, len(w.open))]
		w.raise(w.bestRaise(row, tabuSteps+below(random, tabuSpread)))
		s.Work += w.work + workPerWalkStep
		w.work = 0
		w.clock++
	}
	w.store(walk)
	walk.knownCost = s.Incumbent.Cost
}

// lowerToCutoff lowers columns until the levels are within the cutoff, and so leave a row
// open. It offers each cover on the way, and returns false if even the floors cost too much.
func lowerToCutoff(s *search.Search, w *weighting, random *rand.PCG) (possible bool) {
	for {
		if len(w.open) == 0 && w.total < s.Incumbent.Cost {
			s.Accept(node.Cover{Levels: w.chosenLevels(), Cost: w.total})
		}
		if w.total <= s.Cutoff {
			return true
		}
		if len(w.raised) == 0 {
			return false
		}
		w.lower(w.bestLowering(random))
	}
}

// firstWeights returns weights in proportion to the root's prices, by row of the matrix.
func firstWeights(root *node.Node) []int64 {
	sum := node.Cost(1)
	for _, row := range root.Rows {
		sum += row.Price
	}
	perPrice := priceWeight * float64(len(root.Rows)) / float64(sum)
	weights := make([]int64, root.Rows[len(root.Rows)-1].ID+1)
	for _, row := range root.Rows {
		weights[row.ID] = 1 + int64(perPrice*float64(row.Price))
	}
	return weights
}
