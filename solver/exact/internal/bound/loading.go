package bound

import (
	"math"
	"math/bits"

	"dsmw/solver/exact/internal/node"
	"dsmw/solver/internal/buffer"
	"dsmw/solver/internal/work"
)

const (
	// noSlot is that of a term for which none is left.
	noSlot = -1
	// scaleBits is the fixed point of a count's scale.
	scaleBits = 8
)

// load takes a node's core and prices, and returns the work. The node's floors must cost
// less than the incumbent.
func (c *core) load(n *node.Node, incumbent node.Cost) (work int) {
	budget := incumbent - n.FixedCost
	c.shift = scaledBits - 1 - bits.Len64(uint64(budget))
	c.elapsed = 0
	if c.trial == nil {
		c.trial, c.counts = new([1 << prefixBits]int64), new([1 << prefixBits]int32)
	}
	c.rows, c.best, c.subgradient = len(n.Rows), c.best[:0], c.subgradient[:0]
	for _, row := range n.Rows {
		c.addSlot(min(row.Price, budget), row.Subgradient)
	}
	work = c.layout.Load(n)
	c.loadCounts(n, budget)
	c.loadColumns(n, budget)
	clear(c.counts[:len(c.best)+len(c.multiples)])
	return work
}

func (c *core) addSlot(price node.Cost, subgradient int32) {
	c.best = append(c.best, c.scaled(price)<<prefixBits)
	c.subgradient = append(c.subgradient, subgradient)
}

// loadCounts takes as many as there are slots for. The others lose their prices.
func (c *core) loadCounts(n *node.Node, budget node.Cost) {
	c.needs, c.multiples = c.needs[:0], c.multiples[:0]
	for i, count := range n.CountRows[:min(len(n.CountRows), prefixMask-c.rows)] {
		left := c.layout.Needs[i]
		c.needs = append(c.needs, need{need: left, scale: int64(scaleOf(left) * (1 << scaleBits))})
		c.addSlot(min(count.Price, budget), count.Subgradient)
	}
}

// scaleOf returns the share of a count's shortfall that goes into its subgradient. A count that
// needs more swings more widely, so it is the need to the power −3/4.
func scaleOf(need int32) float64 {
	root := math.Sqrt(float64(max(need, -need, 1)))
	return 1 / (root * math.Sqrt(root))
}

// FirstSubgradient is for a new count, which the primal values miss by some shortfall.
func FirstSubgradient(need int32, shortfall float64) int32 {
	return int32(shortfall * scaleOf(need) * (1 << subgradientBits))
}

// slotOf returns that of a count's term, or noSlot if they have run out.
func (c *core) slotOf(t node.Term) int32 {
	const compared = 8 // A cut has few amounts, and a limit on demand has too many to search.
	if int(t.Count) >= len(c.needs) {
		return noSlot
	}
	if t.Amount == 1 {
		return int32(c.rows) + t.Count
	}
	last := &c.needs[t.Count].lastMultiple
	for at, tries := *last, 0; at > 0 && tries < compared; at, tries = c.multiples[at-1].previous, tries+1 {
		if c.multiples[at-1].amount == t.Amount {
			return int32(len(c.best)) + at - 1
		}
	}
	if len(c.best)+len(c.multiples) >= prefixMask {
		return noSlot
	}
	c.multiples = append(c.multiples, multiple{t.Count, t.Amount, *last})
	*last = int32(len(c.multiples))
	return int32(len(c.best)) + *last - 1
}

func (c *core) loadColumns(n *node.Node, budget node.Cost) {
	terms := c.layout.Terms
	count := len(terms)/blockSize + 1
	for _, column := range n.Columns {
		count += int(column.Core)/blockSize + 2*int(min(column.Core, 1))
	}
	free := buffer.Resize(&c.blocks, count)
	c.columns = c.columns[:0]
	for _, column := range n.Columns {
		if column.Core == 0 {
			continue
		}
		for len(terms) > 0 && terms[0].Entry < column.From {
			terms = terms[1:]
		}
		entries := n.Entries[column.From:][:column.Core]
		blocks := c.fill(free, entries, terms, column.From, budget)
		free = free[len(blocks):]
		c.columns = append(c.columns, coreColumn{blocks: blocks, entries: entries})
	}
	c.size = blockSize*(count-len(free)) + work.PerColumn*len(c.columns)
}

// fill copies a column's entries into some free blocks, each after the terms that it
// reaches, and returns the blocks that it has used. A level that is excluded or past the
// budget gets an infinite key, as do the terms and the spare places of the last block.
func (c *core) fill(free []block, entries []node.Entry, terms []node.Term, from int32, budget node.Cost) []block {
	up, down := uint(max(c.shift, 0))%64, uint(max(-c.shift, 0))%64
	var used uint
	add := func(slot int32, key int64, origin int) {
		b, at := &free[used/blockSize], used%blockSize
		b.slots[at], b.keys[at], b.origins[at] = uint16(slot), key, uint16(origin)
		used++
	}
	for k, e := range entries {
		for ; len(terms) > 0 && terms[0].Entry == from+int32(k); terms = terms[1:] {
			if slot := c.slotOf(terms[0]); slot != noSlot && int(used)+len(entries) < prefixMask {
				add(slot, node.Infinity, k)
			}
		}
		key := e.Cost<<up>>down<<prefixBits | int64(used+1)
		if e.Cost > budget {
			key = node.Infinity
		}
		add(e.Row, key, k)
	}
	for used%blockSize != 0 {
		add(0, node.Infinity, 0)
	}
	return free[:used/blockSize]
}
