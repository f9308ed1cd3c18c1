package exact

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
	// maxCoverCount is the most that a row counts as covered, for the same reason.
	maxCoverCount = 1 << 10
	// strideBits is the fixed point of the length of a step.
	strideBits = 8
	// minSquaredNorm keeps a step finite, as it divides by the squared norm.
	minSquaredNorm = 1.0 / 16
	// maxPrimalUnit is far below the largest float32.
	maxPrimalUnit = 1e20
	// signShift spreads an int64's sign over all its bits, so that x &^ (x >> signShift)
	// is max(x, 0) without a branch.
	signShift = 63
)

// setFirstPrices prices each row at the least cost per row of any level that covers
// it. It takes O(entries).
func (n *node) setFirstPrices() {
	n.stepSize = firstStepSize
	for i := range n.rows {
		n.rows[i].price = infinity
		n.rows[i].subgradient = 1 << subgradientBits // nothing covers the row yet
	}
	for _, c := range n.columns {
		entries := n.column(c)
		least := infinity // cost per row, over the levels from k up
		for k := len(entries) - 1; k >= 0; k-- {
			e := entries[k]
			if e.cost < excluded && float64(e.cost) < float64(least)*float64(k+1) {
				least = e.cost / cost(k+1)
			}
			row := &n.rows[e.row]
			row.price = min(row.price, least)
		}
	}
}

// ascend raises L(λ) by the volume algorithm of Barahona and Anbil (2000). That is a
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
func (s *search) ascend(n *node, pace *pace) (start, estimate cost) {
	c := &s.core
	c.load(n, s.incumbent.cost)
	s.work += loadingPasses * c.size
	target := c.scaled(s.incumbent.cost - n.fixedCost)
	enough := c.scaled(s.cutoff - n.fixedCost)
	enough += int64(overshoot * float64(enough-c.scaled(n.bound-n.fixedCost)))
	target = max(target, enough)
	c.move(0, 0, 1)
	bound := c.relax()
	start = n.fixedCost + c.unscaled(bound)
	squaredNorm, _, _ := c.products(1)
	blend := 0.0
	for step := 0; step < pace.steps && bound <= enough && s.goOn(); step++ {
		s.work += c.size + workPerRow*len(n.rows)
		gap := float64(target - max(bound, 0) + 1)
		c.move(blend, n.stepSize*gap/max(squaredNorm, minSquaredNorm), pace.maxCount)
		trial := c.relax()
		improved := trial > bound
		if improved {
			bound = trial
			c.accept()
		}
		gg, gv, vv := c.products(pace.maxCount)
		blend, squaredNorm = pace.blend(gg, gv, vv)
		// The old primal values should fade. Scaling the newest up instead saves a pass over them.
		n.primalUnit /= 1 - blend
		c.elapsed += float64(blend * n.primalUnit)
		switch {
		case float64(bound-trial) > gap:
			n.stepSize = max(n.stepSize*wildStepDecay, minStepSize)
		case !improved:
			n.stepSize = max(n.stepSize*pace.decay, minStepSize)
		case gv >= 0:
			n.stepSize = min(n.stepSize*pace.growth, maxStepSize)
		}
	}
	c.move(blend, 0, pace.maxCount)
	c.store(n)
	if n.primalUnit > maxPrimalUnit {
		n.normalizePrimal()
	}
	return start, n.fixedCost + c.unscaled(bound)
}

// blend returns the α within the pace's limits that makes |αv + (1−α)g|² least, and that
// value. Its arguments are the inner products of g and v.
func (p *pace) blend(gg, gv, vv float64) (blend, squaredNorm float64) {
	squaredDistance := gg - gv + vv - gv
	blend = (gg - gv) / max(squaredDistance, minSquaredNorm)
	blend = max(p.minBlend, min(blend, p.maxBlend))
	slope := float64(2*(gv-gg)) + float64(blend*squaredDistance)
	return blend, gg + float64(blend*slope)
}

// normalizePrimal makes 1 the unit of the node's primal values.
func (n *node) normalizePrimal() {
	const negligible = 1e-6 // Subnormal numbers would be slow.
	unit := float32(n.primalUnit)
	for i := range n.entries {
		e := &n.entries[i]
		e.primal /= unit
		if e.primal < negligible {
			e.primal = 0
		}
	}
	n.primalUnit = 1
}

// move blends the latest relaxed solution's subgradient into g, and then sets the trial
// prices to max(0, λ + length × g).
func (c *core) move(blend, length float64, maxCount int32) {
	weight := int64(blend * (1 << subgradientBits))
	stride := int64(min(length, maxScaled) * (1 << strideBits))
	counts, best := c.counts[:len(c.subgradient)], c.best[:len(c.subgradient)]
	trial := c.trial[:len(c.subgradient)]
	var sum int64
	for i, old := range c.subgradient {
		newest := int64(1-min(counts[i], maxCount)) << subgradientBits
		g := int64(old) + (newest-int64(old))*weight>>subgradientBits
		c.subgradient[i] = int32(g)
		price := (best[i] + stride*g>>strideBits) &^ prefixMask
		price = min(price&^(price>>signShift), maxScaled<<prefixBits)
		trial[i] = price
		sum += price
	}
	c.trialSum = sum >> prefixBits
}

// products returns the inner products of g and the latest relaxed solution's subgradient
// v. Both are projected: neither pushes a price of 0 down.
func (c *core) products(maxCount int32) (gg, gv, vv float64) {
	counts, best := c.counts[:len(c.subgradient)], c.best[:len(c.subgradient)]
	var sumGG, sumGV, sumVV int64
	for i, average := range c.subgradient {
		atZero := (best[i] - 1) >> signShift
		g := int64(average) >> (subgradientBits - productBits)
		g &^= g >> signShift & atZero
		v := int64(1 - min(counts[i], maxCount))
		v &^= v >> signShift & atZero
		sumGG += g * g
		sumGV += g * v
		sumVV += v * v
	}
	const one = 1 << productBits
	return float64(float64(sumGG) / (one * one)), float64(float64(sumGV) / one), float64(sumVV)
}
