package heuristic

import (
	"math"
	"math/rand/v2"
)

// A lowering is the best move down for one column of a [weighting].
type lowering struct {
	ratio      float64 // of the weight lost to the cost saved, or stale
	moved      int     // as in the column
	column, to int32
}

const (
	// stale is the ratio of a lowering whose column has moved, or whose scores have changed.
	stale = -1
	// maxLowerings is the most columns that are compared for one move down.
	maxLowerings = 400
)

// bestRaise returns the level that covers an open row and gains the most weight for its
// cost. A tie goes to the column that has stood still longest. Columns that have moved in
// the last tabu steps are passed over, unless no other can cover the row.
func (w *weighting) bestRaise(row int32, tabu int) (best int32) {
	r := &w.rows[row]
	best = w.rowLevels[r.from]
	bestGain, bestRise, bestMoved := 0.0, 1.0, 0
	for _, first := range w.rowLevels[r.from:r.to] {
		c := &w.columns[w.levels[first].column]
		w.work += workPerLevel * int(1+c.top-c.at)
		if c.moved >= w.clock-tabu {
			continue
		}
		height := w.levels[c.at].height
		var gain int64
		for l := c.at + 1; l <= c.top; l++ {
			gain += w.scores[l]
			if l < first || w.scores[l] == 0 {
				continue
			}
			rise := float64(w.levels[l].height - height)
			own, other := float64(gain)*bestRise, bestGain*rise
			if own > other || own == other && c.moved < bestMoved {
				best, bestGain, bestRise, bestMoved = l, float64(gain), rise, c.moved
			}
		}
	}
	if bestGain == 0 && tabu >= 0 {
		return w.bestRaise(row, -1)
	}
	return best
}

// bestLowering returns the level under a column's present one that loses the least weight
// for the cost that it saves. A tie goes to the column that has stood still longest. Those
// that have moved in this step or the last are passed over, unless there are no others.
func (w *weighting) bestLowering(random *rand.PCG) (best int32) {
	candidates := w.raised
	if spare := len(candidates) - maxLowerings; spare > 0 {
		candidates = candidates[below(random, spare+1):][:maxLowerings]
	}
	w.work += len(candidates)
	least := w.leastLowering(candidates, w.clock-1)
	if least.ratio == math.MaxFloat64 {
		least = w.leastLowering(candidates, w.clock+1)
	}
	return least.to
}

func (w *weighting) leastLowering(candidates []lowering, movedBefore int) lowering {
	least := lowering{ratio: math.MaxFloat64}
	for i := range candidates {
		l := &candidates[i]
		if l.ratio > least.ratio {
			continue
		}
		if l.ratio == stale {
			w.evaluate(l)
		}
		if l.moved < movedBefore && (l.ratio < least.ratio || l.ratio == least.ratio && l.moved < least.moved) {
			least = *l
		}
	}
	return least
}

// evaluate finds a column's best move down. Of equal ones it takes the longest.
func (w *weighting) evaluate(best *lowering) {
	c := &w.columns[best.column]
	w.work += workPerList + workPerLevel*int(c.at-c.floor)
	height := w.levels[c.at].height
	var loss int64
	bestLoss, bestSaving := 1.0, 0.0
	for l := c.at; l > c.floor; l-- {
		loss += w.scores[l]
		saving := float64(height - w.levels[l-1].height)
		if float64(loss)*bestSaving <= bestLoss*saving {
			best.to, bestLoss, bestSaving = l-1, float64(loss), saving
		}
	}
	best.ratio = bestLoss / max(bestSaving, 1)
	best.moved = c.moved
}
