package cutangle

import "slices"

// A kdTree is a k-d tree whose nodes are its points, in the order of their coming,
// so a node is older than all under it. It is never rebalanced: the method spreads
// its points from coarse to fine, which keeps it shallow.
type kdTree []kdNode

type kdNode struct {
	point     []float64
	low, high []float64 // the bounding box of this point and all under it
	children  [2]int32  // 0 for none
	axis      int       // with middle, what parts the children
	middle    float64
}

// add keeps point, and widens the boxes on its path. Only its first axes coordinates
// decide where it goes. It takes O(depth × coordinates).
func (t *kdTree) add(point []float64, axes int) {
	newest := int32(len(*t))
	*t = append(*t, kdNode{point: point, low: slices.Clone(point), high: slices.Clone(point)})
	for at := int32(0); at != newest; {
		node := &(*t)[at]
		for i, value := range point {
			if value < node.low[i] {
				node.low[i] = value
			} else if value > node.high[i] {
				node.high[i] = value
			}
		}
		if node.children == [2]int32{} {
			node.halve(axes)
		}
		child := &node.children[0]
		if point[node.axis] > node.middle {
			child = &node.children[1]
		}
		if *child == 0 {
			*child = newest
		}
		at = *child
	}
}

// halve parts the box across its longest side.
func (n *kdNode) halve(axes int) {
	for i := range axes {
		if n.high[i]-n.low[i] > n.high[n.axis]-n.low[n.axis] {
			n.axis = i
		}
	}
	n.middle = (n.low[n.axis] + n.high[n.axis]) / 2
}
