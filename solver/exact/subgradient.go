package exact

// The step size is relative to the gap: 1 is the step that would close the gap if
// the bound were linear. It grows after a step that helps, and shrinks otherwise.
const (
	firstStepSize = 0.3
	minStepSize   = 1e-6
	maxStepSize   = 2.0
	stepGrowth    = 1.5
	stepDecay     = 0.85
)

const (
	// blend is the weight of the newest relaxed solution in the running averages.
	// It is a power of two, so that a shift applies it to the subgradient.
	blendBits = 4
	blend     = 1.0 / (1 << blendBits)
	// subgradientBits is the subgradient's fixed point. Whole numbers let the loops
	// over rows compile without branches.
	subgradientBits = 16
	// maxCoverCount is the most that a row counts as covered, or a few rows would
	// rule the direction.
	maxCoverCount = 8
	// minSquaredNorm is 1/16. The step divides by the squared norm, and must not overflow.
	minSquaredNorm = (1 << subgradientBits) / 16
	// maxPriceSum keeps every sum of prices far below infinity.
	maxPriceSum = 1 << 59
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

// ascend raises L(λ) by the volume algorithm of Barahona and Anbil. That is a
// subgradient ascent whose direction g is a running average, and which only leaves
// its prices for better ones. Each step tries
//
//	λ' = max(0, λ + step size × (incumbent − L(λ)) × g / |g|²)
//
// The same average of the relaxed solutions gives the entries' primal values, which
// estimate a solution of the linear relaxation.
//
// It returns L(λ) at the best prices, which it leaves in the node. It ends early if
// that passes the cutoff. Each step takes O(entries).
func (s *search) ascend(n *node, steps int) cost {
	prices := s.pricesOf(n)
	bound := s.relax(n, prices)
	squaredNorm := n.squaredNorm()
	// The old primal values should fade at each step. Scaling the newest up instead,
	// and all of them down at the end, saves a pass over the entries at each step.
	primalScale := 1.0
	for step := 0; step < steps && bound <= s.cutoff; step++ {
		gap := float64(s.incumbent.cost - max(bound, 0))
		n.stepPrices(prices, n.stepSize*gap/squaredNorm)
		trial := s.relax(n, prices)
		improved := trial > bound
		if improved {
			bound = trial
			for i := range n.rows {
				n.rows[i].price = prices[i]
			}
		}
		primalScale /= 1 - blend
		var agrees bool
		agrees, squaredNorm = s.average(n, float32(blend*primalScale))
		if !improved {
			n.stepSize = max(n.stepSize*stepDecay, minStepSize)
		} else if agrees {
			n.stepSize = min(n.stepSize*stepGrowth, maxStepSize)
		}
	}
	for i := range n.entries {
		n.entries[i].primal /= float32(primalScale)
	}
	return bound
}

// direction returns the projected subgradient: it never pushes a price of 0 down.
func (r *openRow) direction() int64 {
	g := int64(r.subgradient)
	if r.price == 0 {
		g &^= g >> signShift
	}
	return g
}

// squaredNorm returns |g|² of the projected subgradient, times 2^subgradientBits.
func (n *node) squaredNorm() float64 {
	var squares int64
	for i := range n.rows {
		squares += n.rows[i].direction() * n.rows[i].direction()
	}
	return squaredNormOf(squares)
}

// squaredNormOf is squaredNorm, given the sum of the squared directions.
func squaredNormOf(squares int64) float64 {
	return float64(max(squares>>subgradientBits, minSquaredNorm))
}

// stepPrices writes max(0, λ + length × g) into prices, and caps their sum at maxPriceSum.
func (n *node) stepPrices(prices []cost, length float64) {
	room := cost(maxPriceSum)
	for i, row := range n.rows {
		price := row.price + cost(length*float64(row.subgradient))
		price &^= price >> signShift
		price = min(price, room)
		prices[i] = price
		room -= price
	}
}

// average blends the relaxed solution in s.prefixes into the subgradient, and adds
// weight to the primal value of each of its levels. It returns whether that solution's
// own subgradient agrees with the old direction, in that their inner product is not
// negative, and the new squared norm.
func (s *search) average(n *node, weight float32) (agrees bool, squaredNorm float64) {
	counts := s.coverCounts(n, s.prefixes)
	for i, prefix := range s.prefixes {
		if prefix > 0 {
			n.entries[n.columns[i].from+prefix-1].primal += weight
		}
	}
	var product, squares int64
	for i, count := range counts {
		row := &n.rows[i]
		newest := 1 - min(count, maxCoverCount)
		product += int64(newest) * row.direction()
		row.subgradient += (newest<<subgradientBits - row.subgradient) >> blendBits
		squares += row.direction() * row.direction()
	}
	return product >= 0, squaredNormOf(squares)
}
