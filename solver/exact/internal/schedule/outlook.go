package schedule

import "dsmw/solver/exact/internal/node"

const (
	// A search is soon over if its bound would meet the cutoff within nearDoublings of its
	// work, and out of reach if that would take farDoublings.
	nearDoublings = 8
	farDoublings  = 20
	// Most searches end before matureWork, whatever their bound has done so far.
	matureWork = 3_000_000_000
)

// An outlook estimates how far a search is from its end. A tree grows exponentially with
// the gap that it has to close, so its bound gains about the same each time that its work
// doubles.
type outlook struct {
	// headways are how far the tree's bound was above that of the root without cuts, at the
	// last few doublings of its work. What better prices gain at the root says nothing of the
	// tree's pace. Cuts count, as they close the same gap as splits, and can stay ahead of them.
	headways  [3]node.Cost
	doublesAt int
	treeWork  int
}

// observe takes the headway after some more work on the tree.
func (o *outlook) observe(work int, headway node.Cost) {
	o.treeWork += work
	if o.treeWork >= o.doublesAt {
		o.headways = [...]node.Cost{headway, o.headways[0], o.headways[1]}
		o.doublesAt = 2 * o.treeWork
	}
}

// remoteness is 0 for a search that is young or will soon end, and rises to 1 for one that
// will be stopped first. There, good covers and a rising bound are all that the user gets.
// gap is what the tree has yet to close, and work all that the search has done.
func (o *outlook) remoteness(headway, gap node.Cost, work int) float64 {
	const doublingsAgo = 2.5 // on average, for the oldest of the headways
	gainPerDoubling := float64(headway-o.headways[2]) / doublingsAgo
	doublings := float64(gap) / max(gainPerDoubling, 1)
	remoteness := (doublings - nearDoublings) / (farDoublings - nearDoublings)
	return max(0, min(remoteness, float64(work)/matureWork, 1))
}
