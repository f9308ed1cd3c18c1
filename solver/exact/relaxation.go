package exact

import "dsmw/solver"

// cutoff returns the most that a cover may cost to count as better than best.
func cutoff(best, grain cost) cost {
	if grain > 0 {
		return best - grain
	}
	// The other half of the tolerance is for rounding, here and in the proof's checker.
	return best - 1 - cost(float64(best)*(solver.Tolerance/2))
}

// relax solves the node without its covering rule, with prices paid instead:
// each column takes the level at which (cost − prices under it) is least. It
// returns the bound that follows, and leaves in s.stops how many entries each
// column took. It takes O(entries).
func (s *search) relax(n *node, prices []cost) cost {
	s.work += len(n.entries) + 4*len(n.rows)
	bound := n.spent
	for _, price := range prices {
		bound += price
	}
	stops := resize(&s.stops, len(n.columns))
	for i, c := range n.columns {
		least, stop := bestLevel(n.column(c), prices)
		stops[i] = int32(stop)
		bound = max(bound+least, -barred) // keeps the sum from overflowing
	}
	return bound
}

// bestLevel is the inner loop. It takes four entries to a turn, because in Go's
// wasm each turn of a loop goes through a jump table.
func bestLevel(entries []entry, prices []cost) (least cost, stop int) {
	var paid cost
	i := 0
	for ; i+4 <= len(entries); i += 4 {
		e := (*[4]entry)(entries[i : i+4])
		paid0 := paid + prices[e[0].row]
		paid1 := paid0 + prices[e[1].row]
		paid2 := paid1 + prices[e[2].row]
		paid = paid2 + prices[e[3].row]
		if e[0].cost-paid0 < least {
			least, stop = e[0].cost-paid0, i+1
		}
		if e[1].cost-paid1 < least {
			least, stop = e[1].cost-paid1, i+2
		}
		if e[2].cost-paid2 < least {
			least, stop = e[2].cost-paid2, i+3
		}
		if e[3].cost-paid < least {
			least, stop = e[3].cost-paid, i+4
		}
	}
	for ; i < len(entries); i++ {
		if paid += prices[entries[i].row]; entries[i].cost-paid < least {
			least, stop = entries[i].cost-paid, i+1
		}
	}
	return least, stop
}

// trim bars each level that would by itself lift the bound past the cutoff, and
// raises a column whose floor would. slack is the cutoff less the bound at these
// prices. It returns how many entries the next compact should at least shed.
func (s *search) trim(n *node, prices []cost, slack cost) (shed int) {
	s.work += 2 * len(n.entries)
	for i := range n.columns {
		c := &n.columns[i]
		entries := n.column(*c)
		least, _ := bestLevel(entries, prices)
		var paid cost
		reached := 0
		for k := range entries {
			paid += prices[entries[k].row]
			if entries[k].cost-paid > least+slack {
				entries[k].cost |= barred
			} else {
				reached = k + 1
			}
		}
		shed += len(entries) - reached
		c.to = c.from + int32(reached)
		if 0 > least+slack {
			c.raise = 1
			shed += len(n.entries)
		}
	}
	return shed
}
