package exact

import "sort"

// A node is what is left of the problem at a point in the search: the rows still
// open, and for each column the levels still allowed above its floor. The floor
// is the level that the column is known to reach.
//
// A column's entries rise, so a level covers a prefix of them. The code names a
// level by the length of that prefix: 0 is the floor, and k is the level of entry
// k−1. A solution is a prefix for each column.
type node struct {
	floors    *floor // every raise of a floor so far, the newest first
	fixedCost cost   // the sum of the columns' floors
	rows      []openRow
	columns   []column
	entries   []entry // column by column

	bound      cost       // no cover in this node costs less
	stepSize   float64    // of the subgradient ascent, relative to the gap
	primalUnit float64    // the primal value of a level that every relaxed solution chose
	path       *decision  // the splits that lead here, the newest first
	room       int        // the bytes that its buffers were made for, or 0 if it is parked
	proofNode  *proofNode // if a proof is recorded
}

// A floor is a link in a list that nodes share with their ancestors.
type floor struct {
	level
	next *floor
}

// An openRow is a row that no floor covers.
type openRow struct {
	price cost
	id    int32 // in the matrix
	// subgradient is 1 less the number of columns that cover the row, averaged over
	// the recent relaxed solutions, times 2^subgradientBits.
	subgradient int32
}

type column struct {
	id       int32 // in the matrix
	from, to int32 // its entries
	floor    cost
	// forced is a prefix that the column must cover. The next presolve makes it the floor.
	forced int32
	core   int32 // the prefix that the ascent looks at
}

type entry struct {
	cost cost  // above the floor, with the bit excluded set if this is no allowed level
	row  int32 // in the node
	// primal is the averaged primal value of the entry's level: the share of the
	// recent relaxed solutions that chose it.
	primal float32
}

// excluded is the bit in an entry's cost that says that the column may not stop
// there, though it may go higher. It makes the cost infinite, so a scan for the
// least passes the entry without a test.
const excluded = infinity

func (n *node) column(c column) []entry { return n.entries[c.from:c.to] }

// heightOf returns how far above its floor a column rises to cover a prefix.
func heightOf(entries []entry, prefix int32) cost {
	if prefix == 0 {
		return 0
	}
	return entries[prefix-1].cost &^ excluded
}

func (n *node) floorLevels() (levels []level) {
	for f := n.floors; f != nil; f = f.next {
		levels = append(levels, f.level)
	}
	return levels
}

// floorOf returns the floor of a column of the matrix.
func (n *node) floorOf(col int32) cost {
	for f := n.floors; f != nil; f = f.next {
		if f.col == col {
			return f.height
		}
	}
	return 0
}

// indexOf returns where the node has a column of the matrix, or −1 if it cannot rise.
func (n *node) indexOf(col int32) int {
	i := sort.Search(len(n.columns), func(i int) bool { return n.columns[i].id >= col })
	if i == len(n.columns) || n.columns[i].id != col {
		return -1
	}
	return i
}

func (n *node) columnOf(col int32) *column {
	if i := n.indexOf(col); i >= 0 {
		return &n.columns[i]
	}
	return nil
}

// prefixUnder returns how many entries are under a height.
func prefixUnder(entries []entry, height cost) int32 {
	return int32(sort.Search(len(entries), func(k int) bool { return entries[k].cost&^excluded >= height }))
}

// prefixAt returns the highest level of a column that is allowed and not above a height.
func (c *column) prefixAt(n *node, height cost) int32 {
	entries := n.column(*c)
	return allowedWithin(entries, prefixUnder(entries, height-c.floor+1))
}

// allowedWithin returns the highest allowed level that is not above a prefix.
func allowedWithin(entries []entry, prefix int32) int32 {
	for prefix > 0 && entries[prefix-1].cost >= excluded {
		prefix--
	}
	return prefix
}

// likelyPrefix returns the highest level that a share of the relaxed solutions reached.
func likelyPrefix(entries []entry, share float32) int32 {
	var reached float32
	for k := len(entries) - 1; k >= 0; k-- {
		reached += entries[k].primal
		if reached >= share {
			return int32(k + 1)
		}
	}
	return 0
}
