package exact

import (
	"math/bits"
	"sync"
)

// The sizes of a node's parts in memory.
const (
	nodeBytes   = 256 // with its decision, and its place in the frontier
	rowBytes    = 16
	columnBytes = 32
	entryBytes  = 16
)

// spareNodes are shared by all threads, as nodes move between them. They are sorted by
// size, or every node would in time hold buffers as large as the root's.
var spareNodes [bits.UintSize]sync.Pool

// newNode returns a node to overwrite with all or part of another. It may hold an old
// node's buffers and values.
func newNode(like *node) *node { return nodeWithRoom(like.contents()) }

func nodeWithRoom(room int) *node {
	n, _ := spareNodes[bits.Len(uint(room))].Get().(*node)
	if n == nil {
		n = &node{}
	}
	n.room = room
	return n
}

func recycle(n *node) {
	if !n.isParked() {
		n.floors = nil
		n.path = nil
		n.proofNode = nil
		spareNodes[bits.Len(uint(n.room))].Put(n)
	}
}

// contents returns the bytes of a node that are in use.
func (n *node) contents() int {
	return nodeBytes + rowBytes*len(n.rows) + columnBytes*len(n.columns) + entryBytes*len(n.entries)
}

// bytes returns the memory that a node counts for. It does not depend on which
// spare buffers the node happened to get, which may be up to twice as large.
func (n *node) bytes() int { return max(n.room, n.contents()) }

// clone returns a copy that shares no buffer with n.
func (n *node) clone() *node {
	c := newNode(n)
	own := *c
	*c = *n
	c.room = own.room
	c.rows, c.columns, c.entries = own.rows, own.columns, own.entries
	copy(resize(&c.rows, len(n.rows)), n.rows)
	copy(resize(&c.columns, len(n.columns)), n.columns)
	copy(resize(&c.entries, len(n.entries)), n.entries)
	return c
}

// trimmed returns a node in buffers that suit its size, and uses n up if that has shrunk.
func (n *node) trimmed() *node {
	if n.room <= 2*n.contents() {
		return n
	}
	defer recycle(n)
	return n.clone()
}

// resize sets a buffer's length, and keeps its contents only if it has the room.
func resize[T any](buffer *[]T, length int) []T {
	if cap(*buffer) < length {
		*buffer = make([]T, length)
	}
	*buffer = (*buffer)[:length]
	return *buffer
}
