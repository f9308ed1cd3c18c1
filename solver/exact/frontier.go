package exact

import "container/heap"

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
	newest []*node

	wholeBytes, pricedBytes int
}

func (f *frontier) len() int { return len(f.sorted) + len(f.newest) }

func (f *frontier) isCrowded() bool { return len(f.sorted) >= maxSortedNodes || len(f.newest) > 0 }

// add takes the nodes that are within the cutoff.
func (f *frontier) add(nodes []*node, cutoff cost) {
	for _, n := range nodes {
		if n.bound <= cutoff {
			f.push(n)
		} else {
			recycle(n)
		}
	}
}

// push adds a node, in as much detail as the budgets allow.
func (f *frontier) push(n *node) {
	if f.wholeBytes > maxWholeBytes {
		n = n.park()
	}
	if n.isParked() && f.pricedBytes > maxPricedBytes {
		n.rows = nil
	}
	*f.account(n) += n.contents()
	if f.isCrowded() {
		f.newest = append(f.newest, n)
	} else {
		heap.Push(&f.sorted, n)
	}
}

func (f *frontier) pop() (n *node) {
	if last := len(f.newest) - 1; last >= 0 {
		n = f.newest[last]
		f.newest[last] = nil
		f.newest = f.newest[:last]
	} else {
		n = heap.Pop(&f.sorted).(*node)
	}
	*f.account(n) -= n.contents()
	return n
}

// account returns the sum in which a node's memory counts.
func (f *frontier) account(n *node) *int {
	if n.isParked() {
		return &f.pricedBytes
	}
	return &f.wholeBytes
}

// leastBound returns the least of the nodes' bounds, or infinity.
func (f *frontier) leastBound() cost {
	least := infinity
	if len(f.sorted) > 0 {
		least = f.sorted[0].bound
	}
	return leastBound(f.newest, least)
}

func leastBound(nodes []*node, least cost) cost {
	for _, n := range nodes {
		least = min(least, n.bound)
	}
	return least
}

// byBound is a heap with the least bound on top.
type byBound []*node

func (h byBound) Len() int           { return len(h) }
func (h byBound) Less(i, j int) bool { return h[i].bound < h[j].bound }
func (h byBound) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *byBound) Push(n any)        { *h = append(*h, n.(*node)) }

func (h *byBound) Pop() any {
	last := len(*h) - 1
	n := (*h)[last]
	(*h)[last] = nil
	*h = (*h)[:last]
	return n
}
