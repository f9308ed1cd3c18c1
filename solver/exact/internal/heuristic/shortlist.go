package heuristic

import (
	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/search"
)

// shortlist returns a copy of the root with only its most promising levels, and the levels
// to keep. It returns nil if nothing is left to choose. It takes O(entries).
func shortlist(s *search.Search, root *node.Node, levelsPerRow float64, keep []node.Level) *node.Node {
	n := root.Clone()
	ranks, last := s.Relaxation.Shortlist(n, levelsPerRow)
	for _, l := range keep {
		if c := n.ColumnOf(l.Col); c != nil {
			if prefix := c.PrefixAt(n, l.Height); prefix > 0 {
				ranks[c.From+prefix-1] = 0
			}
		}
	}
	for k, rank := range ranks {
		if rank > last {
			n.Entries[k].Cost |= node.Excluded
		}
	}
	if s.Presolver.Presolve(n) && len(n.Rows) > 0 && n.Bound <= s.Cutoff {
		return n.Trimmed()
	}
	n.Recycle()
	return nil
}
