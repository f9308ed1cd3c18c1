package exact

// fixByReducedCost is reduced-cost fixing. A level's reduced cost is its (cost − the
// prices covered), less the least such value in its column. A cover that takes the
// level costs at least L(λ) plus that. So the level is excluded if its reduced cost
// exceeds gap, which must be the cutoff less L(λ), and not negative. If that rules out
// a column's floor, the column is forced to rise. Each column's core then ends at its
// last level whose reduced cost is within width, or where it did if keepCore is set and
// that is higher.
//
// It must follow [search.relax] at the node's prices. It returns how many entries are
// left, and whether a column is forced. It takes O(entries).
func (s *search) fixByReducedCost(n *node, gap, width cost, keepCore bool) (size int, forces bool) {
	s.work += fixingPasses*len(n.entries) + workPerColumn*len(n.columns)
	width = min(gap, width)
	for i := range n.columns {
		c := &n.columns[i]
		least := s.leastNetCosts[i]
		allowed, core := excludeAbove(n.column(*c), s.prices, least+gap, least+width)
		c.to = c.from + int32(allowed)
		if keepCore {
			core = max(core, min(int(c.core), allowed))
		}
		c.core = int32(core)
		size += allowed
		if least+gap < 0 { // the floor costs nothing and covers no price
			c.forced = 1
			forces = true
		}
	}
	return size, forces
}

// excludeAbove excludes the levels whose net cost is above limit. It returns the
// longest prefixes whose net costs are within limit and within coreLimit.
func excludeAbove(entries []entry, prices []cost, limit, coreLimit cost) (allowed, core int) {
	var paid cost
	for k := range entries {
		e := &entries[k]
		paid += prices[e.row]
		net := e.cost - paid
		e.cost |= (limit - net) >> signShift & excluded
		if net <= limit {
			allowed = k + 1
		}
		if net <= coreLimit {
			core = k + 1
		}
	}
	return allowed, core
}
