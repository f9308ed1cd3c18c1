package exact

import (
	"encoding/binary"
	"math"
)

// A wire carries a task to a helper and back, as pairs of 64-bit words. Writing appends
// to it, and reading consumes it. Both ends are the same program, so nothing is checked.
type wire []byte

const (
	wordBytes = 8
	pairBytes = 2 * wordBytes
)

func (w *wire) put(a, b int64) {
	data := binary.LittleEndian.AppendUint64(*w, uint64(a))
	*w = binary.LittleEndian.AppendUint64(data, uint64(b))
}

func (w *wire) get() (a, b int64) {
	pair := (*w)[:pairBytes]
	*w = (*w)[pairBytes:]
	return int64(binary.LittleEndian.Uint64(pair)), int64(binary.LittleEndian.Uint64(pair[wordBytes:]))
}

// pack joins two halves into a word.
func pack(high, low int32) int64 { return int64(high)<<32 | int64(uint32(low)) }

// unpack is the inverse of pack.
func unpack(word int64) (high, low int32) { return int32(word >> 32), int32(word) }

func (t *task) encode() []byte {
	w := make(wire, 0, pairBytes*t.estimatePairs())
	w.put(t.granularity, pack(int32(t.nodes), int32(len(t.open))))
	w.putCover(t.incumbent)
	for _, n := range t.open {
		w.putNode(n)
	}
	return w
}

// estimatePairs sizes the buffer of encode, so that it seldom has to grow.
func (t *task) estimatePairs() int {
	const (
		headerPairs    = 4 // at most, for the task or for a node
		floorsPerDepth = 4 // a guess, which saves walking the list
	)
	pairs := headerPairs + len(t.incumbent.levels)
	for _, n := range t.open {
		pairs += headerPairs + floorsPerDepth*n.depth
		pairs += len(n.rows) + 2*len(n.columns) + len(n.entries)
	}
	return pairs
}

func decodeTask(w wire) task {
	granularity, counts := w.get()
	explored, open := unpack(counts)
	t := task{granularity: granularity, nodes: int(explored), open: make([]*node, open)}
	t.incumbent = w.getCover()
	for i := range t.open {
		t.open[i] = w.getNode()
	}
	return t
}

func (w *wire) putCover(c cover) {
	w.put(c.cost, int64(len(c.levels)))
	for _, l := range c.levels {
		w.put(int64(l.col), l.height)
	}
}

func (w *wire) getCover() cover {
	total, count := w.get()
	c := cover{make([]level, count), total}
	for i := range c.levels {
		col, height := w.get()
		c.levels[i] = level{int32(col), height}
	}
	return c
}

func (w *wire) putNode(n *node) {
	w.putCover(cover{n.floorLevels(), n.fixedCost})
	w.put(n.bound, int64(math.Float64bits(n.stepSize)))
	depthAndRows := pack(int32(n.depth), int32(len(n.rows)))
	columnsAndEntries := pack(int32(len(n.columns)), int32(len(n.entries)))
	w.put(depthAndRows, columnsAndEntries)
	for _, r := range n.rows {
		w.put(r.price, pack(r.id, r.subgradient))
	}
	for _, c := range n.columns {
		w.put(pack(c.id, c.forced), pack(c.from, c.to))
		w.put(c.floor, 0)
	}
	for _, e := range n.entries {
		w.put(e.cost, pack(e.row, int32(math.Float32bits(e.primal))))
	}
}

func (w *wire) getNode() *node {
	n := newNode()
	floors := w.getCover()
	n.fixedCost = floors.cost
	for _, l := range floors.levels {
		n.floors = &floor{l, n.floors}
	}
	bound, stepSize := w.get()
	n.bound = bound
	n.stepSize = math.Float64frombits(uint64(stepSize))

	depthAndRows, columnsAndEntries := w.get()
	depth, rows := unpack(depthAndRows)
	columns, entries := unpack(columnsAndEntries)
	n.depth = int(depth)
	for i := range resize(&n.rows, int(rows)) {
		price, rest := w.get()
		id, subgradient := unpack(rest)
		n.rows[i] = openRow{price, id, subgradient}
	}
	for i := range resize(&n.columns, int(columns)) {
		c := &n.columns[i]
		idAndForced, span := w.get()
		c.id, c.forced = unpack(idAndForced)
		c.from, c.to = unpack(span)
		c.floor, _ = w.get()
	}
	for i := range resize(&n.entries, int(entries)) {
		cost, rest := w.get()
		row, primal := unpack(rest)
		n.entries[i] = entry{cost, row, math.Float32frombits(uint32(primal))}
	}
	return n
}
