package why

import (
	"encoding/binary"
	"math"
	"slices"

	"dsmw/solver"
	"dsmw/solver/proof"
)

// A tree is a proof's nodes in its order: each split is followed by the subtree in which
// its column reaches the level, and then by that in which it stays below.
type tree []node

// A node is a case of the search.
type node struct {
	parent int          // −1 at the root
	size   int          // of its subtree, itself included
	split  solver.Entry // the lowest that reaches the level at which it splits
	bound  float64      // on the covers of the case; infinite if it is closed
}

func (n node) splits() bool { return !math.IsInf(n.bound, 1) }

// sides returns the two cases into which a node splits.
func (t tree) sides(number int) (reaching, below int) {
	return number + 1, number + 1 + t[number+1].size
}

// reaches reports whether a node is the side on which the column reaches its parent's level.
func (t tree) reaches(number int) bool { return t[number].parent == number-1 }

// path returns the nodes from the root to one of them.
func (t tree) path(number int) (path []int) {
	for ; number >= 0; number = t[number].parent {
		path = append(path, number)
	}
	slices.Reverse(path)
	return path
}

// descendants returns, in order, the nodes that lie at most so many splits from one.
func (t tree) descendants(number, depth int) (numbers []int) {
	if depth == 0 || !t[number].splits() {
		return nil
	}
	reaching, below := t.sides(number)
	for _, side := range []int{reaching, below} {
		numbers = append(numbers, side)
		numbers = append(numbers, t.descendants(side, depth-1)...)
	}
	return numbers
}

// packedSize is the bytes of a node's row, column and bound. The limit on a proof's
// prices allows a million nodes, and so a worker's reply stays under 16 MB.
const packedSize = 16

// pack writes a proof's tree without its prices, in a form that the page's thread can read at once.
func pack(m *solver.Matrix, p *proof.Proof) (packed []byte) {
	value := func(units int64) float64 { return math.Ldexp(float64(units), -p.Shift) / math.Pow10(p.Decimals) }
	for _, n := range p.Nodes {
		split, bound := solver.Entry{}, math.Inf(1)
		if n.Split != nil {
			split = lowestReaching(m, n.Split.Col-1, value(n.Split.Height))
			bound = value(n.Split.Bound)
		}
		packed = binary.LittleEndian.AppendUint32(packed, uint32(split.Row))
		packed = binary.LittleEndian.AppendUint32(packed, uint32(split.Col))
		packed = binary.LittleEndian.AppendUint64(packed, math.Float64bits(bound))
	}
	return packed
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

func unpack(packed []byte) tree {
	t := make(tree, len(packed)/packedSize)
	for i := range t {
		record := packed[i*packedSize:]
		t[i].split.Row = int(binary.LittleEndian.Uint32(record))
		t[i].split.Col = int(binary.LittleEndian.Uint32(record[4:]))
		t[i].bound = math.Float64frombits(binary.LittleEndian.Uint64(record[8:]))
	}
	t.link()
	return t
}

// link works out the sizes and the parents. It goes backward, so that a node's sides come before it.
func (t tree) link() {
	for i := len(t) - 1; i >= 0; i-- {
		t[i].parent = -1
		t[i].size = 1
		if t[i].splits() {
			reaching, below := t.sides(i)
			t[reaching].parent = i
			t[below].parent = i
			t[i].size += t[reaching].size + t[below].size
		}
	}
}
