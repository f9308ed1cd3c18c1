package schedule

import (
	"testing"

	"dsmw/solver/exact/internal/node"
)

func TestTheFrontierKeepsWithinItsBudgets(t *testing.T) {
	const parkedBytes = 256
	root := &node.Node{Rows: make([]node.Row, 500), Entries: make([]node.Entry, 50_000)}
	root.Seal()
	f := frontier{share: 1}
	for i := range maxSortedNodes + 100 {
		n := &node.Node{Rows: root.Rows}
		if i < 100 {
			n = root.Clone()
		}
		n.Bound = node.Cost(i % 1000)
		f.push(n)
	}
	if n := f.pop(); n.Bound != (maxSortedNodes+99)%1000 || f.leastBound() != 0 {
		t.Errorf("a crowded frontier gave out the bound %d, and not the newest", n.Bound)
	}
	held, previous := 0, node.Cost(0)
	for f.len() > 0 {
		isSorted := len(f.newest) == 0
		n := f.pop()
		held += n.Bytes()
		if isSorted && n.Bound < previous {
			t.Fatalf("the bound %d came after %d", n.Bound, previous)
		} else if isSorted {
			previous = n.Bound
		}
	}
	if limit := maxWholeBytes + maxPricedBytes + 2*root.Bytes() + parkedBytes*maxSortedNodes; held > limit || f.wholeBytes != 0 || f.pricedBytes != 0 {
		t.Errorf("it held %d bytes of %d, and still counts %d and %d", held, limit, f.wholeBytes, f.pricedBytes)
	}
}
