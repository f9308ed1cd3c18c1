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
		s.work += presolvePasses * len(n.entries)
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
	dst.depth = n.depth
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
		kept := copyOpen(entries[end:], n.entries[c.from+c.forced:c.to], newIndex, rise)
		if len(kept) == 0 {
			continue
		}
		for _, e := range kept {
			rowSizes[e.row]++
		}
		from := end
		end += int32(len(kept))
		columns = append(columns, column{id: c.id, from: from, to: end, floor: c.floor + rise})
	}
	dst.columns = columns
	dst.entries = entries[:end]
	return rowSizes
}

// copyOpen copies a column's entries in open rows, less rise, up to the last allowed
// level. A level at a covered row goes, as a lightest cover would never stop there.
func copyOpen(dst, src []entry, newIndex []int32, rise cost) []entry {
	count, lastAllowed := 0, 0
	for _, e := range src {
		e.cost -= rise
		e.row = newIndex[e.row]
		if e.row >= 0 { // not covered
			dst[count] = e
			count++
			if e.cost < excluded {
				lastAllowed = count
			}
		} else if count > 0 && dst[count-1].cost == e.cost+excluded {
			// An open row ties with this covered one, and takes over its level.
			dst[count-1].cost = e.cost
			dst[count-1].primal = e.primal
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
