package exact

import (
	"dsmw/solver/exact/internal/node"
	"dsmw/solver/internal/work"
)

// sortingPasses is what moving an entry into its column, or sorting it there, counts for.
const sortingPasses = 10

// root returns the whole problem as a node, less the rows that cost nothing to cover and
// the entries above the upper bound. It returns nil if the search is stopped first. It
// takes O(entries).
func (p *problem) root(meter *work.Meter) *node.Node {
	n := &node.Node{Heritage: node.Heritage{Bound: p.cost(p.lowerBound), PrimalUnit: 1}}
	next := p.layOut(n)
	for i, row := range n.Rows {
		for col, value := range p.m.Row(int(row.ID)) {
			if value <= p.upperBound {
				n.Entries[next[col]] = node.Entry{Cost: p.cost(value), Row: int32(i)}
				next[col]++
				meter.Work += sortingPasses
			}
		}
		if !meter.GoOn() {
			return nil
		}
	}
	spare := make([]node.Entry, len(n.Rows))
	for _, c := range n.Columns {
		sortColumn(n.Column(c), spare)
		meter.Work += sortingPasses * int(c.To-c.From)
		if !meter.GoOn() {
			return nil
		}
	}
	n.Seal()
	return n
}

// layOut gives the root its rows, and its columns with room for their entries. It returns
// where each column of the matrix begins.
func (p *problem) layOut(n *node.Node) (starts []int32) {
	starts = make([]int32, p.m.Cols()+1) // at first, the size of the column before
	for row := range p.m.Rows() {
		if p.cost(p.m.Value(p.m.Critical(row))) == 0 {
			continue
		}
		n.Rows = append(n.Rows, node.Row{ID: int32(row)})
		for col, value := range p.m.Row(row) {
			if value <= p.upperBound {
				starts[col+1]++
			}
		}
	}
	n.Columns = make([]node.Column, 0, p.m.Cols())
	for col := range p.m.Cols() {
		size := starts[col+1]
		starts[col+1] += starts[col]
		if size > 0 {
			n.Columns = append(n.Columns, node.Column{ID: int32(col), From: starts[col], To: starts[col+1], Core: size})
		}
	}
	n.Entries = make([]node.Entry, starts[p.m.Cols()])
	return starts
}

// sortColumn puts a column in rising order. Equal entries are one level, so all but the
// last of them are excluded.
func sortColumn(entries, spare []node.Entry) {
	sortByCost(entries, spare[:len(entries)])
	for i := 1; i < len(entries); i++ {
		if entries[i-1].Cost == entries[i].Cost {
			entries[i-1].Cost |= node.Excluded
		}
	}
}
