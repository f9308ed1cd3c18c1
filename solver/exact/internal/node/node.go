// Package node holds what is left of the problem at a point in the search, and the ways
// to shrink, split, park and carry it.
package node

import (
	"sort"

	"dsmw/solver/exact/internal/record"
)

// A Node has the rows that are still open, and for each column the levels still allowed
// above its floor. The floor is the level that the column is known to reach.
//
// A column's entries rise, so a level covers a prefix of them. The code names a
// level by the length of that prefix: 0 is the floor, and k is the level of entry
// k−1. A solution is a prefix for each column.
type Node struct {
	Rows    []Row
	Columns []Column
	Entries []Entry // column by column
	room    int     // the bytes that its buffers were made for, or 0 if it is parked
	Heritage
}

// A Heritage is what a node hands on to the smaller nodes that are made of it.
type Heritage struct {
	Floors    *Floor // every raise of a floor so far, the newest first
	FixedCost Cost   // the sum of the columns' floors, less Slack
	// Slack is by how much the covers of solved parts cost more than is proved of them.
	// It is 0 unless sums are rounded.
	Slack Cost
	// Counts is nil if there are none. CountRows has their prices, with IDs that rise.
	// It is shared too, so it is replaced and never changed.
	Counts    *Counts
	CountRows []Row

	Bound  Cost           // no cover in this node costs less
	Path   *Decision      // the splits that lead here, the newest first
	Record *record.Record // if a proof is recorded
	// Detachments is how often solved parts have been taken off since the root.
	Detachments int
	// IsDivided says that it falls into parts, of which more than one is hard.
	IsDivided bool
	// IsSolid says that it or an ancestor has been found to have no hinge.
	IsSolid bool

	StepSize   float64 // of the subgradient ascent, relative to the gap
	PrimalUnit float64 // the primal value of a level that every relaxed solution chose
	// IsLinear says that the prices and the primal values are the simplex method's.
	IsLinear bool
}

// A Floor is a link in a list that nodes share with their ancestors.
type Floor struct {
	Level
	Next *Floor
}

// A Row is open: no floor covers it.
type Row struct {
	Price Cost
	ID    int32 // in the matrix
	// Subgradient is 1 less the number of columns that cover the row, averaged over
	// the recent relaxed solutions, in the ascent's fixed point.
	Subgradient int32
}

// A Column can still rise.
type Column struct {
	ID       int32 // in the matrix
	From, To int32 // its entries
	// Forced is a prefix that the column must cover. The next presolve makes it the floor.
	Forced int32
	Core   int32 // the prefix that the ascent looks at
	Floor  Cost
}

// An Entry is an open row in a column.
type Entry struct {
	Cost Cost  // above the floor, with the bit Excluded set if this is no allowed level
	Row  int32 // in the node
	// Primal is the primal value of the entry's level: its share in the linear program's
	// solution, or in the recent relaxed solutions.
	Primal float32
}

// Excluded is the bit in an entry's cost that says that the column may not stop
// there, though it may go higher. It makes the cost infinite, so a scan for the
// least passes the entry without a test.
const Excluded = Infinity

// Column returns a column's entries.
func (n *Node) Column(c Column) []Entry { return n.Entries[c.From:c.To] }

// HeightOf returns how far above its floor a column rises to cover a prefix.
func HeightOf(entries []Entry, prefix int32) Cost {
	if prefix == 0 {
		return 0
	}
	return entries[prefix-1].Cost &^ Excluded
}

// FloorLevels lists the floors.
func (h *Heritage) FloorLevels() (levels []Level) {
	for f := h.Floors; f != nil; f = f.Next {
		levels = append(levels, f.Level)
	}
	return levels
}

// floorOf returns the floor of a column of the matrix.
func (n *Node) floorOf(col int32) (height Cost) {
	for f := n.Floors; f != nil; f = f.Next {
		if f.Col == col {
			height = max(height, f.Height)
		}
	}
	return height
}

// IndexOf returns where the node has a column of the matrix, or −1 if it cannot rise.
func (n *Node) IndexOf(col int32) int {
	i := sort.Search(len(n.Columns), func(i int) bool { return n.Columns[i].ID >= col })
	if i == len(n.Columns) || n.Columns[i].ID != col {
		return -1
	}
	return i
}

// ColumnOf returns a column of the matrix, or nil if it cannot rise.
func (n *Node) ColumnOf(col int32) *Column {
	if i := n.IndexOf(col); i >= 0 {
		return &n.Columns[i]
	}
	return nil
}

// PrefixUnder returns how many entries are under a height.
func PrefixUnder(entries []Entry, height Cost) int32 {
	low, high := 0, len(entries)
	for low < high {
		if middle := (low + high) / 2; entries[middle].Cost&^Excluded < height {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return int32(low)
}

// PrefixAt returns the highest level of a column that is allowed and not above a height.
func (c *Column) PrefixAt(n *Node, height Cost) int32 {
	entries := n.Column(*c)
	return AllowedWithin(entries, PrefixUnder(entries, height-c.Floor+1))
}

// AllowedWithin returns the highest allowed level that is not above a prefix.
func AllowedWithin(entries []Entry, prefix int32) int32 {
	for prefix > 0 && entries[prefix-1].Cost >= Excluded {
		prefix--
	}
	return prefix
}

// LikelyPrefix returns the highest level whose primal value, with those above it, reaches a share.
func LikelyPrefix(entries []Entry, share float32) int32 {
	var reached float32
	for k := len(entries) - 1; k >= 0; k-- {
		reached += entries[k].Primal
		if reached >= share {
			return int32(k + 1)
		}
	}
	return 0
}

// NormalizePrimal makes 1 the unit of the node's primal values.
func (n *Node) NormalizePrimal() {
	const negligible = 1e-6 // Subnormal numbers would be slow.
	unit := float32(n.PrimalUnit)
	for i := range n.Entries {
		e := &n.Entries[i]
		e.Primal /= unit
		if e.Primal < negligible {
			e.Primal = 0
		}
	}
	n.PrimalUnit = 1
}
