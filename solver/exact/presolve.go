package exact

// covered stands for the new index of a row that presolve removes.
const covered = -1

// presolve writes a smaller node into dst. If n holds a lightest cover of the matrix,
// and that is within the cutoff, dst holds one too. It applies three reductions:
//
//   - Each forced prefix becomes its column's floor, and the rows that it covers go.
//   - A level goes if it covers no open row beyond the level under it, and so do
//     the entries above a column's highest allowed level.
//   - A singleton row, which only one column can cover, forces that column.
//
// It repeats them until no row is a singleton, at O(entries) each time. It returns
// false if some row can no longer be covered. dst may be n itself.
func (s *search) presolve(dst, n *node) (feasible bool) {
	for {
		s.work += presolvePasses*len(n.entries) + 2*workPerColumn*len(n.columns)
		newIndex := s.removeCoveredRows(dst, n)
		rowSizes := s.shrinkColumns(dst, n, newIndex)
		// Prices that are far off give a bound under the fixed cost.
		dst.bound = max(dst.bound, dst.fixedCost)

		hasSingleton := false
		for _, size := range rowSizes {
			if size == 0 {
				return false
			}
			hasSingleton = hasSingleton || size == 1
		}
		if !hasSingleton {
			return true
		}
		dst.forceSingletonRows(rowSizes)
		n = dst
	}
}

// presolved returns a node presolved into a new one, or nil if it is infeasible.
func (s *search) presolved(n *node) *node {
	dst := newNode(n)
	if !s.presolve(dst, n) {
		recycle(dst)
		return nil
	}
	return dst
}

// removeCoveredRows gives dst all of n but its columns and the rows that its forced
// prefixes cover. It returns each row's index in dst, or covered.
func (s *search) removeCoveredRows(dst, n *node) (newIndex []int32) {
	newIndex = resize(&s.newIndex, len(n.rows))
	clear(newIndex)
	for i := range n.columns {
		c := &n.columns[i]
		// A forced prefix grows until it ends at an allowed level.
		for c.forced > 0 && n.entries[c.from+c.forced-1].cost >= excluded {
			c.forced++
		}
		for _, e := range n.entries[c.from : c.from+c.forced] {
			newIndex[e.row] = covered
		}
	}
	rows := dst.rows[:0]
	for i, row := range n.rows {
		if newIndex[i] != covered {
			newIndex[i] = int32(len(rows))
			rows = append(rows, row)
		}
	}
	dst.rows = rows
	dst.floors = n.floors
	dst.fixedCost = n.fixedCost
	dst.bound = n.bound
	dst.stepSize = n.stepSize
	dst.primalUnit = n.primalUnit
	dst.path = n.path
	dst.proofNode = n.proofNode
	return newIndex
}

// shrinkColumns gives dst the columns of n, with their floors raised to the forced
// prefixes. It returns how many entries each row of dst has left.
func (s *search) shrinkColumns(dst, n *node, newIndex []int32) (rowSizes []int32) {
	rowSizes = resize(&s.counts, len(dst.rows))
	clear(rowSizes)
	columns := dst.columns[:0]
	entries := resize(&dst.entries, len(n.entries))
	var end int32
	for _, c := range n.columns {
		var rise cost
		if c.forced > 0 {
			rise = n.entries[c.from+c.forced-1].cost
			dst.fixedCost = min(dst.fixedCost+rise, maxCost)
			dst.floors = &floor{level{c.id, c.floor + rise}, dst.floors}
		}
		core := c.to - c.from // Once a column has risen, its reduced costs are unknown.
		if c.forced == 0 {
			core = countOpen(n.entries[c.from:min(c.from+c.core, c.to)], newIndex)
		}
		kept := copyOpen(entries[end:], n.entries[c.from+c.forced:c.to], newIndex, rise)
		if len(kept) == 0 {
			continue
		}
		for _, e := range kept {
			rowSizes[e.row]++
		}
		from := end
		end += int32(len(kept))
		columns = append(columns, column{id: c.id, from: from, to: end, floor: c.floor + rise, core: min(core, end-from)})
	}
	dst.columns = columns
	dst.entries = entries[:end]
	return rowSizes
}

// countOpen returns how many entries lie in open rows.
func countOpen(entries []entry, newIndex []int32) int32 {
	count := int32(len(entries))
	for _, e := range entries {
		count += min(newIndex[e.row], 0) // covered is −1
	}
	return count
}

// copyOpen copies a column's entries in open rows, less rise, up to the last allowed
// level. A level at a covered row goes, as a lightest cover would never stop there.
//
// Which rows are open is too random to predict, so it copies every entry, and moves on
// only after an open one.
func copyOpen(dst, src []entry, newIndex []int32, rise cost) []entry {
	count, lastAllowed := 0, 0
	var lastCost cost // of the last entry kept
	for _, e := range src {
		e.cost -= rise
		e.row = newIndex[e.row]
		if lastCost == e.cost+excluded && e.row == covered {
			// An open row ties with this covered one, and takes over its level.
			count--
			e.row = dst[count].row
		}
		dst[count] = e
		isCovered := cost(e.row) >> signShift
		count += int(1 + isCovered)
		lastCost = lastCost&isCovered | e.cost&^isCovered
		if uint64(e.cost|isCovered) < uint64(excluded) {
			lastAllowed = count
		}
	}
	return dst[:lastAllowed]
}

// forceSingletonRows forces each column to cover the rows that no other can.
func (n *node) forceSingletonRows(rowSizes []int32) {
	for i, c := range n.columns {
		for k, e := range n.column(c) {
			if rowSizes[e.row] == 1 {
				n.columns[i].forced = int32(k + 1)
			}
		}
	}
}
