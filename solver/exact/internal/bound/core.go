package bound

import (
	"slices"

	"dsmw/solver"
	"dsmw/solver/exact/internal/node"
)

// The core has a fixed point of its own, coarser than the search's, as it only steers.
const (
	// scaledBits is the size of the most that a cover may add to the node's floors.
	scaledBits = 28
	maxScaled  = 1 << scaledBits
	// prefixBits are the low bits of a key, which hold its level's prefix.
	prefixBits = 16
	prefixMask = 1<<prefixBits - 1
	blockSize  = 4
)

// A row's slot and a prefix each fit in prefixBits.
const _ = uint16(solver.MaxSide)

// A core is the part of a node that matters while the prices move little, so that the
// ascent need not scan the rest (Caprara, Fischetti and Toth, 1999). It has the low levels
// of each column, up to the last of small reduced cost. Most of a search's time goes
// into scanning the core, so it is laid out for that.
//
// Each price has a slot: first those of the rows, then those of the counts, and then their multiples.
type core struct {
	shift   int // A scaled value is a cost × 2^shift.
	size    int // in work
	columns []coreColumn
	blocks  []block

	rows      int
	needs     []need
	multiples []multiple

	// Prices are scaled, and shifted by prefixBits as the keys are. As trial has
	// room for any uint16, the scan needs no bounds check.
	best     []int64
	trial    *[1 << prefixBits]int64
	trialSum int64

	subgradient []int32
	counts      *[1 << prefixBits]int32 // how many columns cover each slot in the latest relaxed solution
	elapsed     float64                 // the sum of the relaxed solutions' weights, in the node's primal unit

	layout node.Layout
}

type coreColumn struct {
	blocks  []block
	entries []node.Entry // the node's
	prefix  int          // of the blocks' entries, in the latest relaxed solution
	since   float64      // the value of elapsed when the column came to that prefix
}

// A block holds consecutive entries of a column. A key is the scaled cost above the
// prefix, so one comparison finds both the least net cost and its level.
type block struct {
	keys    [blockSize]int64
	slots   [blockSize]uint16
	origins [blockSize]uint16 // the node's entries that have those levels
}

// A need is that of a count.
type need struct {
	need, reached int32 // in the latest relaxed solution
	// scale shortens its steps, as a count swings more widely than a row.
	scale int64
	// lastMultiple is where its list of them starts, from 1.
	lastMultiple int32
}

// A multiple stands in a column for a step whose amount is not 1.
type multiple struct{ count, amount, previous int32 }

func (c *core) scaled(value node.Cost) int64 {
	return value << max(c.shift, 0) >> max(-c.shift, 0)
}

func (c *core) unscaled(value int64) node.Cost {
	value = max(-maxScaled, min(value, maxScaled))
	return value << max(-c.shift, 0) >> max(c.shift, 0)
}

// relax solves the Lagrangian relaxation of the core at the trial prices, and returns
// its value above the node's floors, scaled.
func (c *core) relax() int64 {
	bound := c.trialSum
	for i := range c.columns {
		column := &c.columns[i]
		least := leastKey(column.blocks, c.trial)
		bound += least >> prefixBits
		if prefix := int(least & prefixMask); prefix != column.prefix {
			c.moveTo(column, prefix)
		}
	}
	for i := range c.needs {
		c.needs[i].reached = c.counts[uint16(c.rows+i)]
	}
	for i, m := range c.multiples {
		c.needs[m.count].reached += m.amount * c.counts[uint16(len(c.best)+i)]
	}
	return bound
}

// leastKey returns the least of (key − the prices covered) over a column's levels and its floor.
func leastKey(blocks []block, prices *[1 << prefixBits]int64) (least int64) {
	var paid int64
	for i := range blocks {
		b := &blocks[i]
		paid0 := paid + prices[b.slots[0]]
		paid1 := paid0 + prices[b.slots[1]]
		paid2 := paid1 + prices[b.slots[2]]
		paid = paid2 + prices[b.slots[3]]
		least = min(least, min(min(b.keys[0]-paid0, b.keys[1]-paid1), min(b.keys[2]-paid2, b.keys[3]-paid)))
	}
	return least
}

// moveTo changes a column's level in the relaxed solution. The level that it leaves
// gains the primal value of the steps that it stood there.
func (c *core) moveTo(column *coreColumn, prefix int) {
	blocks, counts := column.blocks, c.counts
	if last := uint(column.prefix - 1); column.prefix > 0 {
		column.entries[blocks[last/blockSize].origins[last%blockSize]].Primal += float32(c.elapsed - column.since)
	}
	change := int32(1)
	if prefix < column.prefix {
		change = -1
	}
	for k, end := uint(min(prefix, column.prefix)), uint(max(prefix, column.prefix)); k < end; k++ {
		counts[blocks[k/blockSize].slots[k%blockSize]] += change
	}
	column.prefix = prefix
	column.since = c.elapsed
}

// accept makes the trial prices the best.
func (c *core) accept() { copy(c.best, c.trial[:]) }

// store gives the node the best prices, the subgradient and the primal values.
func (c *core) store(n *node.Node) {
	for i := range c.columns {
		c.moveTo(&c.columns[i], c.columns[i].prefix)
	}
	room := node.Cost(maxPriceSum)
	for row := range c.rows {
		price := min(c.unscaled(c.best[row]>>prefixBits), room)
		room -= price
		n.Rows[row].Price = price
		n.Rows[row].Subgradient = c.subgradient[row]
	}
	if n.Counts == nil {
		return
	}
	n.CountRows = slices.Clone(n.CountRows)
	for i := len(c.needs); i < len(n.CountRows); i++ {
		n.CountRows[i].Price = 0
	}
	for i := range c.needs {
		slot, reach := c.rows+i, node.Cost(n.Counts.List[i].Reach)
		price := min(c.unscaled(c.best[slot]>>prefixBits), room/reach)
		room -= price * reach
		n.CountRows[i].Price = price
		n.CountRows[i].Subgradient = c.subgradient[slot]
	}
}
