package node

import "slices"

// Group grows a tightly knit group of at most size columns, from one that a seed chooses. It
// returns for each row whether it has a column in the group, and whether it has one outside.
//
// Each step adds the column that brings its rows nearest to being inside. Of the last third
// of the steps, it stops at the one with the most rows inside for each column.
func (n *Node) Group(size int, seed uint64) (reachesIn, reachesOut []bool, work int) {
	var index Index
	work = index.Load(n)
	missing := make([]int, len(n.Rows))
	for row := range missing {
		missing[row] = len(index.Row(int32(row)))
	}
	size = min(size, len(n.Columns))
	first := int(seed % uint64(len(n.Columns)))
	var order []int
	isMember := make([]bool, len(n.Columns))
	rowsInside, kept, keptRows := 0, 1, 0
	for len(order) < size {
		column := n.nearest(missing, isMember, first)
		order, isMember[column] = append(order, column), true
		for _, e := range n.Column(n.Columns[column]) {
			if missing[e.Row]--; missing[e.Row] == 0 {
				rowsInside++
			}
		}
		if 3*len(order) > 2*size && rowsInside*kept >= keptRows*len(order) {
			kept, keptRows = len(order), rowsInside
		}
		work += 2 * len(n.Entries)
	}
	reachesIn, reachesOut = make([]bool, len(n.Rows)), make([]bool, len(n.Rows))
	for i, c := range n.Columns {
		marks := reachesOut
		if slices.Contains(order[:kept], i) {
			marks = reachesIn
		}
		for _, e := range n.Column(c) {
			marks[e.Row] = true
		}
	}
	return reachesIn, reachesOut, work
}

// nearest returns the column outside a group whose rows miss the fewest columns. Of equal
// ones it takes the next from first on.
func (n *Node) nearest(missing []int, isMember []bool, first int) (column int) {
	const mostMissing, bitsPerMissing = 8, 3
	best := -1
	for k := range n.Columns {
		i := (first + k) % len(n.Columns)
		score := 0
		for _, e := range n.Column(n.Columns[i]) {
			score += 1 << (bitsPerMissing * max(mostMissing-missing[e.Row], 0))
		}
		if score > best && !isMember[i] {
			column, best = i, score
		}
	}
	return column
}
