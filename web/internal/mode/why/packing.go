package why

import (
	"encoding/binary"
	"math"

	"dsmw/solver"
	"dsmw/solver/proof"
)

// The kinds of a packed node. A split has the row of its entry instead.
const (
	closedNode = -1 - iota
	dividedNode
	rejoinedNode
)

// maxPackedCols is how many of a part's columns are named or marked. The others are only counted.
const maxPackedCols = 200

// pack writes a proof's tree without its prices, in a form that the page's thread can read at
// once. The limit on a proof's size allows a million nodes, which take 16 bytes each.
func pack(m *solver.Matrix, p *proof.Proof) (packed []byte) {
	whole := func(numbers ...int) {
		for _, number := range numbers {
			packed = binary.LittleEndian.AppendUint32(packed, uint32(int32(number)))
		}
	}
	weight := func(units int64) {
		packed = binary.LittleEndian.AppendUint64(packed, math.Float64bits(valueOf(p, units)))
	}
	for _, n := range p.Nodes {
		switch {
		case n.Split != nil:
			split := lowestReaching(m, n.Split.Col-1, valueOf(p, n.Split.Height))
			whole(split.Row, split.Col)
			weight(n.Split.Bound)
		case n.Parts != nil:
			whole(dividedNode, len(n.Parts))
			for _, part := range n.Parts {
				whole(len(part.Cols))
				for _, col := range part.Cols[:min(len(part.Cols), maxPackedCols)] {
					whole(col - 1)
				}
				weight(part.Least)
			}
		case n.Rejoin != 0:
			whole(rejoinedNode, n.Rejoin)
		default:
			whole(closedNode)
		}
	}
	return packed
}

func valueOf(p *proof.Proof, units int64) float64 {
	return math.Ldexp(float64(units), -p.Shift) / math.Pow10(p.Decimals)
}

// lowestReaching returns the lowest entry of a column that reaches a level.
func lowestReaching(m *solver.Matrix, col int, level float64) solver.Entry {
	lowest := solver.Entry{Col: col}
	least := solver.Missing()
	for row := range m.Rows() {
		if value := m.At(row, col); value >= level && value < least {
			lowest.Row = row
			least = value
		}
	}
	return lowest
}

// An unpacker lists the steps of a packed tree, in its order.
type unpacker struct {
	packed []byte
	steps  []treeStep
}

// unpack returns no steps where there is no tree.
func unpack(packed []byte) []treeStep {
	u := unpacker{packed: packed}
	if len(packed) > 0 {
		u.argument(&argument{})
	}
	return u.steps
}

func (u *unpacker) whole() int {
	number := int32(binary.LittleEndian.Uint32(u.packed))
	u.packed = u.packed[4:]
	return int(number)
}

func (u *unpacker) weight() float64 {
	bits := binary.LittleEndian.Uint64(u.packed)
	u.packed = u.packed[8:]
	return math.Float64frombits(bits)
}

func (u *unpacker) argument(a *argument) {
	a.firstStep = len(u.steps)
	u.subtree(a, nil)
	a.tree.link()
}

// subtree reads one case, after any divisions of it, and then its sides. last is the latest division above.
func (u *unpacker) subtree(a *argument, last *division) {
	number := len(a.tree)
	a.tree = append(a.tree, node{firstStep: len(u.steps), bound: math.Inf(1)})
	kind := u.whole()
	for ; kind == dividedNode || kind == rejoinedNode; kind = u.whole() {
		if kind == dividedNode {
			last = u.division(&division{argument: a, node: number, earlier: last})
			continue
		}
		for range u.whole() {
			last = last.earlier
		}
	}
	a.tree[number].step = len(u.steps)
	u.steps = append(u.steps, treeStep{argument: a, node: number, division: last})
	if kind != closedNode {
		a.tree[number].split = solver.Entry{Row: kind, Col: u.whole()}
		a.tree[number].bound = u.weight()
		u.subtree(a, last)
		u.subtree(a, last)
	}
}

func (u *unpacker) division(d *division) *division {
	d.step = len(u.steps)
	u.steps = append(u.steps, treeStep{argument: d.argument, node: d.node, division: d, divides: true})
	for number := range u.whole() {
		part := &argument{division: d, number: number, colCount: u.whole()}
		for range min(part.colCount, maxPackedCols) {
			part.cols = append(part.cols, u.whole())
		}
		part.least = u.weight()
		d.parts = append(d.parts, part)
		d.sum += part.least
	}
	for _, part := range d.parts {
		u.argument(part)
	}
	d.restStep = len(u.steps)
	return d
}
