package node

import (
	"slices"

	"dsmw/solver/internal/buffer"
)

// workPerStep is what placing a step counts for.
const workPerStep = 4

// Floors knows the floor of each column of the matrix, in one node at a time.
type Floors struct {
	byCol []Cost
	set   []int32
}

// Load turns to a node, and returns the work.
func (f *Floors) Load(n *Node) (work int) {
	for _, col := range f.set {
		f.byCol[col] = 0
	}
	f.set = f.set[:0]
	for floor := n.Floors; floor != nil; floor = floor.Next {
		f.raise(floor.Col, floor.Height)
	}
	for _, c := range n.Columns {
		if c.Floor > 0 {
			f.raise(c.ID, c.Floor) // A part does not list the floors that it started from.
		}
	}
	return 4*len(f.set) + len(n.Columns)
}

func (f *Floors) raise(col int32, height Cost) {
	if int(col) >= len(f.byCol) {
		f.byCol = append(f.byCol, make([]Cost, int(col)+1-len(f.byCol))...)
	}
	f.byCol[col] = max(f.byCol[col], height)
	f.set = append(f.set, col)
}

// Of returns the floor of a column of the matrix.
func (f *Floors) Of(col int32) Cost {
	if int(col) >= len(f.byCol) {
		return 0
	}
	return f.byCol[col]
}

// A Layout places the steps of a node's counts at its entries. It holds until the node is next presolved.
type Layout struct {
	Terms []Term  // in the order of their entries
	Needs []int32 // by count: what the floors leave of its need

	floors Floors
	paid   []Step
}

// A Term is a step at the first entry that reaches it.
type Term struct {
	Place
	Count, Amount int32
}

// Load turns to a node, and returns the work. It takes O(steps + entries).
func (l *Layout) Load(n *Node) (work int) {
	l.Terms, l.Needs, l.paid = l.Terms[:0], l.Needs[:0], l.paid[:0]
	if n.Counts == nil {
		return 0
	}
	work = l.floors.Load(n) + workPerStep*len(n.Counts.Steps) + len(n.Entries)
	for _, c := range n.Counts.List {
		l.Needs = append(l.Needs, c.Need)
	}
	steps := n.Counts.Steps
	for i, c := range n.Columns {
		steps = l.pay(steps, Level{c.ID, c.Floor})
		for at := c.From; len(steps) > 0 && steps[0].Col == c.ID; steps = steps[1:] {
			s := &steps[0]
			for at < c.To && n.Entries[at].Cost&^Excluded < s.Height-c.Floor {
				at++
			}
			if at < c.To {
				l.Terms = append(l.Terms, Term{Place{int32(i), at}, s.Count, s.Amount})
			}
		}
	}
	l.pay(steps, Level{Col: 1<<31 - 1})
	return work
}

// pay passes the steps up to a floor, and takes those that any floor reaches out of the needs.
func (l *Layout) pay(steps []Step, upTo Level) (rest []Step) {
	for ; len(steps) > 0 && (steps[0].Col < upTo.Col || steps[0].Col == upTo.Col && steps[0].Height <= upTo.Height); steps = steps[1:] {
		if s := steps[0]; s.Height <= l.floors.Of(s.Col) {
			l.Needs[s.Count] -= s.Amount
			l.paid = append(l.paid, s)
		}
	}
	return steps
}

// Narrow keeps the counts of a node that keep says yes to, unless its floors meet them, and
// of their steps only those that it may or may not reach. It returns the work.
func (l *Layout) Narrow(n *Node, keep func(Row) bool) (work int) {
	work = 2 * l.Load(n)
	labels := make([]int32, len(n.CountRows))
	for i, price := range n.CountRows {
		if !keep(price) {
			labels[i] = 1
		}
	}
	l.share(n, labels, []*Node{n})
	return work
}

// share gives each count of the loaded node to the heir that its label names, if there is one.
func (l *Layout) share(n *Node, labels []int32, heirs []*Node) {
	if n.Counts == nil {
		return
	}
	list, prices := slices.Clone(n.Counts.List), n.CountRows
	for _, s := range l.paid {
		c := &list[s.Count]
		c.Paid = append(slices.Clip(c.Paid), slices.Repeat([]int32{s.Col}, int(max(s.Amount, -s.Amount)))...)
	}
	var least []int32 // that the steps can add up to
	buffer.Zeroed(&least, len(list))
	for _, t := range l.Terms {
		least[t.Count] += min(t.Amount, 0)
	}
	for _, heir := range heirs {
		heir.DropCounts()
	}
	numbers := slices.Repeat([]int32{-1}, len(list))
	for i, c := range list {
		if c.Need = l.Needs[i]; int(labels[i]) >= len(heirs) || c.Need <= least[i] {
			continue
		}
		heir := heirs[labels[i]]
		if heir.Counts == nil {
			heir.Counts = &Counts{Entries: len(heir.Entries), IsLocal: heir != n}
		}
		numbers[i] = int32(len(heir.Counts.List))
		heir.Counts.List = append(heir.Counts.List, c)
		heir.CountRows = append(heir.CountRows, prices[i])
	}
	for _, t := range l.Terms {
		if numbers[t.Count] >= 0 {
			counts, c := heirs[labels[t.Count]].Counts, &n.Columns[t.Column]
			counts.Steps = append(counts.Steps, Step{c.Floor + n.Entries[t.Entry].Cost&^Excluded, c.ID, numbers[t.Count], t.Amount})
		}
	}
}
