package proof

import (
	"math"
	"slices"
)

// fixByReducedCost applies one list of prices. A level's net cost is its height less
// the prices of the rows that it covers. A cover pays each row's price at least once,
// so it weighs at least the Lagrangian bound
//
//	Σ prices + Σ over the columns of the least net cost
//
// A level's reduced cost is its net cost less the least in its column. The level is
// excluded if the bound plus that passes the cutoff.
//
// Every column must have a level left. It reports whether the branch is closed, and
// takes O(entries).
func (d *domains) fixByReducedCost(prices []int64) (closed bool) {
	var bound int64
	for _, price := range prices {
		bound += price
	}
	eachNetCost := func(col int, visit func(l *level, net int64)) {
		column := d.reachable(col)
		var paid int64
		for k := range column {
			for _, row := range column[k].rows {
				paid += prices[row]
			}
			if !column[k].excluded {
				visit(&column[k], column[k].height-paid)
			}
		}
	}
	least := slices.Repeat([]int64{math.MaxInt64}, len(d.columns))
	for col := range d.columns {
		eachNetCost(col, func(_ *level, net int64) { least[col] = min(least[col], net) })
		bound += least[col]
		if bound < -maxPriceSum {
			return false // such prices show nothing, and going on could overflow
		}
	}
	for col := range d.columns {
		eachNetCost(col, func(l *level, net int64) {
			if reducedCost := net - least[col]; bound+reducedCost > d.cutoff {
				d.exclude(l)
			}
		})
	}
	return bound > d.cutoff
}
