package exact

import (
	"math"

	"dsmw/solver"
)

// Prices are fair: the prices of the rows that an entry covers never add up to
// more than the entry. A cover pays each at least once, so it weighs at least Sum.
type Prices struct {
	Rows []float64
	Sum  float64
	// Bound is Sum, rounded up to a weight that the entries can add up to.
	Bound float64
}

const (
	// Prices climb for so many rounds, or so much work.
	fairRounds, fairWork = 300, 60_000_000
	// extraDecimals is how many more decimals than the entries a price may have.
	extraDecimals = 4
	// mostTicks keeps finer prices far from the limits of float64.
	mostTicks = 1e11
	// Up to so many rows, prices are raised again after rounding, at O(entries) each.
	raisedRows = 100
	// Past so many decimals a power of ten is not a float64, and all prices stay 0.
	mostDecimals = 300
)

// FairPrices returns prices that anyone can check against the matrix by hand:
// close to the best there are, and with as few decimals as keep their bound.
func FairPrices(m *solver.Matrix) Prices {
	p := newProblem(m, firstCover(m, nil))
	n := p.root()
	s := search{grain: p.grain, best: p.first, cutoff: barred, pulse: func(bool) bool { return true }}
	for round := 0; round < fairRounds && s.work < fairWork && len(n.rows) > 0; round++ {
		if s.climb(n, stepsPerRootRound); round%greedyEvery == 0 {
			s.complete(n)
			s.cutoff, n.pace = barred, max(n.pace, nodePace)
		}
	}
	prices := s.pricesOf(n)
	n.makeFair(prices)

	decimals, _ := m.Decimals()
	if !p.scale.Exact && p.limit > 0 {
		decimals = 2 - int(math.Log10(max(p.limit, math.Pow10(-mostDecimals))))
	}
	best := Prices{Rows: make([]float64, m.Rows())}
	for extra := 0; extra <= extraDecimals && decimals+extra <= mostDecimals; extra++ {
		if extra > 0 && p.limit*math.Pow10(decimals+extra) >= mostTicks {
			break
		}
		if rounded := p.roundPrices(n, prices, decimals+extra); rounded.Bound > best.Bound {
			best = rounded
		}
	}
	return best
}

// makeFair lowers the prices under each level until they no longer exceed it.
// That costs the sum no more than relax would have taken off.
func (n *node) makeFair(prices []cost) {
	for _, c := range n.columns {
		var paid cost
		for _, e := range n.column(c) {
			prices[e.row] = min(prices[e.row], e.cost&^barred-paid)
			paid += prices[e.row]
		}
	}
}

// roundPrices rounds down to some decimals, then gives rows back what room there is.
func (p *problem) roundPrices(n *node, prices []cost, decimals int) Prices {
	perValue := math.Pow10(decimals)
	own, _ := p.m.Decimals()
	tick := math.Ldexp(math.Pow10(own-decimals), p.shift) // in costs
	// A tick is not exact in binary. An exact entry is a whole number of them, which a
	// nudge restores. Any other may lie a hair under one, and must then lose that tick.
	nudge := 1e-3
	if !p.scale.Exact {
		tick, nudge = tick*(1+1e-12), 0
	}
	ticks := make([]float64, len(prices))
	for i, price := range prices {
		ticks[i] = math.Floor(float64(price) / tick)
	}
	for i := 0; i < len(ticks) && len(ticks) <= raisedRows; i++ {
		ticks[i] += n.room(i, ticks, tick, nudge)
	}
	rounded, sum := Prices{Rows: make([]float64, p.m.Rows())}, 0.0
	for i, row := range n.rows {
		rounded.Rows[row.id], sum = ticks[i]/perValue, sum+ticks[i]
	}
	rounded.Sum, rounded.Bound = sum/perValue, sum/perValue
	if p.scale.Exact {
		grain := float64(p.grain >> p.shift)
		rounded.Bound = p.scale.Value(math.Ceil(sum/math.Pow10(decimals-own)/grain) * grain)
	}
	return rounded
}

// room returns how many ticks a row's price can rise and stay fair.
func (n *node) room(row int, ticks []float64, tick, nudge float64) float64 {
	room := math.Inf(1)
	for _, c := range n.columns {
		paid, reached := 0.0, false
		for _, e := range n.column(c) {
			if paid, reached = paid+ticks[e.row], reached || int(e.row) == row; reached {
				room = min(room, math.Floor(float64(e.cost&^barred)/tick+nudge)-paid)
			}
		}
	}
	return max(room, 0)
}
