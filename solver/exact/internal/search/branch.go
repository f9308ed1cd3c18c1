package search

import (
	"dsmw/solver/exact/internal/node"
	"dsmw/solver/internal/buffer"
	"dsmw/solver/proof"
)

// A split divides a node in two: a column covers at least a prefix, or less than that.
type split struct {
	column int
	prefix int32
}

// splitBias moves a split from the mean level toward the higher ones, where the
// side that reaches it covers more rows and is soon settled.
const splitBias = 0.6

const (
	// A hinge is worth a split if it cuts off this share of the rows, and so many.
	hingeShare   = 0.2
	minHingeRows = 10
	// A node with more entries for each row has none, as a rule.
	maxHingeEntries = 30
	// Under a node that had none, only one in so many is searched for one.
	hingeEvery = 32
)

// splitAtHinge returns a split that makes both sides fall apart, or brings them closer to
// that. Their parts' trees then add up, where they would have multiplied.
func (s *Search) splitAtHinge(n *node.Node) (at split, exists bool) {
	isDue := !n.IsSolid || s.Nodes%hingeEvery == 0
	if !isDue || len(n.Rows) < 2*minHingeRows || len(n.Entries) > maxHingeEntries*len(n.Rows) {
		return at, false
	}
	column, cutOff := s.hinges.Find(n)
	if n.IsSolid = float64(cutOff) < max(hingeShare*float64(len(n.Rows)), minHingeRows); n.IsSolid {
		return at, false
	}
	entries := n.Column(n.Columns[column])
	middle := node.HeightOf(entries, int32(len(entries)+1)/2)
	return split{column, firstLevelFrom(entries, float64(middle))}, true
}

// chooseSplit is the branching rule. It reads a column's primal values as the distribution
// of its level X, and would split it at the first allowed level from
//
//	E[X] + splitBias × (E[X²]/E[X] − E[X])
//
// It takes the column with the largest product of the variance of X and the scarcity of the
// rows under that level. Those rows lose a column on one side, and go on the other.
//
// If no level has a primal value, it splits the first column that can rise, at its top.
// The node must have one. It takes O(entries).
func (s *Search) chooseSplit(n *node.Node) split {
	s.Work += 2 * len(n.Entries)
	scarcities := s.scarcitiesOf(n)
	var best split
	bestScore := -1.0
	for i, c := range n.Columns {
		entries := n.Column(c)
		if best.prefix == 0 {
			best = split{column: i, prefix: int32(len(entries))}
		}
		mean, meanSquare := moments(entries, n.PrimalUnit)
		if mean == 0 {
			continue
		}
		prefix := firstLevelFrom(entries, mean+float64(splitBias*(meanSquare/mean-mean)))
		var scarcity float32
		for _, e := range entries[:prefix] {
			scarcity += scarcities[e.Row]
		}
		if score := float64(scarcity) * max(meanSquare-float64(mean*mean), 0); score > bestScore {
			best, bestScore = split{i, prefix}, score
		}
	}
	return best
}

// scarcitiesOf returns, for each row, 1 over the number of its other columns. That counts
// double if there is only one other, as the split then forces it.
func (s *Search) scarcitiesOf(n *node.Node) []float32 {
	scarcities := buffer.Zeroed(&s.scarcities, len(n.Rows))
	for _, c := range n.Columns {
		for _, e := range n.Column(c) {
			scarcities[e.Row]++
		}
	}
	for row, size := range scarcities {
		scarcities[row] = 2
		if size > 2 {
			scarcities[row] = 1 / (size - 1)
		}
	}
	return scarcities
}

// moments returns E[X] and E[X²].
//
// Each float64(…) around a product forbids a fused multiply-add, which only some
// processors have, and which would make the picks depend on the machine.
func moments(entries []node.Entry, primalUnit float64) (mean, meanSquare float64) {
	for _, e := range entries {
		if e.Primal > 0 && e.Cost < node.Excluded {
			weighted := float64(float64(e.Primal) * float64(e.Cost))
			mean += weighted
			meanSquare += float64(weighted * float64(e.Cost))
		}
	}
	return mean / primalUnit, meanSquare / primalUnit
}

// firstLevelFrom returns the lowest allowed level that reaches height, or else the top one.
func firstLevelFrom(entries []node.Entry, height float64) (prefix int32) {
	for k, e := range entries {
		if e.Cost < node.Excluded && float64(e.Cost) >= height {
			return int32(k + 1)
		}
	}
	return int32(len(entries))
}

// branch returns the two children of n, presolved: the one that stays below the split,
// and the one that reaches it. Either is nil if it is infeasible. It uses n up.
func (s *Search) branch(n *node.Node, at split) (below, above *node.Node) {
	c := &n.Columns[at.column]
	height := c.Floor + node.HeightOf(n.Column(*c), at.prefix)
	level := node.Level{Col: c.ID, Height: height}
	belowProof, aboveProof := s.Recorder.Split(n.Record, proof.Split{Col: int(c.ID) + 1, Height: height, Bound: n.Bound})

	c.Forced = at.prefix
	n.Record = aboveProof
	path := n.Path
	n.Path = &node.Decision{Level: level, Reaches: true, Parent: path}
	above = s.Presolver.Presolved(n)

	c.Forced = 0
	c.To = c.From + at.prefix - 1
	n.Record = belowProof
	n.Path = &node.Decision{Level: level, Parent: path}
	below = n
	if !s.Presolver.Presolve(below) {
		below.Recycle()
		below = nil
	}
	return below, above
}
