package proof

import "math"

// fixByReducedCost applies one list of prices. A level's net cost is its height less
// the prices of the rows that it covers. A cover pays each row's price at least once,
// and a cut's as often as that needs, so it weighs at least the Lagrangian bound
//
//	Σ prices × needs + Σ over the columns of the least net cost
//
// A level's reduced cost is its net cost less the least in its column. The level is
// excluded if the bound plus that passes the cutoff.
//
// Every column must have a level left. It reports whether the branch is closed, and
// takes O(entries).
func (d *domains) fixByReducedCost(list []int64) (closed bool) {
	bound := d.offer(list, +1)
	defer d.offer(list, -1)
	least := make([]int64, len(d.openCols))
	for i, col := range d.openCols {
		least[i] = math.MaxInt64
		d.eachNetCost(col, func(_ *level, net int64) { least[i] = min(least[i], net) })
		bound += least[i]
		if bound < -maxPriceSum {
			return false // such prices show nothing, and going on could overflow
		}
	}
	for i, col := range d.openCols {
		d.eachNetCost(col, func(l *level, net int64) {
			if reducedCost := net - least[i]; bound+reducedCost > d.cutoff {
				d.exclude(l)
			}
		})
	}
	return bound > d.cutoff
}

// offer puts prices on the rows and the levels of the scope, or takes them off again if the
// sign is −1. It returns what the scope's columns are sure to earn.
func (d *domains) offer(list []int64, sign int64) (sum int64) {
	for ; len(list) > 0; list = list[2:] {
		index, price := int(list[0]-1), sign*list[1]
		switch {
		case index >= len(d.rows):
			sum += d.offerCut(d.cuts[index-len(d.rows)], price)
		case d.rows[index].scope == d.scope:
			d.rows[index].price += price
			sum += price
		}
	}
	return sum
}

// offerCut supposes that the columns outside the scope count all that they can.
func (d *domains) offerCut(c count, price int64) (earned int64) {
	need := c.need
	for _, s := range c.steps {
		switch col := int(s.col); {
		case d.colScopes[col] == d.scope:
			d.columns[col][s.level].credit += price * int64(s.amount)
		case int(s.level) < len(d.reachable(col)):
			need = max(need-int64(s.amount), 0)
		}
	}
	return price * need
}

func (d *domains) eachNetCost(col int, visit func(l *level, net int64)) {
	column := d.reachable(col)
	var paid int64
	for k := range column {
		l := &column[k]
		paid += l.credit
		for _, row := range l.rows {
			paid += d.rows[row].price
		}
		if !l.excluded {
			visit(l, l.height-paid)
		}
	}
}
