package heuristic

import (
	"math/rand/v2"

	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/search"
)

// tries says how a neighbourhood search goes about each of its tries.
type tries struct {
	effort *search.Effort
	// A try searches for as long as so many passes over the root would take.
	passes int
	// Each column draws the share of the relaxed solutions that must agree with it, from
	// 0 to maxAgreement. Above 1, some columns are left wholly free.
	maxAgreement float64
}

var rootTries = tries{effort: &search.BriskEffort, passes: 125, maxAgreement: 1.3}

// RINS is the relaxation induced neighbourhood search of Danna, Rothberg and Le Pape (2005).
type RINS struct{ search.Stateless }

// Promise leaves a wide root to [Sifting].
func (RINS) Promise(root *node.Node, _ node.Cover) float64 { return oneIf(!isWide(root)) }

// Run makes tries until it has had its allowance.
func (RINS) Run(s *search.Search, t *search.Task) {
	searchNeighbourhoods(s, t.Root, &rootTries, t.Random(), s.Work+t.Allowance)
}

// searchNeighbourhoods searches around the incumbent. Each try forces a part of the
// incumbent that the root's primal values agree with, and searches the rest briefly.
func searchNeighbourhoods(s *search.Search, root *node.Node, tries *tries, random *rand.PCG, workLimit int) {
	for s.Within(workLimit) {
		if n := agreedPart(s, root, tries.maxAgreement, random); n != nil {
			dive(s, n, tries.effort, s.Work+tries.passes*len(root.Entries))
		}
	}
}

// agreedPart returns a copy of the root, or nil if that is infeasible. In the copy each
// column is forced to the highest level that is not above the incumbent's, and that a
// drawn share of the relaxed solutions reached.
func agreedPart(s *search.Search, root *node.Node, maxAgreement float64, random *rand.PCG) *node.Node {
	view := s.Presolver.View(root)
	for _, l := range s.Incumbent.Levels {
		c := view.ColumnOf(l.Col)
		if c == nil {
			continue
		}
		entries := view.Column(*c)
		agreed := node.LikelyPrefix(entries, float32(maxAgreement*fraction(random)))
		prefix := min(agreed, c.PrefixAt(view, l.Height))
		c.Forced = max(c.Forced, node.AllowedWithin(entries, prefix))
	}
	return s.Presolver.Presolved(view)
}

// dive searches a neighbourhood without the root's cuts, which there cost more than they help.
func dive(s *search.Search, n *node.Node, effort *search.Effort, workLimit int) (finished bool) {
	n.DropCounts()
	return s.Dive(n, effort, workLimit)
}
