package exact

import "math/rand/v2"

// tries says how a neighbourhood search goes about each of its tries.
type tries struct {
	effort *effort
	// A try searches for as long as so many passes over the root would take.
	passes int
	// Each column draws the share of the relaxed solutions that must agree with it, from
	// 0 to maxAgreement. Above 1, some columns are left wholly free.
	maxAgreement float64
}

var rootTries = tries{effort: &briskEffort, passes: 125, maxAgreement: 1.3}

// searchNeighbourhoods is a large neighbourhood search around the incumbent, in the
// manner of RINS (Danna, Rothberg and Le Pape, 2005). Each try forces a part of the
// incumbent that the root's primal values agree with, and searches the rest briefly.
func (s *search) searchNeighbourhoods(root *node, tries *tries, random *rand.PCG, workLimit int) {
	for s.work < workLimit && s.goOn() {
		if n := s.agreedPart(root, tries.maxAgreement, random); n != nil {
			s.searchBriefly(n, tries.effort, s.work+tries.passes*len(root.entries))
		}
	}
}

// agreedPart returns a copy of the root, or nil if that is infeasible. In the copy each
// column is forced to the highest level that is not above the incumbent's, and that a
// drawn share of the relaxed solutions reached.
func (s *search) agreedPart(root *node, maxAgreement float64, random *rand.PCG) *node {
	view := s.view(root)
	for _, l := range s.incumbent.levels {
		c := view.columnOf(l.col)
		if c == nil {
			continue
		}
		entries := view.column(*c)
		agreed := likelyPrefix(entries, float32(maxAgreement*fraction(random)))
		prefix := min(agreed, c.prefixAt(view, l.height))
		c.forced = max(c.forced, allowedWithin(entries, prefix))
	}
	return s.presolved(view)
}

// searchBriefly searches a node depth first until s.work reaches workLimit, and reports
// whether it came to the end. It uses the node up.
func (s *search) searchBriefly(n *node, effort *effort, workLimit int) (finished bool) {
	open := []*node{n}
	for len(open) > 0 && s.work < workLimit && s.goOn() {
		s.expand(&open, effort)
		if len(open) > 1 && len(open)*open[0].bytes() > maxStackBytes {
			recycle(open[0]) // The search would hardly get back to it.
			open = open[1:]
		}
	}
	for _, n := range open {
		recycle(n)
	}
	return len(open) == 0
}
