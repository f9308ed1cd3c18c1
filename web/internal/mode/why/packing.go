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
	integers := func(numbers ...int) {
		for _, number := range numbers {
			packed = binary.LittleEndian.AppendUint32(packed, uint32(int32(number)))
		}
	}
	weight := func(units int64) {
		packed = binary.LittleEndian.AppendUint64(packed, math.Float64bits(valueOf(p, units)))
	}
	packed = binary.LittleEndian.AppendUint64(packed, math.Float64bits(p.Weight))
	for _, n := range p.Nodes {
		switch {
		case n.Split != nil:
			split := lowestReaching(m, n.Split.Col-1, valueOf(p, n.Split.Height))
			integers(split.Row, split.Col)
			weight(n.Split.Bound)
		case n.Parts != nil:
			integers(dividedNode, len(n.Parts))
			for _, part := range n.Parts {
				integers(len(part.Cols))
				for _, col := range part.Cols[:min(len(part.Cols), maxPackedCols)] {
					integers(col - 1)
				}
				weight(part.Least)
			}
		case n.Rejoin != 0:
			integers(rejoinedNode, n.Rejoin)
		default:
			integers(closedNode)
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
		u.argument(&argument{least: u.weight()})
	}
	return u.steps
}

func (u *unpacker) integer() int {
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
	u.subtree(a, a)
	a.tree.link()
}

// subtree reads one case of an argument, and then its sides or its parts. The proof has the columns of whole there.
func (u *unpacker) subtree(a, whole *argument) {
	number := len(a.tree)
	a.tree = append(a.tree, node{step: len(u.steps), bound: math.Inf(1)})
	u.steps = append(u.steps, treeStep{argument: a, node: number})
	kind := u.integer()
	for ; kind == rejoinedNode; kind = u.integer() {
		for range u.integer() {
			whole = whole.division.whole
		}
	}
	switch kind {
	case closedNode:
	case dividedNode:
		d := &division{argument: a, node: number, whole: whole}
		u.steps[len(u.steps)-1].division = d
		u.parts(d)
	default:
		a.tree[number].split = solver.Entry{Row: kind, Col: u.integer()}
		a.tree[number].bound = max(u.weight()-a.offset, 0)
		u.subtree(a, whole)
		u.subtree(a, whole)
	}
}

// parts makes the rest of a division its last part, unless the others leave it nothing to show.
func (u *unpacker) parts(d *division) {
	var sum float64
	for number := range u.integer() {
		part := &argument{division: d, number: number, colCount: u.integer()}
		for range min(part.colCount, maxPackedCols) {
			part.cols = append(part.cols, u.integer())
		}
		part.least = u.weight()
		d.parts = append(d.parts, part)
		sum += part.least
	}
	for _, part := range d.parts {
		u.argument(part)
	}
	rest := &argument{division: d, number: len(d.parts), least: max(d.whole.least-sum, 0), offset: d.whole.offset + sum}
	u.argument(rest)
	if len(d.parts) > 1 && rest.least <= sum*math.Pow10(-weightDigits) {
		u.steps = u.steps[:rest.firstStep()]
	} else {
		d.parts = append(d.parts, rest)
	}
}
