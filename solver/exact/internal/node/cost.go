package node

import "dsmw/solver/internal/units"

// A Cost is a weight or a price in the search's fixed point.
type Cost = int64

const (
	// MaxCost is far above any first cover. Sums of many levels stop here, short of overflow.
	MaxCost Cost = 1 << 58
	// Infinity is above every cost and every sum of prices, with room to add them to it.
	Infinity Cost = 1 << 61
	// SignShift spreads an int64's sign over all its bits, so that x &^ (x >> SignShift)
	// is max(x, 0) without a branch.
	SignShift = 63
)

// A Level covers the rows whose entries in its column are at most its height.
type Level struct {
	Col    int32
	Height Cost
}

// A Cover is a list of levels that covers every row. Where it lists a column
// more than once, the highest level counts.
type Cover struct {
	Levels []Level
	Cost   Cost
}

// Granularity returns a cost of which every rise of a column is a multiple. It is itself a
// multiple of known, which must be such a cost.
func (n *Node) Granularity(known Cost) Cost {
	var divisor Cost
	for _, c := range n.Columns {
		for _, e := range n.Column(c) {
			if divisor = units.GCD(divisor, e.Cost&^Excluded); divisor == known {
				return known
			}
		}
	}
	return max(divisor, known)
}
