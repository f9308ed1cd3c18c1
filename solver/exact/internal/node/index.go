package node

import "dsmw/solver/internal/buffer"

// An Index lists a node's entries by row.
type Index struct {
	places []Place
	starts []int32
}

// A Place is where a node has an entry.
type Place struct{ Column, Entry int32 }

// Load turns to a node, and returns the work.
func (x *Index) Load(n *Node) (work int) {
	starts := buffer.Zeroed(&x.starts, len(n.Rows)+2)
	for _, c := range n.Columns {
		for _, e := range n.Column(c) {
			starts[e.Row+2]++
		}
	}
	for row := range n.Rows {
		starts[row+2] += starts[row+1]
	}
	places := buffer.Resize(&x.places, int(starts[len(starts)-1]))
	for i, c := range n.Columns {
		for k, e := range n.Column(c) {
			places[starts[e.Row+1]] = Place{int32(i), c.From + int32(k)}
			starts[e.Row+1]++
		}
	}
	return 4 * len(places)
}

// Row returns a row's places, from left to right.
func (x *Index) Row(row int32) []Place { return x.places[x.starts[row]:x.starts[row+1]] }
