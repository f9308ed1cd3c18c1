package exact

import (
	"encoding/binary"
	"math"
)

// Help does a task that a [Helper] was given, in about a tenth of a second, and
// returns the outcome. Both are opaque, and no format for storage.
func Help(encoded []byte) []byte {
	t := decodeTask(encoded)
	s := search{pulse: func(bool) bool { return true }}
	s.explore(&t)
	defer t.release()
	return t.encode()
}

// release gives up the nodes of a task that has been sent on.
func (t *task) release() {
	for _, n := range t.open {
		recycle(n)
	}
}

// A wire carries pairs of words. Writing appends to it; reading consumes it.
type wire []byte

func (w *wire) put(a, b int64) {
	*w = binary.LittleEndian.AppendUint64(binary.LittleEndian.AppendUint64(*w, uint64(a)), uint64(b))
}

func (w *wire) get() (a, b int64) {
	pair := (*w)[:16]
	*w = (*w)[16:]
	return int64(binary.LittleEndian.Uint64(pair)), int64(binary.LittleEndian.Uint64(pair[8:]))
}

func halves(high, low int32) int64 { return int64(high)<<32 | int64(uint32(low)) }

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

func (t *task) encode() []byte {
	pairs := 4 + len(t.best.levels)
	for _, n := range t.open {
		pairs += len(n.entries) + 2*len(n.columns) + len(n.rows) + 4*n.depth + 4
	}
	w := make(wire, 0, 16*pairs)
	w.put(t.grain, halves(int32(t.nodes), int32(len(t.open))))
	w.putCover(t.best)
	for _, n := range t.open {
		w.putCover(cover{n.floorLevels(), n.spent})
		w.put(n.bound, int64(math.Float64bits(n.pace)))
		w.put(halves(int32(n.depth), int32(len(n.rows))), halves(int32(len(n.columns)), int32(len(n.entries))))
		for _, r := range n.rows {
			w.put(r.price, halves(r.id, r.need))
		}
		for _, c := range n.columns {
			w.put(halves(c.id, c.raise), halves(c.from, c.to))
			w.put(c.floor, 0)
		}
		for _, e := range n.entries {
			w.put(e.cost, halves(e.row, int32(math.Float32bits(e.share))))
		}
	}
	return w
}

func decodeTask(w wire) task {
	grain, counts := w.get()
	t := task{grain: grain, nodes: int(counts >> 32), open: make([]*node, int32(counts)), best: w.getCover()}
	for i := range t.open {
		t.open[i] = w.getNode()
	}
	return t
}

func (w *wire) getNode() *node {
	floors := w.getCover()
	bound, pace := w.get()
	a, b := w.get()
	n := newNode()
	n.spent, n.bound, n.pace, n.depth = floors.cost, bound, math.Float64frombits(uint64(pace)), int(a>>32)
	resize(&n.rows, int(int32(a)))
	resize(&n.columns, int(b>>32))
	resize(&n.entries, int(int32(b)))
	for _, l := range floors.levels {
		n.floors = &floor{l, n.floors}
	}
	for i := range n.rows {
		price, rest := w.get()
		n.rows[i] = openRow{price, int32(rest >> 32), int32(rest)}
	}
	for i := range n.columns {
		a, b := w.get()
		floor, _ := w.get()
		n.columns[i] = column{id: int32(a >> 32), raise: int32(a), from: int32(b >> 32), to: int32(b), floor: floor}
	}
	for i := range n.entries {
		cost, rest := w.get()
		n.entries[i] = entry{cost, int32(rest >> 32), math.Float32frombits(uint32(rest))}
	}
	return n
}
