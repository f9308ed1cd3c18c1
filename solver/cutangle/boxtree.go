package cutangle

import "slices"

// A boxTree is a k-d tree whose nodes are its points, in the order of their coming,
// so a node is older than all under it. It is never rebalanced: the method spreads
// its points from coarse to fine, which keeps it shallow.
type boxTree []boxNode

type boxNode struct {
	point     []float64
	low, high []float64 // the box round this point and all under it
	children  [2]int32  // 0 for none
	axis      int       // with middle, what parts the children
	middle    float64
}

// add keeps point. Only its first axes coordinates decide where it goes.
func (t *boxTree) add(point []float64, axes int) {
	newest := int32(len(*t))
	*t = append(*t, boxNode{point: point, low: slices.Clone(point), high: slices.Clone(point)})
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
func (n *boxNode) halve(axes int) {
	for i := range axes {
		if n.high[i]-n.low[i] > n.high[n.axis]-n.low[n.axis] {
			n.axis = i
		}
	}
	n.middle = (n.low[n.axis] + n.high[n.axis]) / 2
}
