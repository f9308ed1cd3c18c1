// Package tree holds the methods that raise the lower bound: the opening of a root, its
// tightening, cutting and packing, and the branch and bound.
package tree

import (
	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/search"
	"dsmw/solver/exact/internal/wire"
)

// A task parks the nodes over maxNodeBytes before it hands them back, so that it holds little while it waits.
const maxNodeBytes = 6 << 20

// Branching is the branch and bound of some open nodes.
type Branching struct {
	Open    []*node.Node // a stack
	Horizon node.Cost    // A node whose bound is above it is left for later.
	IsYoung bool         // The tree has had little work so far.
}

// Promise is the same for every root.
func (*Branching) Promise(*node.Node, node.Cover) float64 { return 1 }

// Carry takes the nodes along, and gives up those that it replaces.
func (b *Branching) Carry(w *wire.Wire) {
	if w.IsReading() {
		b.Release()
	}
	wire.Ints(w, &b.Horizon)
	w.Flags(&b.IsYoung)
	for i := range wire.Length(w, &b.Open) {
		node.Carry(w, &b.Open[i])
	}
}

// Release gives up the nodes.
func (b *Branching) Release() {
	for _, n := range b.Open {
		n.Recycle()
	}
}

// Run searches depth first from the top of the stack. It leaves the nodes that it did not
// come to, those past the horizon, which it parks, and those that are divided.
func (b *Branching) Run(s *search.Search, t *search.Task) {
	var later []*node.Node
	held := 0 // bytes more than at the start
	for len(b.Open) > 0 && held < search.MaxStackBytes && s.Within(t.Allowance) {
		last := len(b.Open) - 1
		n := b.Open[last]
		b.Open = b.Open[:last]
		held -= n.Bytes()
		if n.Bound > b.Horizon && n.Bound <= s.Cutoff {
			parked := n.Park()
			held += parked.Bytes()
			later = append(later, parked)
			continue
		}
		effort := b.effortFor(n)
		if n.IsParked() && n.Bound <= s.Cutoff {
			n = s.Revive(n, t.Root)
		}
		s.Expand(n, effort, &b.Open)
		for _, child := range b.Open[last:] {
			held += child.Bytes()
		}
		if len(b.Open) > last && b.Open[last].IsDivided {
			later = append(later, b.Open[last])
			b.Open = b.Open[:last]
		}
	}
	b.Open = append(later, b.Open...)
	for i, n := range b.Open {
		if n.Contents() > maxNodeBytes && !n.IsDivided {
			b.Open[i] = n.Park()
		} else {
			b.Open[i] = n.Trimmed()
		}
	}
}

func (b *Branching) effortFor(n *node.Node) *search.Effort {
	switch {
	case b.Horizon < node.Infinity || n.IsParked() && n.Path != nil:
		return &search.CarefulEffort
	case b.IsYoung:
		return &search.BriskEffort
	}
	return &search.NodeEffort
}
