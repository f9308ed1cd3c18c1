package exact

// A split divides a node in two: a column covers at least a prefix, or less than that.
type split struct {
	column int
	prefix int32
}

// splitBias moves a split from the mean level toward the higher ones, where the
// side that reaches it covers more rows and is soon settled.
const splitBias = 0.6

// chooseSplit is the branching rule. It reads a column's primal values as the
// distribution of its level X, and takes the column where X has the largest variance.
// It splits at the first allowed level from
//
//	E[X] + splitBias × (E[X²]/E[X] − E[X])
//
// If no level has a primal value, it splits the first column that can rise, at its top.
// The node must have one. It takes O(entries).
//
// Each float64(…) around a product forbids a fused multiply-add, which only some
// processors have, and which would make the picks depend on the machine.
func (s *search) chooseSplit(n *node) split {
	s.work += len(n.entries)
	var best split
	largestVariance := -1.0
	for i, c := range n.columns {
		entries := n.column(c)
		if best.prefix == 0 {
			best = split{column: i, prefix: int32(len(entries))}
		}
		var mean, meanSquare float64
		for _, e := range entries {
			if e.primal > 0 && e.cost < excluded {
				weighted := float64(float64(e.primal) * float64(e.cost))
				mean += weighted
				meanSquare += float64(weighted * float64(e.cost))
			}
		}
		mean /= n.primalUnit
		meanSquare /= n.primalUnit
		variance := meanSquare - float64(mean*mean)
		if variance > largestVariance && mean > 0 {
			largestVariance = variance
			height := mean + float64(splitBias*(meanSquare/mean-mean))
			best = split{column: i, prefix: firstLevelFrom(entries, height)}
		}
	}
	return best
}

// firstLevelFrom returns the lowest allowed level that reaches height, or else the top one.
func firstLevelFrom(entries []entry, height float64) (prefix int32) {
	for k, e := range entries {
		if e.cost < excluded && float64(e.cost) >= height {
			return int32(k + 1)
		}
	}
	return int32(len(entries))
}

// branch returns the two children of n, presolved: the one that stays below the split,
// and the one that reaches it. Either is nil if it is infeasible. It uses n up.
func (s *search) branch(n *node, at split) (below, above *node) {
	c := &n.columns[at.column]
	height := c.floor + heightOf(n.column(*c), at.prefix)
	belowProof, aboveProof := s.recorder.split(n, c.id, height)

	c.forced = at.prefix
	n.proofNode = aboveProof
	path := n.path
	n.path = &decision{level{c.id, height}, true, path}
	above = s.presolved(n)

	c.forced = 0
	c.to = c.from + at.prefix - 1
	n.proofNode = belowProof
	n.path = &decision{level{c.id, height}, false, path}
	below = n
	if !s.presolve(below, n) {
		recycle(below)
		below = nil
	}
	return below, above
}
