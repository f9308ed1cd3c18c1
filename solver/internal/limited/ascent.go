package limited

import (
	"cmp"
	"slices"

	"dsmw/solver/internal/buffer"
)

// An ascent raises the bound by the volume algorithm: it steps from the best prices so far, along
// a running average of the subgradients. Each step takes one pass over the entries.
type ascent struct {
	*relaxation
	best, trial, direction, gradient []float64
	stepSize                         float64
}

// firstPrices charge each row its share of a plan's cost.
func (a *ascent) firstPrices() {
	var total float64
	for _, demand := range a.demands {
		total += float64(demand)
	}
	for row, demand := range a.demands {
		a.best[row] = float64(a.cutoff) / 2 * float64(demand) / total
	}
}

// climb leaves the relaxation at the best prices of some steps. It returns the average of the later relaxed solutions.
func (a *ascent) climb() (average fraction) {
	const steps, counted = 30, 20
	const overshoot = 1.05 // A target at the cutoff itself would be neared, but never passed.
	const smallestStep, leastFirstStep, largestStep = 0.002, 0.02, 1.0
	a.stepSize = max(a.stepSize, leastFirstStep)
	a.setPrices(a.best)
	a.evaluate()
	bound := a.bound
	buffer.Copy(&a.direction, a.subgradient())
	buffer.Resize(&a.trial, len(a.best))
	for step := 0; step < steps && bound <= a.cutoff && a.GoOn(); step++ {
		a.move(a.stepSize * (float64(overshoot*float64(a.cutoff+1)) - float64(bound)))
		a.setPrices(a.trial)
		a.evaluate()
		agreement := a.blend(a.subgradient())
		switch {
		case a.bound <= bound:
			a.stepSize = max(a.stepSize*0.95, smallestStep)
		case agreement >= 0:
			a.stepSize = min(a.stepSize*1.25, largestStep)
		}
		if a.bound > bound {
			bound = a.bound
			a.best, a.trial = a.trial, a.best
		}
		if step >= steps-counted {
			for _, l := range a.chosen {
				average = append(average, portion{l, 1.0 / counted})
			}
		}
	}
	slices.SortFunc(average, func(a, b portion) int { return cmp.Or(int(a.col-b.col), int(b.height-a.height)) })
	a.setPrices(a.best)
	a.evaluate()
	return average
}

// subgradient is, for each open row, 1 less how often the relaxed solution covers or skips it.
func (a *ascent) subgradient() []float64 {
	gradient := buffer.Resize(&a.gradient, len(a.best))
	for row := range gradient {
		gradient[row] = 1 - a.skipped[row]
	}
	for _, l := range a.chosen {
		for _, e := range a.columns[l.col].entries[:l.height] {
			gradient[e.row]--
		}
	}
	for row := range gradient {
		if !a.isOpen(int32(row)) {
			gradient[row] = 0
		}
	}
	a.Work += 8 * len(gradient)
	return gradient
}

// scale is the unit in which a row's price moves. A price is at most proportional to the demand, so small ones move less.
func (a *ascent) scale(row int) float64 { return float64(min(a.demands[row], a.slack+1)) }

// move sets the trial prices to where the bound would gain some amount, if it were linear.
func (a *ascent) move(gain float64) {
	var norm float64
	for row, d := range a.direction {
		if d > 0 || a.best[row] > 0 {
			norm += float64(a.scale(row) * d * d)
		}
	}
	length := gain / max(norm, 1e-3)
	for row, d := range a.direction {
		a.trial[row] = max(0, a.best[row]+float64(length*a.scale(row)*d))
	}
}

// blend gives a subgradient the share in the direction that makes that shortest, within bounds.
// It returns the product of the two.
func (a *ascent) blend(gradient []float64) (agreement float64) {
	const leastShare, mostShare = 0.02, 0.15
	var own, other float64
	for row, d := range a.direction {
		if g, scale := gradient[row], a.scale(row); d > 0 || a.best[row] > 0 {
			own += float64(scale * d * d)
			other += float64(scale * g * g)
			agreement += float64(scale * d * g)
		}
	}
	share := mostShare
	if apart := own + other - float64(2*agreement); apart > 0 {
		share = max(leastShare, min((own-agreement)/apart, mostShare))
	}
	for row, d := range a.direction {
		a.direction[row] = d + float64(share*(gradient[row]-d))
	}
	return agreement
}
