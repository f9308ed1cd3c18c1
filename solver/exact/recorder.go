package exact

import (
	"sync/atomic"

	"dsmw/solver/proof"
)

// A recorder keeps the search tree for a proof. A nil one keeps nothing, and one
// that has passed [proof.MaxPrices] keeps nothing more.
type recorder struct {
	root proofNode  // has the prices that hold for the whole tree
	top  *proofNode // the root of the tree, which goes on from there
	size atomic.Int64
}

// A proofNode records the prices and the split of a node. It needs no lock, as one
// goroutine at a time has the node.
type proofNode struct {
	proof.Node
	above, below *proofNode
}

// proofNodeSize is what a node counts for against [proof.MaxPrices].
const proofNodeSize = 10

// reserve adds size to the proof's, and reports whether the proof is still recorded.
func (r *recorder) reserve(size int) bool {
	return r != nil && r.size.Add(int64(size)) <= proof.MaxPrices
}

func (r *recorder) recording() bool { return r.reserve(0) }

// prices records a node's prices, from which the checker repeats its bound and its fixing.
func (r *recorder) prices(n *node) {
	if !r.recording() {
		return
	}
	list := []int64{} // even with no prices, fixing excludes the levels that cost too much
	for _, row := range n.rows {
		if row.price > 0 {
			list = append(list, int64(row.id)+1, row.price)
		}
	}
	if r.reserve(len(list) / 2) {
		n.proofNode.Prices = append(n.proofNode.Prices, list)
	}
}

// split records that a node branches, and returns the records of its children.
func (r *recorder) split(n *node, col int32, height cost) (below, above *proofNode) {
	if !r.reserve(2 * proofNodeSize) {
		return nil, nil
	}
	parent := n.proofNode
	parent.Split = &proof.Split{Col: int(col) + 1, Height: height, Bound: n.bound}
	parent.below = &proofNode{}
	parent.above = &proofNode{}
	return parent.below, parent.above
}

// addToRoot adds the prices of a tightened root to those that hold for the whole tree.
func (r *recorder) addToRoot(n *node) {
	if r != nil {
		r.root.Prices = append(r.root.Prices, n.proofNode.Prices...)
	}
}

// plant starts the tree anew, and returns the record of its top.
func (r *recorder) plant() *proofNode {
	if r == nil {
		return nil
	}
	r.top = &proofNode{}
	return r.top
}

// proof lists the tree of a finished search in preorder. It returns nil if the tree
// was too large to keep.
func (r *recorder) proof(p *problem, result Result) *proof.Proof {
	if !r.recording() {
		return nil
	}
	decimals, exact := p.m.Decimals()
	written := &proof.Proof{
		Version:  proof.Version,
		Matrix:   proof.Fingerprint(p.m),
		Weight:   result.Weight,
		Decimals: decimals,
		Shift:    p.shift,
		Rounded:  !exact,
	}
	for _, pick := range result.Picks {
		written.Picks = append(written.Picks, proof.Pick{Row: pick.Row + 1, Col: pick.Col + 1})
	}
	if r.top == nil {
		r.plant() // The search was stopped before it began, and needed no prices.
	}
	r.top.Prices = append(r.root.Prices, r.top.Prices...)
	stack := []*proofNode{r.top}
	for len(stack) > 0 {
		top := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		written.Nodes = append(written.Nodes, top.Node)
		if top.Split != nil {
			stack = append(stack, top.below, top.above)
		}
	}
	return written
}
