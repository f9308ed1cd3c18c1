package exact

import (
	"encoding/binary"
	"math"
	"slices"
	"unsafe"
)

// A wire carries a task to a helper and back, mostly as 64-bit words. Each of its
// methods either writes a value or reads into it, so the two directions cannot disagree.
// Both ends are the same program, so nothing is checked.
type wire struct {
	data    []byte
	reading bool

	// The decisions that have crossed in either direction are known by their numbers,
	// so the nodes that come back share their paths with those that were sent.
	decisions []*decision
	numbers   map[*decision]int
}

const wordBytes = 8

func newWire() *wire {
	return &wire{decisions: []*decision{nil}, numbers: map[*decision]int{nil: 0}}
}

// write returns a task as bytes, with or without its root.
func (w *wire) write(t *task, withRoot bool) []byte {
	size := 0
	for _, n := range t.open {
		size += n.contents()
	}
	if withRoot {
		size += t.root.contents()
	}
	w.data = make([]byte, 0, size+size/8)
	w.reading = false
	w.task(t, withRoot)
	return w.data
}

// read overwrites a task. It keeps its root if none was written.
func (w *wire) read(t *task, data []byte) {
	w.data = data
	w.reading = true
	w.task(t, false)
}

func (w *wire) word(value uint64) uint64 {
	if w.reading {
		value = binary.LittleEndian.Uint64(w.data)
		w.data = w.data[wordBytes:]
	} else {
		w.data = binary.LittleEndian.AppendUint64(w.data, value)
	}
	return value
}

// carry stores nothing while writing, as other goroutines may be reading the same root.
func carry[T ~int | ~int32 | ~int64 | ~uint64](w *wire, values ...*T) {
	for _, value := range values {
		if word := w.word(uint64(*value)); w.reading {
			*value = T(word)
		}
	}
}

func (w *wire) floats(values ...*float64) {
	for _, value := range values {
		if word := w.word(math.Float64bits(*value)); w.reading {
			*value = math.Float64frombits(word)
		}
	}
}

func (w *wire) flag(value bool) bool {
	if value {
		return w.word(1) == 1
	}
	return w.word(0) == 1
}

// length carries the length of a buffer, and returns the buffer.
func length[T any](w *wire, buffer *[]T) []T {
	if count := w.word(uint64(len(*buffer))); w.reading {
		resize(buffer, int(count))
	}
	return *buffer
}

// carryWhole carries a buffer as the bytes that it has in memory, so its type must hold no
// pointer. In wasm, carrying the nodes word by word would take much of what a second core gains.
func carryWhole[T openRow | entry | int64](w *wire, buffer *[]T) {
	values := length(w, buffer)
	size := len(values) * int(unsafe.Sizeof(values[0]))
	memory := unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(values))), size)
	if w.reading {
		copy(memory, w.data[:size])
		w.data = w.data[size:]
	} else {
		w.data = append(w.data, memory...)
	}
}

func (w *wire) task(t *task, withRoot bool) {
	carry(w, &t.method, &t.incumbent.finder)
	carry(w, &t.seed)
	carry(w, &t.allowance, &t.nodes, &t.work)
	carry(w, &t.granularity, &t.horizon, &t.incumbent.cost, &t.walk.knownCost, &t.walk.pricedAt)
	t.isYoung = w.flag(t.isYoung)
	w.levels(&t.incumbent.levels)
	if w.flag(withRoot) {
		w.node(&t.root)
	}
	for i := range length(w, &t.open) {
		w.node(&t.open[i])
	}
	w.floats(&t.regionSize, &t.walk.levelsPerRow)
	w.levels(&t.walk.levels)
	carryWhole(w, &t.walk.weights)
}

func (w *wire) levels(levels *[]level) {
	if w.reading {
		*levels = nil // Others may share the old list.
	}
	for i := range length(w, levels) {
		w.level(&(*levels)[i])
	}
}

func (w *wire) level(l *level) {
	carry(w, &l.col)
	carry(w, &l.height)
}

func (w *wire) node(place **node) {
	if w.reading {
		*place = nodeWithRoom(int(w.word(0)))
	} else {
		w.word(uint64((*place).room))
	}
	n := *place
	carry(w, &n.fixedCost, &n.bound)
	w.floats(&n.stepSize, &n.primalUnit)
	w.path(&n.path)
	w.floors(n)
	carryWhole(w, &n.rows)
	for i := range length(w, &n.columns) {
		c := &n.columns[i]
		carry(w, &c.floor)
		carry(w, &c.id, &c.from, &c.to, &c.forced, &c.core)
	}
	carryWhole(w, &n.entries)
}

func (w *wire) floors(n *node) {
	levels := n.floorLevels()
	w.levels(&levels)
	if w.reading {
		for _, l := range slices.Backward(levels) {
			n.floors = &floor{l, n.floors}
		}
	}
}

// path carries the number of its newest known decision, and then the newer ones.
func (w *wire) path(path **decision) {
	var fresh []*decision
	known := *path
	for ; known != nil && w.numbers[known] == 0; known = known.parent {
		fresh = append(fresh, known)
	}
	known = w.decisions[w.word(uint64(w.numbers[known]))]
	for _, d := range slices.Backward(length(w, &fresh)) {
		if w.reading {
			d = &decision{parent: known}
		}
		w.level(&d.level)
		if reaches := w.flag(d.reaches); w.reading {
			d.reaches = reaches
		}
		w.numbers[d] = len(w.decisions)
		w.decisions = append(w.decisions, d)
		known = d
	}
	if w.reading {
		*path = known
	}
}
