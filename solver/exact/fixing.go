package exact

// fixByReducedCost is reduced-cost fixing. A level's reduced cost is its (cost − the
// prices covered), less the least such value in its column. A cover that takes the
// level costs at least L(λ) plus that. So the level is excluded if its reduced cost
// exceeds gap, which must be the cutoff less L(λ) at these prices, and not negative.
// If that rules out a column's floor, the column is forced to rise.
//
// It reports whether presolve now has something to remove. It takes O(entries).
func (s *search) fixByReducedCost(n *node, prices []cost, gap cost) (shrinks bool) {
	s.work += fixingPasses * len(n.entries)
	for i := range n.columns {
		c := &n.columns[i]
		entries := n.column(*c)
		least, _ := bestLevel(entries, prices)
		limit := least + gap
		var paid cost
		lastAllowed := 0
		for k := range entries {
			paid += prices[entries[k].row]
			if entries[k].cost-paid > limit {
				entries[k].cost |= excluded
			} else {
				lastAllowed = k + 1
			}
		}
		if lastAllowed < len(entries) {
			c.to = c.from + int32(lastAllowed)
			shrinks = true
		}
		if limit < 0 { // the floor costs nothing and covers no price
			c.forced = 1
			shrinks = true
		}
	}
	return shrinks
}
