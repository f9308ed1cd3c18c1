package node

import (
	"slices"

	"dsmw/solver/internal/buffer"
	"dsmw/solver/internal/work"
)

// A Divider finds the parts of a node: the groups of rows that no column links.
type Divider struct {
	*work.Meter
	labels   []int32
	newIndex []int32
	layout   Layout
}

// Label returns the part of each row, in a buffer that the next call overwrites, and how many
// parts there are. It takes about O(entries), and gives no labels once all the rows are linked.
func (d *Divider) Label(n *Node) (labels []int32, count int) {
	// A row's leader is an earlier row of its part, or itself if it is the first.
	leaders := buffer.Resize(&d.labels, len(n.Rows))
	for row := range leaders {
		leaders[row] = int32(row)
	}
	first := func(row int32) int32 {
		for leaders[row] != row {
			leaders[row] = leaders[leaders[row]]
			row = leaders[row]
		}
		return row
	}
	count = len(n.Rows)
	for _, c := range n.Columns {
		entries := n.Column(c)
		if len(entries) < 2 {
			continue
		}
		d.Work += 2*len(entries) + work.PerColumn
		own := first(entries[0].Row)
		for _, e := range entries[1:] {
			if other := first(e.Row); other != own {
				leaders[max(own, other)] = min(own, other)
				own = min(own, other)
				count--
			}
		}
		if count == 1 {
			return nil, 1
		}
	}
	var next int32
	for row, leader := range leaders {
		if leader == int32(row) {
			leaders[row] = next
			next++
		} else {
			leaders[row] = leaders[leader]
		}
	}
	return leaders, count
}

// Split returns a node for each label under count, as a problem of its own with no fixed
// cost. A count goes to the part that has all its steps, if there is one. It takes O(entries).
func (d *Divider) Split(n *Node, labels []int32, count int) []*Node {
	d.Work += presolvePasses*len(n.Entries) + nodeBytes*count
	parts := emptyParts(n, labels, count)
	newIndex := buffer.Resize(&d.newIndex, len(n.Rows))
	for i, row := range n.Rows {
		if label := int(labels[i]); label < count {
			newIndex[i] = int32(len(parts[label].Rows))
			parts[label].Rows = append(parts[label].Rows, row)
		}
	}
	for _, c := range n.Columns {
		label := labelOf(n, labels, c)
		if label >= count {
			continue
		}
		part, entries := parts[label], n.Column(c)
		c.From = int32(len(part.Entries))
		for _, e := range entries {
			e.Row = newIndex[e.Row]
			part.Entries = append(part.Entries, e)
		}
		c.To = int32(len(part.Entries))
		part.Columns = append(part.Columns, c)
	}
	d.shareCounts(n, labels, parts)
	return parts
}

// labelOf is past every label for a column that has no entries.
func labelOf(n *Node, labels []int32, c Column) int {
	if c.From == c.To {
		return len(n.Rows)
	}
	return int(labels[n.Entries[c.From].Row])
}

func emptyParts(n *Node, labels []int32, count int) []*Node {
	rooms := make([]int, count)
	for _, label := range labels {
		if int(label) < count {
			rooms[label] += rowBytes
		}
	}
	for _, c := range n.Columns {
		if label := labelOf(n, labels, c); label < count {
			rooms[label] += columnBytes + entryBytes*int(c.To-c.From)
		}
	}
	parts := make([]*Node, count)
	for i, room := range rooms {
		part := withRoom(nodeBytes + room)
		part.Rows, part.Columns, part.Entries = part.Rows[:0], part.Columns[:0], part.Entries[:0]
		part.Heritage = Heritage{StepSize: n.StepSize, PrimalUnit: n.PrimalUnit, IsSolid: n.IsSolid}
		parts[i] = part
	}
	return parts
}

func (d *Divider) shareCounts(n *Node, labels []int32, parts []*Node) {
	d.Work += 2 * d.layout.Load(n)
	const unknown = -1
	nowhere := int32(len(parts))
	owners := slices.Repeat([]int32{unknown}, len(n.CountRows))
	for _, t := range d.layout.Terms {
		if label := labels[n.Entries[t.Entry].Row]; owners[t.Count] == unknown {
			owners[t.Count] = label
		} else if owners[t.Count] != label {
			owners[t.Count] = nowhere
		}
	}
	for i, owner := range owners {
		if owner == unknown {
			owners[i] = nowhere
		}
	}
	d.layout.share(n, owners, parts)
}
