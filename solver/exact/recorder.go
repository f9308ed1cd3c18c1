package exact

import (
	"sync/atomic"

	"dsmw/solver/proof"
)

// A recorder keeps the search tree for a proof. A nil one keeps nothing.
type recorder struct {
	root story
	size atomic.Int64
}

// A story is what happened at a node. One goroutine at a time has the node, and so its story.
type story struct {
	proof.Node
	above, below *story
}

// nodeSize is what a node counts for against proof.MaxPrices.
const nodeSize = 10

func (r *recorder) hasRoom(size int) bool {
	return r != nil && r.size.Add(int64(size)) <= proof.MaxPrices
}

func (r *recorder) prices(n *node) {
	if !r.hasRoom(0) {
		return
	}
	list := []int64{} // even with no prices, trimming bars the levels that cost too much
	for _, row := range n.rows {
		if row.price > 0 {
			list = append(list, int64(row.id)+1, row.price)
		}
	}
	if r.hasRoom(len(list) / 2) {
		n.story.Prices = append(n.story.Prices, list)
	}
}

func (r *recorder) split(n *node, col int32, height cost) (below, above *story) {
	if !r.hasRoom(2 * nodeSize) {
		return nil, nil
	}
	n.story.Split = &proof.Split{Col: int(col) + 1, Height: height, Bound: n.bound}
	n.story.below, n.story.above = &story{}, &story{}
	return n.story.below, n.story.above
}

func (r *recorder) proof(p *problem, result Result) *proof.Proof {
	if !r.hasRoom(0) {
		return nil
	}
	decimals, exact := p.m.Decimals()
	written := &proof.Proof{
		Version: proof.Version, Matrix: proof.Fingerprint(p.m), Weight: result.Weight,
		Decimals: decimals, Shift: p.shift, Rounded: !exact,
	}
	for _, pick := range result.Picks {
		written.Picks = append(written.Picks, proof.Pick{Row: pick.Row + 1, Col: pick.Col + 1})
	}
	for stack := []*story{&r.root}; len(stack) > 0; {
		s := stack[len(stack)-1]
		written.Nodes, stack = append(written.Nodes, s.Node), stack[:len(stack)-1]
		if s.Split != nil {
			stack = append(stack, s.below, s.above)
		}
	}
	return written
}
