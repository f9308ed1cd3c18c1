package node

import (
	"math/bits"
	"sync"

	"dsmw/solver/internal/buffer"
)

// The sizes of a node's pieces in memory.
const (
	nodeBytes   = 256 // with its decision, and its place in the frontier
	rowBytes    = 16
	columnBytes = 32
	entryBytes  = 16
	countBytes  = 64
	stepBytes   = 24
)

// spareNodes are shared by all threads, as nodes move between them. They are sorted by
// size, or every node would in time hold buffers as large as the root's.
var spareNodes [bits.UintSize]sync.Pool

// withRoom returns a node to overwrite. It may hold an old node's buffers.
func withRoom(room int) *Node {
	n, _ := spareNodes[bits.Len(uint(room))].Get().(*Node)
	if n == nil {
		n = &Node{}
	}
	n.room = room
	return n
}

// Seal ends the making of a node by hand.
func (n *Node) Seal() { n.room = n.ownBytes() }

// Recycle gives a node up.
func (n *Node) Recycle() {
	if !n.IsParked() {
		n.Heritage = Heritage{}
		spareNodes[bits.Len(uint(n.room))].Put(n)
	}
}

func (n *Node) ownBytes() int {
	return nodeBytes + rowBytes*len(n.Rows) + columnBytes*len(n.Columns) + entryBytes*len(n.Entries)
}

// Contents returns the bytes of a node that are in use.
func (n *Node) Contents() int {
	bytes := n.ownBytes() + rowBytes*len(n.CountRows)
	if n.Counts != nil && n.Counts.IsLocal {
		bytes += countBytes*len(n.Counts.List) + stepBytes*len(n.Counts.Steps)
	}
	return bytes
}

// Bytes returns the memory that a node counts for. It does not depend on which
// spare buffers the node happened to get, which may be up to twice as large.
func (n *Node) Bytes() int { return max(n.room, n.Contents()) }

// Clone returns a copy that shares no buffer with n.
func (n *Node) Clone() *Node {
	c := withRoom(n.ownBytes())
	c.Heritage = n.Heritage
	buffer.Copy(&c.Rows, n.Rows)
	buffer.Copy(&c.Columns, n.Columns)
	buffer.Copy(&c.Entries, n.Entries)
	return c
}

// Trimmed returns a node in buffers that suit its size, and uses n up if that has shrunk.
func (n *Node) Trimmed() *Node {
	if n.room <= 2*n.ownBytes() {
		return n
	}
	defer n.Recycle()
	return n.Clone()
}
