package exact

// relax solves the Lagrangian relaxation of a node. The rule that every row be
// covered is dropped, and a column earns the price of each row that it covers, so
// each column takes the level at which (cost − those prices) is least.
//
// It returns L(λ), which is a lower bound for any prices ≥ 0, and leaves the relaxed
// solution in s.prefixes. The prices may add up to maxPriceSum. It takes O(entries).
func (s *search) relax(n *node) cost {
	s.work += relaxingPasses*len(n.entries) + workPerColumn*len(n.columns)
	prices := s.pricesOf(n)
	bound := n.fixedCost
	for _, price := range prices {
		bound += price
	}
	prefixes := resize(&s.prefixes, len(n.columns))
	leastNetCosts := resize(&s.leastNetCosts, len(n.columns))
	for i, c := range n.columns {
		least, prefix := bestLevel(n.column(c), prices)
		prefixes[i] = int32(prefix)
		leastNetCosts[i] = least
		bound = max(bound+least, -infinity) // keeps the sum from overflowing
	}
	return bound
}

// bestLevel returns the least of (cost − the prices covered) over a column's allowed
// levels and its floor, and the shortest prefix that has it.
//
// Each round calls it for every column. It is unrolled to four entries a turn, because in
// Go's wasm each turn of a loop goes through a jump table.
func bestLevel(entries []entry, prices []cost) (least cost, prefix int) {
	var paid cost
	i := 0
	for ; i+4 <= len(entries); i += 4 {
		e := (*[4]entry)(entries[i : i+4])
		paid0 := paid + prices[e[0].row]
		paid1 := paid0 + prices[e[1].row]
		paid2 := paid1 + prices[e[2].row]
		paid = paid2 + prices[e[3].row]
		if e[0].cost-paid0 < least {
			least, prefix = e[0].cost-paid0, i+1
		}
		if e[1].cost-paid1 < least {
			least, prefix = e[1].cost-paid1, i+2
		}
		if e[2].cost-paid2 < least {
			least, prefix = e[2].cost-paid2, i+3
		}
		if e[3].cost-paid < least {
			least, prefix = e[3].cost-paid, i+4
		}
	}
	for ; i < len(entries); i++ {
		paid += prices[entries[i].row]
		if entries[i].cost-paid < least {
			least, prefix = entries[i].cost-paid, i+1
		}
	}
	return least, prefix
}

// pricesOf copies a node's prices into a buffer, which the next call overwrites.
func (s *search) pricesOf(n *node) []cost {
	prices := resize(&s.prices, len(n.rows))
	for i := range n.rows {
		prices[i] = n.rows[i].price
	}
	return prices
}

// coverCounts returns how many columns cover each row in a solution.
func (s *search) coverCounts(n *node, prefixes []int32) []int32 {
	counts := resize(&s.counts, len(n.rows))
	clear(counts)
	for i, prefix := range prefixes {
		from := n.columns[i].from
		for _, e := range n.entries[from : from+prefix] {
			counts[e.row]++
		}
	}
	return counts
}
