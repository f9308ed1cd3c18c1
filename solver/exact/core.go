package exact

import (
	"math/bits"

	"dsmw/solver"
)

// The core has a fixed point of its own, coarser than the search's, as it only steers.
const (
	// scaledBits is the size of the most that a cover may add to the node's floors.
	scaledBits = 28
	maxScaled  = 1 << scaledBits
	// prefixBits are the low bits of a key, which hold its level's prefix.
	prefixBits = 16
	prefixMask = 1<<prefixBits - 1
	// maxPriceSum keeps every sum of a node's prices far below infinity.
	maxPriceSum = 1 << 59
	blockSize   = 4
	// workPerColumn is what starting on a column counts for, in entries.
	workPerColumn = 6
)

// A row's index and a prefix each fit in prefixBits.
const _ = uint16(solver.MaxSide)

// A core holds the low levels of a node, up to the last of small reduced cost in each
// column. While the prices move little the relaxed solution stays among them, so the
// ascent need not scan the rest (Caprara, Fischetti and Toth, 1999). Most of a search's
// time goes into scanning the core, so it is laid out for that.
type core struct {
	shift   int // A scaled value is a cost × 2^shift.
	size    int // in work
	columns []coreColumn
	blocks  []block

	// Prices are scaled, and shifted by prefixBits as the keys are. As trial has
	// room for any uint16, the scan needs no bounds check.
	best     []int64
	trial    *[1 << prefixBits]int64
	trialSum int64

	subgradient []int32
	counts      []int32 // how many columns cover each row in the latest relaxed solution
	elapsed     float64 // the sum of the relaxed solutions' weights, in the node's primal unit
}

type coreColumn struct {
	blocks  []block
	entries []entry // the node's
	prefix  int     // in the latest relaxed solution
	since   float64 // the value of elapsed when the column came to that prefix
}

// A block holds consecutive entries of a column. A key is the scaled cost above the
// prefix, so one comparison finds both the least net cost and its level.
type block struct {
	keys [blockSize]int64
	rows [blockSize]uint16
}

func (c *core) scaled(value cost) int64 {
	return value << max(c.shift, 0) >> max(-c.shift, 0)
}

func (c *core) unscaled(value int64) cost {
	value = max(-maxScaled, min(value, maxScaled))
	return value << max(-c.shift, 0) >> max(c.shift, 0)
}

// load takes a node's core and prices. The node's floors must cost less than the incumbent.
func (c *core) load(n *node, incumbent cost) {
	budget := incumbent - n.fixedCost
	c.shift = scaledBits - 1 - bits.Len64(uint64(budget))
	c.elapsed = 0
	if c.trial == nil {
		c.trial = new([1 << prefixBits]int64)
	}
	resize(&c.best, len(n.rows))
	resize(&c.subgradient, len(n.rows))
	clear(resize(&c.counts, len(n.rows)))
	for i, row := range n.rows {
		c.best[i] = c.scaled(min(row.price, budget)) << prefixBits
		c.subgradient[i] = row.subgradient
	}

	count, columns := 0, 0
	for _, column := range n.columns {
		count += int(column.core+blockSize-1) / blockSize
		columns += int(min(column.core, 1))
	}
	free := resize(&c.blocks, count)
	c.columns = resize(&c.columns, columns)[:0]
	for _, column := range n.columns {
		if column.core > 0 {
			entries := n.entries[column.from:][:column.core]
			blocks := free[:(len(entries)+blockSize-1)/blockSize]
			free = free[len(blocks):]
			c.fill(blocks, entries, budget)
			c.columns = append(c.columns, coreColumn{blocks: blocks, entries: entries})
		}
	}
	c.size = blockSize*count + workPerColumn*len(c.columns)
}

// fill copies entries into blocks. A level that is excluded or past the budget gets an
// infinite key, as do the spare places of the last block.
func (c *core) fill(blocks []block, entries []entry, budget cost) {
	blocks[len(blocks)-1] = block{keys: [blockSize]int64{infinity, infinity, infinity, infinity}}
	up, down := uint(max(c.shift, 0))%64, uint(max(-c.shift, 0))%64
	for k, e := range entries {
		key := e.cost<<up>>down<<prefixBits | int64(k+1)
		if e.cost > budget {
			key = infinity
		}
		b := &blocks[uint(k)/blockSize]
		b.keys[uint(k)%blockSize] = key
		b.rows[uint(k)%blockSize] = uint16(e.row)
	}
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
	return bound
}

// leastKey returns the least of (key − the prices covered) over a column's levels and its floor.
func leastKey(blocks []block, prices *[1 << prefixBits]int64) (least int64) {
	var paid int64
	for i := range blocks {
		b := &blocks[i]
		paid0 := paid + prices[b.rows[0]]
		paid1 := paid0 + prices[b.rows[1]]
		paid2 := paid1 + prices[b.rows[2]]
		paid = paid2 + prices[b.rows[3]]
		least = min(least, min(min(b.keys[0]-paid0, b.keys[1]-paid1), min(b.keys[2]-paid2, b.keys[3]-paid)))
	}
	return least
}

// moveTo changes a column's level in the relaxed solution. The level that it leaves
// gains the primal value of the steps that it stood there.
func (c *core) moveTo(column *coreColumn, prefix int) {
	if column.prefix > 0 {
		column.entries[column.prefix-1].primal += float32(c.elapsed - column.since)
	}
	change := int32(1)
	if prefix < column.prefix {
		change = -1
	}
	counts := c.counts
	for _, e := range column.entries[min(prefix, column.prefix):max(prefix, column.prefix)] {
		counts[e.row] += change
	}
	column.prefix = prefix
	column.since = c.elapsed
}

// accept makes the trial prices the best.
func (c *core) accept() { copy(c.best, c.trial[:]) }

// store gives the node the best prices, the subgradient and the primal values.
func (c *core) store(n *node) {
	for i := range c.columns {
		c.moveTo(&c.columns[i], c.columns[i].prefix)
	}
	room := cost(maxPriceSum)
	for i := range n.rows {
		price := min(c.unscaled(c.best[i]>>prefixBits), room)
		room -= price
		n.rows[i].price = price
		n.rows[i].subgradient = c.subgradient[i]
	}
}
