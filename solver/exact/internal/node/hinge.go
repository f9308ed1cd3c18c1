package node

import (
	"dsmw/solver/internal/buffer"
	"dsmw/solver/internal/work"
)

// A HingeFinder looks for a hinge: a column without which a node would fall apart. That is
// an articulation point of the graph of rows and columns, found as by Hopcroft and Tarjan.
type HingeFinder struct {
	*work.Meter
	node  *Node
	index Index
	// The times say when the depth-first search came to each row and column, from 1.
	rowTimes, columnTimes []int32
	clock                 int32
	best, bestCutOff      int32
}

// Find returns the column that cuts off the most rows from the largest part, and how many
// those are. It takes O(entries).
func (h *HingeFinder) Find(n *Node) (column, cutOff int) {
	h.Work += h.index.Load(n) + 6*len(n.Entries)
	h.node, h.clock, h.best, h.bestCutOff = n, 0, 0, 0
	buffer.Zeroed(&h.rowTimes, len(n.Rows))
	buffer.Zeroed(&h.columnTimes, len(n.Columns))
	h.visitRow(0)
	return int(h.best), int(h.bestCutOff)
}

// visitRow returns the earliest time that the subtree of a row has a link to, and its number of rows.
func (h *HingeFinder) visitRow(row int32) (earliest, rows int32) {
	h.clock++
	h.rowTimes[row] = h.clock
	earliest, rows = h.clock, 1
	for _, at := range h.index.Row(row) {
		linked, below := h.columnTimes[at.Column], int32(0)
		if linked == 0 {
			linked, below = h.visitColumn(at.Column)
		}
		earliest, rows = min(earliest, linked), rows+below
	}
	return earliest, rows
}

func (h *HingeFinder) visitColumn(column int32) (earliest, rows int32) {
	h.clock++
	own := h.clock
	h.columnTimes[column], earliest = own, own
	var hanging, largest int32 // the rows that hang from this column alone, and the most in one part
	for _, e := range h.node.Column(h.node.Columns[column]) {
		linked, below := h.rowTimes[e.Row], int32(0)
		if linked == 0 {
			linked, below = h.visitRow(e.Row)
		}
		if linked >= own {
			hanging, largest = hanging+below, max(largest, below)
		}
		earliest, rows = min(earliest, linked), rows+below
	}
	all := int32(len(h.node.Rows))
	if cutOff := all - max(largest, all-hanging); cutOff > h.bestCutOff {
		h.best, h.bestCutOff = column, cutOff
	}
	return earliest, rows
}
