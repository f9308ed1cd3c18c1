package bound

import (
	"dsmw/solver/exact/internal/node"
	"dsmw/solver/internal/work"
)

const fixingPasses = 2

// Fix is reduced-cost fixing. A level's reduced cost is its (cost − the
// prices covered), less the least such value in its column. A cover that takes the
// level costs at least L(λ) plus that. So the level is excluded if its reduced cost
// exceeds gap, which must be the cutoff less L(λ), and not negative. If that rules out
// a column's floor, the column is forced to rise. Each column's core then ends at its
// last level whose reduced cost is within width, or where it did if keepCore is set and
// that is higher.
//
// It must follow [Relaxation.Relax] at the node's prices. It returns how many entries are
// left, and whether a column is forced. It takes O(entries).
func (r *Relaxation) Fix(n *node.Node, gap, width node.Cost, keepCore bool) (size int, forces bool) {
	r.Work += fixingPasses*len(n.Entries) + work.PerColumn*len(n.Columns)
	width = min(gap, width)
	for i := range n.Columns {
		c := &n.Columns[i]
		least := r.least[i]
		allowed, core := excludeAbove(n.Column(*c), r.Prices, r.creditsOf(*c), least+gap, least+width)
		c.To = c.From + int32(allowed)
		if keepCore {
			core = max(core, min(int(c.Core), allowed))
		}
		c.Core = int32(core)
		size += allowed
		if least+gap < 0 { // the floor costs nothing and covers no price
			c.Forced = 1
			forces = true
		}
	}
	return size, forces
}

// excludeAbove excludes the levels whose net cost is above limit. It returns the
// longest prefixes whose net costs are within limit and within coreLimit.
func excludeAbove(entries []node.Entry, prices, credits []node.Cost, limit, coreLimit node.Cost) (allowed, core int) {
	var paid node.Cost
	for k := range entries {
		e := &entries[k]
		paid += prices[e.Row]
		if credits != nil {
			paid += credits[k]
		}
		net := e.Cost - paid
		e.Cost |= (limit - net) >> node.SignShift & node.Excluded
		if net <= limit {
			allowed = k + 1
		}
		if net <= coreLimit {
			core = k + 1
		}
	}
	return allowed, core
}
