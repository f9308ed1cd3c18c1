package exact

import "math/rand/v2"

// walkSizes are the levels for each row in the shortlists of the walks, one for each.
var walkSizes = [...]float64{4, 10}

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

// A walk is what the local search carries from one task to the next.
type walk struct {
	levelsPerRow float64
	levels       []level
	weights      []int64 // by row of the matrix; empty before the first task
	pricedAt     cost    // the bound of the root whose prices gave the first weights
	knownCost    cost    // of the incumbent, at the end of the last task
}

func newWalk(number int) walk { return walk{levelsPerRow: walkSizes[number]} }

// searchLocally is the row-weighting local search of Gao, Yao, Weise and Li (2015), with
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
func (s *search) searchLocally(root *node, state *walk, random *rand.PCG, workLimit int) {
	hasBetterPrices := float64(root.bound-state.pricedAt) > reweighingGain*float64(s.incumbent.cost-root.bound)
	if len(state.weights) == 0 || hasBetterPrices {
		state.pricedAt = root.bound
		state.weights = firstWeights(root)
	}
	if s.incumbent.cost != state.knownCost {
		state.levels = s.incumbent.levels // Another task has found a better place to be.
	}
	n := s.shortlist(root, state.levelsPerRow, state.levels)
	if n == nil {
		return
	}
	defer recycle(n)
	w := &s.weighting
	w.load(n, state)
	for s.work < workLimit && s.goOn() && s.lowerToCutoff(w, random) {
		w.weighOpenRows()
		row := w.open[below(random, len(w.open))]
		w.raise(w.bestRaise(row, tabuSteps+below(random, tabuSpread)))
		s.work += w.work + workPerWalkStep
		w.work = 0
		w.clock++
	}
	w.store(state)
	state.knownCost = s.incumbent.cost
}

// lowerToCutoff lowers columns until the levels are within the cutoff, and so leave a row
// open. It offers each cover on the way, and returns false if even the floors cost too much.
func (s *search) lowerToCutoff(w *weighting, random *rand.PCG) (possible bool) {
	for {
		if len(w.open) == 0 && w.total < s.incumbent.cost {
			s.accept(cover{levels: w.levels(), cost: w.total})
		}
		if w.total <= s.cutoff {
			return true
		}
		if len(w.raised) == 0 {
			return false
		}
		w.lower(w.bestLowering(random))
	}
}

// firstWeights returns weights in proportion to the root's prices, by row of the matrix.
func firstWeights(root *node) []int64 {
	sum := cost(1)
	for _, row := range root.rows {
		sum += row.price
	}
	perPrice := priceWeight * float64(len(root.rows)) / float64(sum)
	weights := make([]int64, root.rows[len(root.rows)-1].id+1)
	for _, row := range root.rows {
		weights[row.id] = 1 + int64(perPrice*float64(row.price))
	}
	return weights
}
