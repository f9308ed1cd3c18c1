package exact

import "math/rand/v2"

const siftedLevelsPerRow = 6

// A shortlist is small, so its tries can be long and careful.
var siftingTries = tries{effort: &carefulEffort, passes: 2000, maxAgreement: 1}

// isWide reports whether a shortlist would leave out most of a node's columns.
func (n *node) isWide() bool {
	return len(n.columns) > 2*siftedLevelsPerRow*len(n.rows)
}

// sift solves the core problem of a wide matrix, as Caprara, Fischetti and Toth (1999) do
// for railway crews. Nearly all of such a matrix's columns are of no use, but the gap is
// too large for fixing to show that. So it takes a shortlist, moves the prices on that
// alone, makes greedy covers from them, and searches neighbourhoods of the incumbent there.
func (s *search) sift(root *node, random *rand.PCG, workLimit int) {
	short := s.shortlist(root, siftedLevelsPerRow, s.incumbent.levels)
	if short == nil {
		return
	}
	defer recycle(short)
	if s.settle(short, &rootEffort, workLimit) {
		s.searchNeighbourhoods(short, &siftingTries, random, workLimit)
	}
}
