package limited

import "dsmw/solver/proof"

// A record is the tree as a proof lists it. A nil one keeps nothing, and one that has
// passed [proof.MaxPrices] lets go of all that it had.
type record struct {
	nodes []proof.Node
	size  int
}

func (r *record) isFull() bool { return r != nil && r.size > proof.MaxPrices }

func (r *record) reserve(size int) bool {
	if r == nil {
		return false
	}
	if r.size += size; r.isFull() {
		r.nodes = nil
	}
	return !r.isFull()
}

func (r *record) addNode() {
	const nodeSize = 10
	if r.reserve(nodeSize) {
		r.nodes = append(r.nodes, proof.Node{})
	}
}

func (r *record) addPrices(prices []int64) {
	if !r.reserve(0) {
		return
	}
	list := []int64{}
	for row, price := range prices {
		if price > 0 {
			list = append(list, int64(row+1), price)
		}
	}
	if r.reserve(len(list) / 2) {
		last := &r.nodes[len(r.nodes)-1]
		last.Prices = append(last.Prices, list)
	}
}

func (r *record) addSplit(col int, height, bound int64) {
	if r.reserve(0) {
		r.nodes[len(r.nodes)-1].Split = &proof.Split{Col: col + 1, Height: height, Bound: bound}
	}
}
