package node

import (
	"cmp"
	"slices"

	"dsmw/solver/exact/internal/record"
)

// A Count is a row that asks for a count. Each of its steps adds an amount once a column
// reaches a height, and the amounts must add up to the need. It has a price like any other
// row, which a level earns for each of the steps that it reaches.
//
// A cut is a count that every cover meets anyway. A limit is one with negative numbers:
// "at most K picks" has a step of −1 at the foot of each column, and needs −K.
type Count struct {
	Need int32
	// Reach is at least the size of the need, and of any one column's amounts together,
	// with those that are paid.
	Reach int32
	// Paid lists the columns whose floors have been taken out of Need, each as often as it counted.
	Paid []int32
	Cut  *record.Cut // how it is derived, if a proof is recorded
}

// A Step is a part of a [Count].
type Step struct {
	Height             Cost
	Col, Count, Amount int32
}

// Counts never change. They are in terms of the matrix, so they hold in every smaller node.
type Counts struct {
	List  []Count
	Steps []Step // by column, and rising within each
	// Entries is the size of the node that they were made for.
	Entries int
	// IsLocal says that they are not a root's, so that a node counts them as its own memory.
	IsLocal bool
}

// AddCounts gives a node more counts, which their steps number from 0.
func (n *Node) AddCounts(more Counts, rows []Row) {
	var old Counts
	if n.Counts != nil {
		old = *n.Counts
	}
	slices.SortStableFunc(more.Steps, compareSteps)
	steps := make([]Step, 0, len(old.Steps)+len(more.Steps))
	for _, s := range more.Steps {
		for len(old.Steps) > 0 && compareSteps(old.Steps[0], s) <= 0 {
			steps, old.Steps = append(steps, old.Steps[0]), old.Steps[1:]
		}
		s.Count += int32(len(old.List))
		steps = append(steps, s)
	}
	n.Counts = &Counts{List: slices.Concat(old.List, more.List), Steps: append(steps, old.Steps...), Entries: len(n.Entries)}
	n.CountRows = slices.Concat(n.CountRows, rows)
	for i := max(len(old.List), 1); i < len(n.CountRows); i++ {
		n.CountRows[i].ID = n.CountRows[i-1].ID + 1
	}
}

func compareSteps(a, b Step) int {
	if a.Col != b.Col {
		return int(a.Col - b.Col)
	}
	return cmp.Compare(a.Height, b.Height)
}

// DropCounts leaves a node without any. They must all be cuts.
func (h *Heritage) DropCounts() { h.Counts, h.CountRows = nil, nil }
