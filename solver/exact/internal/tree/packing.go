package tree

import (
	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/search"
	"dsmw/solver/exact/internal/wire"
)

const (
	// The groups of one packing have at most so many columns, and those of the next groupGrowth times as many.
	firstGroupSize = 8
	groupGrowth    = 1.5
	// A packing ends after so many groups in a row that gain nothing.
	maxGroupMisses = 4
	// A group's search may take so many grains, which is about half a second.
	grainsPerGroup = 200
	// Packing is for roots with short rows, whose gap is at least this share of the incumbent.
	maxPackedRow = 8
	wideGap      = 0.1
)

// Packing bounds a root whose linear relaxation is far off. It cuts out tightly knit groups
// of columns, drops the rows that link a group to the rest, and solves each group exactly.
// No proof has a rule for that, so its bound prunes nothing, and does not count where a
// proof is asked for.
type Packing struct {
	// rest is the root less the groups so far, whose optima are in its fixed cost.
	rest   *node.Node
	bound  node.Cost // of the rest
	size   float64
	misses int
	isDone bool
}

// Promise ends with the first group that is too hard.
func (p *Packing) Promise(root *node.Node, incumbent node.Cover) float64 {
	if p.isDone || !hasWideGap(root, incumbent) || len(root.Entries) > maxPackedRow*len(root.Rows) {
		return 0
	}
	return 1
}

func hasWideGap(root *node.Node, incumbent node.Cover) bool {
	return float64(incumbent.Cost-root.Bound) > wideGap*float64(incumbent.Cost)
}

// Carry takes the rest along.
func (p *Packing) Carry(w *wire.Wire) {
	hasRest := p.rest != nil
	w.Flags(&p.isDone, &hasRest)
	w.Floats(&p.size)
	wire.Ints(w, &p.bound)
	wire.Ints(w, &p.misses)
	if hasRest {
		node.Carry(w, &p.rest)
	}
}

// Run tries one group after another.
func (p *Packing) Run(s *search.Search, t *search.Task) {
	for random := t.Random(); !p.isDone && s.Within(t.Allowance); {
		if p.rest == nil || len(p.rest.Rows) == 0 || p.misses == maxGroupMisses {
			p.restart(t.Root)
		}
		reachesIn, reachesOut, work := p.rest.Group(int(p.size), random.Uint64())
		s.Work += work
		p.try(s, reachesIn, reachesOut, s.Work+grainsPerGroup*t.Grain)
		t.Proved = max(t.Proved, p.bound)
	}
}

// restart begins a packing with larger groups.
func (p *Packing) restart(root *node.Node) {
	p.rest, p.bound, p.misses = root.Clone(), root.Bound, 0
	p.rest.DropCounts()
	p.isDone = int(p.size) >= len(root.Columns)
	p.size = max(p.size*groupGrowth, firstGroupSize)
	for _, c := range p.rest.Columns {
		node.JoinExcluded(p.rest.Column(c))
	}
}

// try takes a group off the rest if that raises the bound. Neither keeps a row that reaches the other.
func (p *Packing) try(s *search.Search, reachesIn, reachesOut []bool, workLimit int) {
	group, rest := withoutRows(s, p.rest, reachesOut), withoutRows(s, p.rest, reachesIn)
	least, isSolved := s.SolveAside(group, workLimit)
	rest.FixedCost, rest.Bound = least, least
	bound := s.BoundAside(rest.Clone(), workLimit)
	p.misses++
	p.isDone = p.isDone || !isSolved
	if bound > p.bound {
		p.rest, p.bound, p.misses = rest, bound, 0
	}
}

// withoutRows returns a copy of a node that lacks some of its rows.
func withoutRows(s *search.Search, n *node.Node, isNeedless []bool) *node.Node {
	n = n.Clone()
	n.Bound = n.FixedCost
	s.Presolver.Shrink(n, isNeedless)
	return n
}
