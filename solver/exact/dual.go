package exact

import (
	"math"

	"dsmw/solver"
	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/search"
)

// Prices are fair: the prices of the rows that an entry covers never add up to
// more than the entry. A cover pays each at least once, so it weighs at least Sum.
// In the terms of linear programming, they are dual feasible.
type Prices struct {
	Rows []float64
	Sum  float64
	// Bound is Sum, rounded up to a weight that the entries can add up to.
	Bound float64
}

// Prices are rounded to ticks. A tick is 1 in the last decimal of a price.
const (
	// extraDecimals is how many more decimals than the entries a price may have.
	extraDecimals = 4
	// inexactDigits stands in for the entries' decimals where sums are not exact: the
	// coarsest tick lies about so many digits after the first digit of the weight.
	inexactDigits = 2
	// maxDecimals keeps a power of ten within float64. Past it, all prices stay 0.
	maxDecimals = 300
	// maxTicks keeps finer prices far from the limits of float64.
	maxTicks = 1e11
	// With more than maxRaisedRows rows, no price is raised again after rounding,
	// as that takes O(entries) for each row.
	maxRaisedRows = 100
	// A tick is not exact in binary. An exact entry is a whole number of ticks, which
	// adding tickNudge restores. Any other entry may lie a hair under a whole number,
	// and must then lose that tick, which widening the tick by tickMargin makes sure of.
	tickNudge  = 1e-3
	tickMargin = 1e-12
)

// FairPrices returns prices that anyone can check against the matrix by hand:
// close to the best there are, and with as few decimals as keep their bound.
func FairPrices(m *solver.Matrix) Prices {
	p := newProblem(m, firstCover(m, nil))
	s := search.New(nil, nil)
	defer s.Close()
	n := p.root(&s.Meter)
	prices := s.PricesOfWhole(n, p.goal())
	makeDualFeasible(n, prices)

	decimals, _ := m.Decimals()
	if !p.scale.Exact && p.upperBound > 0 {
		magnitude := int(math.Log10(max(p.upperBound, math.Pow10(-maxDecimals))))
		decimals = inexactDigits - magnitude
	}
	best := Prices{Rows: make([]float64, m.Rows())}
	for extra := 0; extra <= extraDecimals && decimals+extra <= maxDecimals; extra++ {
		if extra > 0 && p.upperBound*math.Pow10(decimals+extra) >= maxTicks {
			break
		}
		if rounded := p.roundPrices(n, prices, decimals+extra); rounded.Bound > best.Bound {
			best = rounded
		}
	}
	return best
}

// makeDualFeasible lowers the prices that each level covers until they no longer add
// up to more than the level. Their sum is then still at least L(λ) of the prices
// given. It takes O(entries).
func makeDualFeasible(n *node.Node, prices []node.Cost) {
	for _, c := range n.Columns {
		var paid node.Cost
		for _, e := range n.Column(c) {
			height := e.Cost &^ node.Excluded
			prices[e.Row] = min(prices[e.Row], height-paid)
			paid += prices[e.Row]
		}
	}
}

// roundPrices rounds dual feasible prices down to some decimals. If the rows are few,
// it then raises each price in turn by its slack.
func (p *problem) roundPrices(n *node.Node, prices []node.Cost, decimals int) Prices {
	entryDecimals, _ := p.m.Decimals()
	tick := math.Ldexp(math.Pow10(entryDecimals-decimals), p.shift) // in costs
	nudge := tickNudge
	if !p.scale.Exact {
		tick *= 1 + tickMargin
		nudge = 0
	}
	ticks := make([]float64, len(prices))
	for i, price := range prices {
		ticks[i] = math.Floor(float64(price) / tick)
	}
	if len(ticks) <= maxRaisedRows {
		for i := range ticks {
			ticks[i] += dualSlack(n, i, ticks, tick, nudge)
		}
	}

	ticksPerValue := math.Pow10(decimals)
	rounded := Prices{Rows: make([]float64, p.m.Rows())}
	sum := 0.0
	for i, row := range n.Rows {
		rounded.Rows[row.ID] = ticks[i] / ticksPerValue
		sum += ticks[i]
	}
	rounded.Sum = sum / ticksPerValue
	rounded.Bound = rounded.Sum
	if p.scale.Exact {
		sumInUnits := sum / math.Pow10(decimals-entryDecimals)
		granularity := float64(p.granularity >> p.shift)
		rounded.Bound = p.scale.Value(math.Ceil(sumInUnits/granularity) * granularity)
	}
	return rounded
}

// dualSlack returns by how many ticks a row's price can rise and stay dual feasible:
// the least of (level − the prices that it covers) over the levels that cover the row.
func dualSlack(n *node.Node, row int, ticks []float64, tick, nudge float64) float64 {
	slack := math.Inf(1)
	for _, c := range n.Columns {
		paid := 0.0
		coversRow := false
		for _, e := range n.Column(c) {
			paid += ticks[e.Row]
			coversRow = coversRow || int(e.Row) == row
			if coversRow {
				height := math.Floor(float64(e.Cost&^node.Excluded)/tick + nudge)
				slack = min(slack, height-paid)
			}
		}
	}
	return max(slack, 0)
}
