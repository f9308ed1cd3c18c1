package limited

import "dsmw/solver/internal/work"

// A node is what a minimal plan may still be, on one branch of the tree. Its rules are
// those that the checker of proofs applies, so only prices and splits need to be recorded.
type node struct {
	*table
	cutoff int64 // the most that a plan may cost, if it is to be of use

	// A column stands from its floor to its top, at a level that is not out.
	floors, tops []int32
	live         []int32 // the columns whose tops were above 0 at the root
	trail        []change
	isDoomed     []bool // by height, for sift

	// settle works these out.
	floorCovers []int32 // by row: how many floors cover it
	sizes       []int32 // by row: how many tops do
	slack       int64   // the spare demand, less that of the rows that no top covers
	room        int     // for picks in the columns whose floors are 0
	entries     int     // under the tops
}

// A change is one that backtracking takes back. Its height is the old one, or that of a level that is out.
type change struct {
	kind        changeKind
	col, height int32
}

type changeKind int8

const (
	raisedFloor changeKind = iota
	loweredTop
	ruledOut
)

func newNode(t *table) *node {
	rows := len(t.demands)
	n := &node{
		table: t, floors: make([]int32, len(t.columns)),
		isDoomed: make([]bool, rows+1), floorCovers: make([]int32, rows), sizes: make([]int32, rows),
	}
	for col, c := range t.columns {
		n.tops = append(n.tops, int32(len(c.entries)))
		n.live = append(n.live, int32(col))
	}
	return n
}

func (n *node) backtrack(trailLength int) {
	for i := len(n.trail) - 1; i >= trailLength; i-- {
		switch c := n.trail[i]; c.kind {
		case raisedFloor:
			n.floors[c.col] = c.height
		case loweredTop:
			n.tops[c.col] = c.height
		case ruledOut:
			n.columns[c.col].entries[c.height-1].isOut = false
		}
	}
	n.trail = n.trail[:trailLength]
}

// allows reports whether a column may stand at a height.
func (n *node) allows(col, height int32) bool {
	if height < n.floors[col] || height > n.tops[col] {
		return false
	}
	return height == 0 || n.columns[col].entries[height-1].isOpen()
}

func (e *entry) isOpen() bool { return e.isLevel && !e.isOut }

// raise leaves a column the levels from a height up. If there is none, its floor passes its top.
func (n *node) raise(col, height int32) {
	for height <= n.tops[col] && !n.allows(col, height) {
		height++
	}
	if height > n.floors[col] {
		n.trail = append(n.trail, change{raisedFloor, col, n.floors[col]})
		n.floors[col] = height
	}
}

// lower is the mirror image of raise.
func (n *node) lower(col, height int32) {
	for height >= n.floors[col] && !n.allows(col, height) {
		height--
	}
	if height < n.tops[col] {
		n.trail = append(n.trail, change{loweredTop, col, n.tops[col]})
		n.tops[col] = height
	}
}

// sift takes the doomed heights from a column. It reads those from the floor to the top.
func (n *node) sift(col int32) {
	floor, top := n.floors[col], n.tops[col]
	isKept := func(height int32) bool { return !n.isDoomed[height] && n.allows(col, height) }
	for top >= floor && !isKept(top) {
		top--
	}
	for floor < top && !isKept(floor) {
		floor++
	}
	n.lower(col, top)
	n.raise(col, floor)
	entries := n.columns[col].entries
	for height := floor + 1; height < top; height++ {
		if e := &entries[height-1]; n.isDoomed[height] && e.isOpen() {
			n.trail = append(n.trail, change{ruledOut, col, height})
			e.isOut = true
		}
	}
}

// isOpen reports whether a row may or may not come to be covered.
func (n *node) isOpen(row int32) bool { return n.floorCovers[row] == 0 && n.sizes[row] > 0 }

// maySkip reports whether an open row can be left uncovered.
func (n *node) maySkip(row int32) bool { return n.demands[row] <= n.slack }

// settle applies the rules that need no prices until nothing changes. It reports whether any plan may be left.
func (n *node) settle() bool {
	for {
		before := len(n.trail)
		if !n.countFloors() {
			return false
		}
		for _, col := range n.live {
			if n.room == 0 && n.floors[col] == 0 {
				n.lower(col, 0)
			}
			if n.ruleOutNeedless(col); n.floors[col] > n.tops[col] {
				return false
			}
		}
		if !n.countTops() {
			return false
		}
		for _, col := range n.live {
			n.raiseToLoneRow(col)
		}
		n.Work += 3*n.entries + 4*work.PerColumn*len(n.live) + 2*len(n.sizes)
		if !n.hasRaisedSince(before) {
			return true
		}
	}
}

// hasRaisedSince reports whether the rules may have more to say, which takes a higher floor.
func (n *node) hasRaisedSince(trailLength int) bool {
	for _, c := range n.trail[trailLength:] {
		if c.kind == raisedFloor {
			return true
		}
	}
	return false
}

func (n *node) countFloors() bool {
	clear(n.floorCovers)
	n.room = n.maxPicks
	var cost int64
	for _, col := range n.live {
		c, floor := &n.columns[col], n.floors[col]
		if floor > n.tops[col] {
			return false
		}
		if cost += int64(c.costAt(floor)); cost > n.cutoff {
			return false
		}
		for _, e := range c.entries[:floor] {
			n.floorCovers[e.row]++
		}
		n.room -= int(min(floor, 1))
	}
	return n.room >= 0 && n.cutoff >= 0
}

// ruleOutNeedless takes the levels whose own rows are all covered by the floors of other columns.
func (n *node) ruleOutNeedless(col int32) {
	floor := n.floors[col]
	isNeeded, isAnyNeedless := false, false
	n.isDoomed[0] = false
	for k, e := range n.columns[col].entries[:n.tops[col]] {
		var own int32 // this column's part in floorCovers
		if int32(k) < floor {
			own = 1
		}
		isNeeded = isNeeded || n.floorCovers[e.row] == own
		n.isDoomed[k+1] = !isNeeded
		isAnyNeedless = isAnyNeedless || !isNeeded && e.isOpen()
		isNeeded = isNeeded && !e.isLevel
	}
	if isAnyNeedless {
		n.sift(col)
	}
}

func (n *node) countTops() bool {
	clear(n.sizes)
	n.entries = 0
	for _, col := range n.live {
		for _, e := range n.columns[col].entries[:n.tops[col]] {
			n.sizes[e.row]++
		}
		n.entries += int(n.tops[col])
	}
	n.slack = n.spare
	for row, size := range n.sizes {
		if size == 0 {
			n.slack -= n.demands[row]
		}
	}
	return n.slack >= 0
}

// raiseToLoneRow makes a column reach the highest row that must be covered, and that no other column can cover.
func (n *node) raiseToLoneRow(col int32) {
	entries := n.columns[col].entries
	for height := n.tops[col]; height > n.floors[col]; height-- {
		if row := entries[height-1].row; n.sizes[row] == 1 && !n.maySkip(row) {
			n.raise(col, height)
			return
		}
	}
}
