package exact

// The prices move by the volume algorithm of Barahona and Anbil: a subgradient
// method whose direction is a running average, and which only leaves a point
// for a better one.
const (
	firstPace = 0.1
	maxPace   = 2.0
	speedUp   = 1.3
	slowDown  = 0.85
	// blend is the weight of the newest relaxed solution in the averages.
	blend = 0.1
)

// maxPriceSum keeps every sum of prices far below barred.
const maxPriceSum = 1 << 59

// setFirstPrices gives each row the least cost per row of a level that covers it.
func (n *node) setFirstPrices() {
	n.pace = firstPace
	for i := range n.rows {
		n.rows[i].price, n.rows[i].need = barred, 1
	}
	for _, c := range n.columns {
		entries, least := n.column(c), barred
		for k := len(entries) - 1; k >= 0; k-- {
			if e := entries[k]; e.cost < barred && float64(e.cost) < float64(least)*float64(k+1) {
				least = e.cost / cost(k+1)
			}
			row := &n.rows[entries[k].row]
			row.price = min(row.price, least)
		}
	}
}

// climb takes some steps toward better prices, and returns the bound at the best.
func (s *search) climb(n *node, steps int) cost {
	prices := s.pricesOf(n)
	bound := s.relax(n, prices)
	// The shares fade by 1 − blend at each step. Growing the weight instead saves a pass.
	weight := 1.0
	for step := 0; step < steps && bound <= s.cutoff; step++ {
		n.stepPrices(prices, float64(s.best.cost-bound))
		trial := s.relax(n, prices)
		weight /= 1 - blend
		agreement := s.average(n, float32(blend*weight))
		if trial > bound {
			bound = trial
			for i := range n.rows {
				n.rows[i].price = prices[i]
			}
			if agreement >= 0 {
				n.pace = min(n.pace*speedUp, maxPace)
			}
		} else {
			n.pace = max(n.pace*slowDown, 1e-6)
		}
	}
	fade := float32(1 / weight)
	for i := range n.entries {
		n.entries[i].share *= fade
	}
	return bound
}

func (s *search) pricesOf(n *node) []cost {
	prices := resize(&s.prices, len(n.rows))
	for i := range n.rows {
		prices[i] = n.rows[i].price
	}
	return prices
}

// stepPrices writes the node's prices, moved along its needs.
// Each float64(…) around a product forbids a fused multiply-add, which only some
// processors have, and which would make the picks depend on the machine.
func (n *node) stepPrices(prices []cost, gap float64) {
	norm := 1e-9
	for i := range n.rows {
		if row := &n.rows[i]; row.need > 0 || row.price > 0 {
			norm += float64(row.need * row.need)
		}
	}
	length := n.pace * gap / norm
	room := float64(maxPriceSum)
	for i := range n.rows {
		price := float64(n.rows[i].price) + float64(length*n.rows[i].need)
		if price < 0 {
			price = 0
		} else if price > room {
			price = max(room, 0)
		}
		room -= price
		prices[i] = cost(price)
	}
}

// average blends the relaxed solution into the needs and shares. It returns the
// product of that solution's needs with the earlier ones.
func (s *search) average(n *node, share float32) (agreement float64) {
	counts := s.coverCounts(n, s.stops)
	for i, stop := range s.stops {
		if stop > 0 {
			n.entries[n.columns[i].from+stop-1].share += share
		}
	}
	for i := range n.rows {
		row, need := &n.rows[i], float64(1-counts[i])
		if row.price > 0 || row.need > 0 {
			agreement += float64(need * row.need)
		}
		row.need += float64(blend * (need - row.need))
	}
	return agreement
}

func (s *search) coverCounts(n *node, stops []int32) []int32 {
	counts := resize(&s.counts, len(n.rows))
	clear(counts)
	for i, stop := range stops {
		from := n.columns[i].from
		for _, e := range n.entries[from : from+stop] {
			counts[e.row]++
		}
	}
	return counts
}
