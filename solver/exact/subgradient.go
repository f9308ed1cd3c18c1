package exact

// The prices move by the volume algorithm of Barahona and Anbil: a subgradient
// method whose direction is a running average, and which only leaves a point
// for a better one. The pace grows after a step that helps, and shrinks otherwise.
const (
	firstPace = 0.3
	minPace   = 1e-6
	maxPace   = 2.0
	speedUp   = 1.5
	slowDown  = 0.85
)

const (
	// The newest relaxed solution has a weight of 1/2^blendBits in the averages.
	blendBits = 4
	blend     = 1.0 / (1 << blendBits)
	// Needs are whole numbers so that the loops over rows compile without branches.
	needBits = 16
	// A row counts as covered at most so often, or a few would rule the direction.
	mostCovers = 8
	// maxPriceSum keeps every sum of prices far below barred.
	maxPriceSum = 1 << 59
)

// setFirstPrices gives each row the least cost per row of a level that covers it.
func (n *node) setFirstPrices() {
	n.pace = firstPace
	for i := range n.rows {
		n.rows[i].price, n.rows[i].need = barred, 1<<needBits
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
	// The shares fade at each step. Growing the newest one's weight instead saves a pass.
	weight, norm := 1.0, n.norm()
	for step := 0; step < steps && bound <= s.cutoff; step++ {
		n.stepPrices(prices, n.pace*float64(s.best.cost-max(bound, 0))/norm)
		trial := s.relax(n, prices)
		if trial > bound {
			for i := range n.rows {
				n.rows[i].price = prices[i]
			}
		}
		weight /= 1 - blend
		var agrees bool
		agrees, norm = s.average(n, float32(blend*weight))
		if trial <= bound {
			n.pace = max(n.pace*slowDown, minPace)
		} else if bound = trial; agrees {
			n.pace = min(n.pace*speedUp, maxPace)
		}
	}
	for i := range n.entries {
		n.entries[i].share /= float32(weight)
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

// direction is the row's need, unless that would push a price of 0 down.
func (r *openRow) direction() int64 {
	need := int64(r.need)
	if r.price == 0 {
		need &^= need >> 63
	}
	return need
}

func (n *node) norm() float64 {
	var squares int64
	for i := range n.rows {
		squares += n.rows[i].direction() * n.rows[i].direction()
	}
	return normOf(squares)
}

// normOf scales a sum of squared directions, and keeps a step from overflowing.
func normOf(squares int64) float64 { return float64(max(squares>>needBits, 1<<needBits/16)) }

// stepPrices writes the node's prices, moved along its needs.
func (n *node) stepPrices(prices []cost, length float64) {
	room := cost(maxPriceSum)
	for i, row := range n.rows {
		price := row.price + cost(length*float64(row.need))
		price = min(price&^(price>>63), room)
		prices[i], room = price, room-price
	}
}

// average blends the relaxed solution into the needs and shares. It returns
// whether that solution's needs point the way of the earlier ones, and the new norm.
func (s *search) average(n *node, share float32) (agrees bool, norm float64) {
	counts := s.coverCounts(n, s.stops)
	for i, stop := range s.stops {
		if stop > 0 {
			n.entries[n.columns[i].from+stop-1].share += share
		}
	}
	var product, squares int64
	for i, count := range counts {
		row, need := &n.rows[i], 1-min(count, mostCovers)
		product += int64(need) * row.direction()
		row.need += (need<<needBits - row.need) >> blendBits
		squares += row.direction() * row.direction()
	}
	return product >= 0, normOf(squares)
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
