package exact

import "sync"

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

	bound     cost    // no cover in this node costs less
	stepSize  float64 // of the subgradient ascent, relative to the gap
	depth     int
	proofNode *proofNode // if a proof is recorded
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

// spareNodes are shared by all threads, as nodes move between them.
var spareNodes = sync.Pool{New: func() any { return &node{} }}

// newNode returns a node to overwrite. It may hold an old node's buffers and values.
func newNode() *node { return spareNodes.Get().(*node) }

func recycle(n *node) {
	n.floors = nil
	n.proofNode = nil
	spareNodes.Put(n)
}

// resize sets a buffer's length, and keeps its contents only if it has the room.
func resize[T any](buffer *[]T, length int) []T {
	if cap(*buffer) < length {
		*buffer = make([]T, length)
	}
	*buffer = (*buffer)[:length]
	return *buffer
}
