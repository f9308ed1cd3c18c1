package heuristic

import (
	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/search"
)

// A short list is quick to search, but may lack the lightest covers, and no one length
// suits all matrices. So each task draws its own between these.
const (
	leastSiftedPerRow = 4
	mostSiftedPerRow  = 12
)

// A shortlist is small, so its tries can be long and careful.
var siftingTries = tries{effort: &search.CarefulEffort, passes: 2000, maxAgreement: 1}

// isWide reports whether a node has more columns than a shortlist can hold.
func isWide(n *node.Node) bool {
	return len(n.Columns) > mostSiftedPerRow*len(n.Rows)
}

// Sifting solves the core problem of a wide matrix, as Caprara, Fischetti and Toth (1999) do
// for railway crews. Nearly all of such a matrix's columns are of no use, but the gap is
// too large for fixing to show that. So it takes a shortlist, moves the prices on that
// alone, makes greedy covers from them, and searches neighbourhoods of the incumbent there.
type Sifting struct{ search.Stateless }

// Promise is only for a wide root.
func (Sifting) Promise(root *node.Node, _ node.Cover) float64 { return oneIf(isWide(root)) }

// Run searches one shortlist.
func (Sifting) Run(s *search.Search, t *search.Task) {
	workLimit := s.Work + t.Allowance
	random := t.Random()
	levelsPerRow := leastSiftedPerRow + float64((mostSiftedPerRow-leastSiftedPerRow)*fraction(random))
	short := shortlist(s, t.Root, levelsPerRow, s.Incumbent.Levels)
	if short == nil {
		return
	}
	defer short.Recycle()
	if s.Settle(short, &search.RootEffort, workLimit) {
		searchNeighbourhoods(s, short, &siftingTries, random, workLimit)
	}
}

func oneIf(condition bool) float64 {
	if condition {
		return 1
	}
	return 0
}
