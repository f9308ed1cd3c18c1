package schedule

import (
	"container/heap"

	"dsmw/solver/exact/internal/node"
)

// The frontier's budgets of memory. The garbage collector may double them.
const (
	// maxWholeBytes is for nodes that are kept whole. Past it, nodes are parked.
	maxWholeBytes = 16 << 20
	// maxPricedBytes is for parked nodes with their prices. Past it, they lose those.
	maxPricedBytes = 24 << 20
	// maxSortedNodes is the most nodes that wait their turn by their bounds.
	maxSortedNodes = 100_000
)

// A frontier holds the open nodes that are in no task. It gives out those of least
// bound first, so that the lower bound of the whole search rises. Once it is crowded
// it gives out the newest first, which keeps their number from growing further.
type frontier struct {
	sorted byBound
	newest []*node.Node

	wholeBytes, pricedBytes int
	share                   float64 // of the budgets, which the plans of parts divide among them
}

func (f *frontier) len() int { return len(f.sorted) + len(f.newest) }

func (f *frontier) passes(amount, budget int) bool { return float64(amount) > f.share*float64(budget) }

func (f *frontier) isCrowded() bool {
	return f.passes(len(f.sorted)+1, maxSortedNodes) || len(f.newest) > 0
}

// push adds a node, in as much detail as the budgets allow.
func (f *frontier) push(n *node.Node) {
	if f.passes(f.wholeBytes, maxWholeBytes) {
		n = n.Park()
	}
	if n.IsParked() && f.passes(f.pricedBytes, maxPricedBytes) {
		n.Rows, n.CountRows = nil, nil
	}
	*f.account(n) += n.Contents()
	if f.isCrowded() {
		f.newest = append(f.newest, n)
	} else {
		heap.Push(&f.sorted, n)
	}
}

func (f *frontier) pop() (n *node.Node) {
	if last := len(f.newest) - 1; last >= 0 {
		n = f.newest[last]
		f.newest[last] = nil
		f.newest = f.newest[:last]
	} else {
		n = heap.Pop(&f.sorted).(*node.Node)
	}
	*f.account(n) -= n.Contents()
	return n
}

// account returns the sum in which a node's memory counts.
func (f *frontier) account(n *node.Node) *int {
	if n.IsParked() {
		return &f.pricedBytes
	}
	return &f.wholeBytes
}

// leastBound returns the least of the nodes' bounds, or infinity.
func (f *frontier) leastBound() node.Cost {
	least := node.Infinity
	if len(f.sorted) > 0 {
		least = f.sorted[0].Bound
	}
	return leastBound(f.newest, least)
}

func leastBound(nodes []*node.Node, least node.Cost) node.Cost {
	for _, n := range nodes {
		least = min(least, n.Bound)
	}
	return least
}

// byBound is a heap with the least bound on top.
type byBound []*node.Node

func (h byBound) Len() int           { return len(h) }
func (h byBound) Less(i, j int) bool { return h[i].Bound < h[j].Bound }
func (h byBound) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *byBound) Push(n any)        { *h = append(*h, n.(*node.Node)) }

func (h *byBound) Pop() any {
	last := len(*h) - 1
	n := (*h)[last]
	(*h)[last] = nil
	*h = (*h)[:last]
	return n
}
