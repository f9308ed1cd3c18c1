package node

import "slices"

// A Decision is one side of a split. It is a link in a list, back to the root, that
// nodes share with their ancestors.
type Decision struct {
	Level
	Reaches bool
	Parent  *Decision
}

// Park returns a node that has only the decisions, the bound and the prices of n, and
// uses n up. [Presolver.Unpark] works the rest out again from the root.
func (n *Node) Park() *Node {
	if n.IsParked() {
		return n
	}
	parked := &Node{Rows: slices.Clone(n.Rows)}
	parked.Heritage = Heritage{Path: n.Path, Bound: n.Bound, Record: n.Record, Detachments: n.Detachments, CountRows: n.CountRows}
	n.Recycle()
	return parked
}

// IsParked reports whether a node has no columns of its own.
func (n *Node) IsParked() bool { return n.room == 0 }

// Unpark returns the root with a parked node's decisions applied. What fixing had excluded
// on the way down is allowed again, and solved parts are open again, which is safe. The
// result's bound is infinite if it holds no cover.
func (p *Presolver) Unpark(parked, root *Node) *Node {
	n := withRoom(root.ownBytes())
	view := p.View(root)
	feasible := true
	for d := parked.Path; d != nil && feasible; d = d.Parent {
		feasible = view.apply(d)
	}
	if !feasible || !p.presolve(n, view) {
		n.Bound = Infinity
	} else if len(parked.Rows) > 0 {
		takePrices(n.Rows, parked.Rows)
		n.CountRows = slices.Clone(n.CountRows)
		takePrices(n.CountRows, parked.CountRows)
	}
	n.Path = parked.Path
	n.Record = parked.Record
	n.Bound = max(n.Bound, parked.Bound)
	return n
}

// View returns a node that shares the root's rows and entries, but whose columns may be
// narrowed, to be presolved into another node. The next call overwrites them.
func (p *Presolver) View(root *Node) *Node {
	view := *root
	p.columns = append(p.columns[:0], root.Columns...)
	view.Columns = p.columns
	return &view
}

// apply narrows a column to one side of a split, and reports whether a level is left there.
func (n *Node) apply(d *Decision) (feasible bool) {
	c := n.ColumnOf(d.Col)
	if c == nil {
		return d.Reaches == (n.floorOf(d.Col) >= d.Height)
	}
	if d.Height <= c.Floor {
		return d.Reaches
	}
	under := PrefixUnder(n.Column(*c), d.Height-c.Floor)
	if d.Reaches {
		c.Forced = max(c.Forced, under+1)
	} else {
		c.To = c.From + AllowedWithin(n.Column(*c), under)
	}
	return c.Forced <= c.To-c.From
}

// takePrices copies the prices of the rows that another list has too. Both rise by ID.
func takePrices(rows, from []Row) {
	for i := range rows {
		for len(from) > 0 && from[0].ID < rows[i].ID {
			from = from[1:]
		}
		if len(from) > 0 && from[0].ID == rows[i].ID {
			rows[i] = from[0]
		} else {
			rows[i].Price = 0 // The parked node had covered it.
		}
	}
}
