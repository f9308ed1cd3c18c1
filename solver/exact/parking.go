package exact

import "slices"

// A decision is one side of a split. It is a link in a list, back to the root, that
// nodes share with their ancestors.
type decision struct {
	level
	reaches bool
	parent  *decision
}

// park returns a node that has only the decisions, the bound and the prices of n, and
// uses n up. [search.revive] works the rest out again from the root.
func (n *node) park() *node {
	if n.isParked() {
		return n
	}
	parked := &node{path: n.path, bound: n.bound, proofNode: n.proofNode, rows: slices.Clone(n.rows)}
	recycle(n)
	return parked
}

func (n *node) isParked() bool { return n.room == 0 }

// revive returns the root with a parked node's decisions and prices applied.
// What fixing had excluded on the way down is allowed again at first, which is
// safe. The result's bound is infinite if it holds no cover within the cutoff.
func (s *search) revive(parked, root *node) *node {
	if parked.path == nil {
		top := root.clone()
		top.proofNode = parked.proofNode
		return top
	}
	n := newNode(root)
	view := s.view(root)
	feasible := true
	for d := parked.path; d != nil && feasible; d = d.parent {
		feasible = view.apply(d)
	}
	feasible = feasible && s.presolve(n, view)
	n.path = parked.path
	n.proofNode = parked.proofNode
	n.bound = max(n.bound, parked.bound)
	if feasible {
		n.takePrices(parked.rows)
		feasible = n.bound <= s.cutoff && s.refix(n)
	}
	if !feasible {
		n.bound = infinity
	}
	return n
}

// refix fixes a node by its prices as they are, which also chooses its core. It returns
// false if that leaves no cover within the cutoff.
func (s *search) refix(n *node) bool {
	bound := s.relax(n)
	s.recorder.prices(n)
	if bound > s.cutoff {
		return false
	}
	s.fixByReducedCost(n, s.cutoff-bound, (s.cutoff-n.bound)/2, false)
	return s.presolve(n, n)
}

// view returns a node that shares the root's rows and entries, but whose columns may be
// narrowed, to be presolved into another node. The next call overwrites them.
func (s *search) view(root *node) *node {
	view := *root
	s.columns = append(s.columns[:0], root.columns...)
	view.columns = s.columns
	return &view
}

// apply narrows a column to one side of a split, and reports whether a level is left there.
func (n *node) apply(d *decision) (feasible bool) {
	c := n.columnOf(d.col)
	if c == nil {
		return d.reaches == (n.floorOf(d.col) >= d.height)
	}
	if d.height <= c.floor {
		return d.reaches
	}
	under := prefixUnder(n.column(*c), d.height-c.floor)
	if d.reaches {
		c.forced = max(c.forced, under+1)
	} else {
		c.to = c.from + allowedWithin(n.column(*c), under)
	}
	return c.forced <= c.to-c.from
}

// takePrices copies the prices of the rows that another list has too. Both rise by id.
func (n *node) takePrices(rows []openRow) {
	hasPrices := len(rows) > 0
	for i := range n.rows {
		for len(rows) > 0 && rows[0].id < n.rows[i].id {
			rows = rows[1:]
		}
		if len(rows) > 0 && rows[0].id == n.rows[i].id {
			n.rows[i] = rows[0]
		} else if hasPrices {
			n.rows[i].price = 0 // The parked node had covered it.
		}
	}
}
