package bound

import (
	"dsmw/solver/exact/internal/node"
	"dsmw/solver/internal/work"
)

// The step size is relative to the gap: 1 is the step that would close the gap if
// the bound were linear. It grows after a step that helps, and shrinks otherwise.
const (
	firstStepSize = 0.3
	minStepSize   = 1e-6
	maxStepSize   = 2.0
	// A step that loses more than the whole gap was far too long, whatever the pace.
	wildStepDecay = 0.8
	// The ascent aims past the cutoff by this share of the gap, as the core may overstate the bound.
	overshoot = 0.012
)

const (
	// subgradientBits is the subgradient's fixed point. Whole numbers let the loops
	// over rows compile without branches.
	subgradientBits = 16
	// productBits is the coarser fixed point in which subgradients are multiplied,
	// so that a sum over all rows cannot overflow.
	productBits = 12
	// MaxCoverCount is the most that a row counts as covered, for the same reason.
	MaxCoverCount = 1 << 10
	// strideBits is the fixed point of the length of a step.
	strideBits = 8
	// minSquaredNorm keeps a step finite, as it divides by the squared norm.
	minSquaredNorm = 1.0 / 16
	// maxPrimalUnit is far below the largest float32.
	maxPrimalUnit = 1e20
)

const (
	workPerRow    = 5 // for the passes over the rows that go with each step
	loadingPasses = 3 // to copy the core, and to relax it once
)

// A Pace sets how boldly [Ascent.Ascend] moves.
type Pace struct {
	Steps         int
	Growth, Decay float64 // of the step size
	// The weight of the newest relaxed solution in the running averages lies between these.
	MinBlend, MaxBlend float64
	// MaxCount is the most that a row counts as covered. A low one keeps a few rows from
	// ruling the first Steps, but leads away from the best prices in the end.
	MaxCount int32
}

// An Ascent raises the prices of a node's rows by subgradient steps.
type Ascent struct {
	*work.Meter
	core core
}

// SetFirstPrices prices each row at the least cost per row of any level that covers
// it. It takes O(entries).
func SetFirstPrices(n *node.Node) {
	n.StepSize = firstStepSize
	for i := range n.Rows {
		n.Rows[i].Price = node.Infinity
		n.Rows[i].Subgradient = 1 << subgradientBits // nothing covers the row yet
	}
	for _, c := range n.Columns {
		entries := n.Column(c)
		least := node.Infinity // cost per row, over the levels from k up
		for k := len(entries) - 1; k >= 0; k-- {
			e := entries[k]
			if e.Cost < node.Excluded && float64(e.Cost) < float64(least)*float64(k+1) {
				least = e.Cost / node.Cost(k+1)
			}
			row := &n.Rows[e.Row]
			row.Price = min(row.Price, least)
		}
	}
}

// Ascend raises L(λ) by the volume algorithm of Barahona and Anbil (2000). That is a
// subgradient ascent whose direction g is a running average, and which only leaves
// its prices for better ones. Each step tries
//
//	λ' = max(0, λ + step size × (incumbent − L(λ)) × g / |g|²)
//
// and then blends the subgradient v at λ' into g, with the weight α that makes
// |αv + (1−α)g| least. The same average of the relaxed solutions gives the entries'
// primal values, which estimate a solution of the linear relaxation.
//
// It leaves the best prices in the node. It looks at the core alone, so it returns only
// estimates of L(λ), at the first prices and at the best. Each step takes O(the core's entries).
//
// Each float64(…) around a product forbids a fused multiply-add, which only some
// processors have, and which would make the picks depend on the machine.
func (a *Ascent) Ascend(n *node.Node, pace *Pace, incumbent, cutoff node.Cost) (start, estimate node.Cost) {
	if n.PrimalUnit > maxPrimalUnit {
		n.NormalizePrimal()
	}
	c := &a.core
	a.Work += c.load(n, incumbent)
	a.Work += loadingPasses * c.size
	target := c.scaled(incumbent - n.FixedCost)
	enough := c.scaled(cutoff - n.FixedCost)
	enough += int64(overshoot * float64(enough-c.scaled(n.Bound-n.FixedCost)))
	target = max(target, enough)
	c.move(0, 0, 1)
	bound := c.relax()
	start = n.FixedCost + c.unscaled(bound)
	squaredNorm, _, _ := c.products(1)
	blend := 0.0
	for step := 0; step < pace.Steps && bound <= enough && a.GoOn(); step++ {
		a.Work += c.size + workPerRow*len(c.best)
		gap := float64(target - max(bound, 0) + 1)
		c.move(blend, n.StepSize*gap/max(squaredNorm, minSquaredNorm), pace.MaxCount)
		trial := c.relax()
		improved := trial > bound
		if improved {
			bound = trial
			c.accept()
		}
		gg, gv, vv := c.products(pace.MaxCount)
		blend, squaredNorm = pace.blend(gg, gv, vv)
		// The old primal values should fade. Scaling the newest up instead saves a pass over them.
		n.PrimalUnit /= 1 - blend
		c.elapsed += float64(blend * n.PrimalUnit)
		switch {
		case float64(bound-trial) > gap:
			n.StepSize = max(n.StepSize*wildStepDecay, minStepSize)
		case !improved:
			n.StepSize = max(n.StepSize*pace.Decay, minStepSize)
		case gv >= 0:
			n.StepSize = min(n.StepSize*pace.Growth, maxStepSize)
		}
	}
	c.move(blend, 0, pace.MaxCount)
	c.store(n)
	return start, n.FixedCost + c.unscaled(bound)
}

// blend returns the α within the pace's limits that makes |αv + (1−α)g|² least, and that
// value. Its arguments are the inner products of g and v.
func (p *Pace) blend(gg, gv, vv float64) (blend, squaredNorm float64) {
	squaredDistance := gg - gv + vv - gv
	blend = (gg - gv) / max(squaredDistance, minSquaredNorm)
	blend = max(p.MinBlend, min(blend, p.MaxBlend))
	slope := float64(2*(gv-gg)) + float64(blend*squaredDistance)
	return blend, gg + float64(blend*slope)
}

// move blends the latest relaxed solution's subgradient into g, and then sets the trial
// prices to max(0, λ + length × g).
func (c *core) move(blend, length float64, maxCount int32) {
	weight := int64(blend * (1 << subgradientBits))
	stride := int64(min(length, maxScaled) * (1 << strideBits))
	averages := c.subgradient[:c.rows]
	counts, best, trial := c.counts[:len(averages)], c.best[:len(averages)], c.trial[:len(averages)]
	var sum int64
	for i, old := range averages {
		newest := int64(1-min(counts[i], maxCount)) << subgradientBits
		g := int64(old) + (newest-int64(old))*weight>>subgradientBits
		averages[i] = int32(g)
		trial[i] = stepped(best[i], stride*g)
		sum += trial[i]
	}
	c.trialSum = sum >> prefixBits
	for i, count := range c.needs {
		slot := c.rows + i
		old := int64(c.subgradient[slot])
		g := old + (count.subgradient()-old)*weight>>subgradientBits
		c.subgradient[slot] = int32(g)
		c.trial[slot] = stepped(c.best[slot], stride*(g*count.scale>>scaleBits))
		c.trialSum += c.trial[slot] >> prefixBits * int64(count.need)
	}
	for i, m := range c.multiples {
		c.trial[len(c.best)+i] = c.trial[c.rows+int(m.count)] * int64(m.amount)
	}
}

// stepped returns a price after a step, within its bounds.
func stepped(price, step int64) int64 {
	price = (price + step>>strideBits) &^ prefixMask
	return min(price&^(price>>node.SignShift), maxScaled<<prefixBits)
}

// subgradient is that of the latest relaxed solution, scaled.
func (n need) subgradient() int64 {
	const most = MaxCoverCount << subgradientBits
	return max(-most, min(int64(n.need-n.reached)*n.scale<<(subgradientBits-scaleBits), most))
}

// products returns the inner products of g and the latest relaxed solution's subgradient
// v. Both are projected: neither pushes a price of 0 down.
func (c *core) products(maxCount int32) (gg, gv, vv float64) {
	const one = 1 << productBits
	averages := c.subgradient[:c.rows]
	counts, best := c.counts[:len(averages)], c.best[:len(averages)]
	var sumGG, sumGV, sumVV int64
	for i, average := range averages {
		g := projected(int64(average)>>(subgradientBits-productBits), best[i])
		v := projected(int64(1-min(counts[i], maxCount)), best[i])
		sumGG += g * g
		sumGV += g * v
		sumVV += v * v
	}
	sumGV, sumVV = sumGV*one, sumVV*one*one
	for i, count := range c.needs {
		slot := c.rows + i
		g := projected(int64(c.subgradient[slot])>>(subgradientBits-productBits), c.best[slot])
		v := projected(count.subgradient()>>(subgradientBits-productBits), c.best[slot])
		sumGG += g * g
		sumGV += g * v
		sumVV += v * v
	}
	return float64(float64(sumGG) / (one * one)), float64(float64(sumGV) / (one * one)), float64(float64(sumVV) / (one * one))
}

// projected returns a direction, or 0 if it would take a price of 0 down. It has no branch.
func projected(direction, price int64) int64 {
	return direction &^ (direction >> node.SignShift & ((price - 1) >> node.SignShift))
}
