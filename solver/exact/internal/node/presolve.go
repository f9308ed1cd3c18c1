package node

import (
	"dsmw/solver/internal/buffer"
	"dsmw/solver/internal/work"
)

// presolvePasses is what copying the entries, and counting each row's, counts for.
const presolvePasses = 5

// A Presolver shrinks nodes.
type Presolver struct {
	*work.Meter
	newIndex, rowSizes []int32
	columns            []Column // of a view
}

// Presolve is presolve in place.
func (p *Presolver) Presolve(n *Node) (feasible bool) { return p.presolve(n, n) }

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
func (p *Presolver) presolve(dst, n *Node) (feasible bool) {
	for {
		rowSizes := p.shrink(dst, n, nil)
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

// Shrink applies the first two reductions once, and also removes the rows that are marked as needless.
// It returns how many entries each row has left, in a buffer that the next call overwrites.
func (p *Presolver) Shrink(n *Node, isNeedless []bool) (rowSizes []int32) {
	return p.shrink(n, n, isNeedless)
}

func (p *Presolver) shrink(dst, n *Node, isNeedless []bool) (rowSizes []int32) {
	p.Work += presolvePasses*len(n.Entries) + 2*work.PerColumn*len(n.Columns)
	rowSizes = p.shrinkColumns(dst, n, p.removeCoveredRows(dst, n, isNeedless))
	// Prices that are far off give a bound under the fixed cost.
	dst.Bound = max(dst.Bound, dst.FixedCost)
	return rowSizes
}

// Presolved returns a node presolved into a new one, or nil if it is infeasible.
func (p *Presolver) Presolved(n *Node) *Node {
	dst := withRoom(n.ownBytes())
	if !p.presolve(dst, n) {
		dst.Recycle()
		return nil
	}
	return dst
}

// removeCoveredRows gives dst all of n but its columns and the rows that its forced
// prefixes cover. It returns each row's index in dst, or covered.
func (p *Presolver) removeCoveredRows(dst, n *Node, isNeedless []bool) (newIndex []int32) {
	newIndex = buffer.Resize(&p.newIndex, len(n.Rows))
	clear(newIndex)
	for i, needless := range isNeedless {
		if needless {
			newIndex[i] = covered
		}
	}
	for i := range n.Columns {
		c := &n.Columns[i]
		// A forced prefix grows until it ends at an allowed level.
		for c.Forced > 0 && n.Entries[c.From+c.Forced-1].Cost >= Excluded {
			c.Forced++
		}
		for _, e := range n.Entries[c.From : c.From+c.Forced] {
			newIndex[e.Row] = covered
		}
	}
	rows := dst.Rows[:0]
	for i, row := range n.Rows {
		if newIndex[i] != covered {
			newIndex[i] = int32(len(rows))
			rows = append(rows, row)
		}
	}
	dst.Rows = rows
	dst.Heritage = n.Heritage
	return newIndex
}

// shrinkColumns gives dst the columns of n, with their floors raised to the forced
// prefixes. It returns how many entries each row of dst has left.
func (p *Presolver) shrinkColumns(dst, n *Node, newIndex []int32) (rowSizes []int32) {
	rowSizes = buffer.Resize(&p.rowSizes, len(dst.Rows))
	clear(rowSizes)
	columns := dst.Columns[:0]
	entries := buffer.Resize(&dst.Entries, len(n.Entries))
	var end int32
	for _, c := range n.Columns {
		var rise Cost
		if c.Forced > 0 {
			rise = n.Entries[c.From+c.Forced-1].Cost
			dst.FixedCost = min(dst.FixedCost+rise, MaxCost)
			dst.Floors = &Floor{Level{c.ID, c.Floor + rise}, dst.Floors}
		}
		core := c.To - c.From // Once a column has risen, its reduced costs are unknown.
		if c.Forced == 0 {
			core = countOpen(n.Entries[c.From:min(c.From+c.Core, c.To)], newIndex)
		}
		kept := copyOpen(entries[end:], n.Entries[c.From+c.Forced:c.To], newIndex, rise)
		if len(kept) == 0 {
			continue
		}
		for _, e := range kept {
			rowSizes[e.Row]++
		}
		from := end
		end += int32(len(kept))
		columns = append(columns, Column{ID: c.ID, From: from, To: end, Floor: c.Floor + rise, Core: min(core, end-from)})
	}
	dst.Columns = columns
	dst.Entries = entries[:end]
	return rowSizes
}

// countOpen returns how many entries lie in open rows.
func countOpen(entries []Entry, newIndex []int32) int32 {
	count := int32(len(entries))
	for _, e := range entries {
		count += min(newIndex[e.Row], 0) // covered is −1
	}
	return count
}

// copyOpen copies a column's entries in open rows, less rise, up to the last allowed
// level. A level at a covered row goes, as a lightest cover would never stop there.
//
// Which rows are open is too random to predict, so it copies every entry, and moves on
// only after an open one.
func copyOpen(dst, src []Entry, newIndex []int32, rise Cost) []Entry {
	count, lastAllowed := 0, 0
	var lastCost Cost // of the last entry kept
	for _, e := range src {
		e.Cost -= rise
		e.Row = newIndex[e.Row]
		if lastCost == e.Cost+Excluded && e.Row == covered {
			// An open row ties with this covered one, and takes over its level.
			count--
			e.Row = dst[count].Row
		}
		dst[count] = e
		isCovered := Cost(e.Row) >> SignShift
		count += int(1 + isCovered)
		lastCost = lastCost&isCovered | e.Cost&^isCovered
		if uint64(e.Cost|isCovered) < uint64(Excluded) {
			lastAllowed = count
		}
	}
	return dst[:lastAllowed]
}

// forceSingletonRows forces each column to cover the rows that no other can.
func (n *Node) forceSingletonRows(rowSizes []int32) {
	for i, c := range n.Columns {
		for k, e := range n.Column(c) {
			if rowSizes[e.Row] == 1 {
				n.Columns[i].Forced = int32(k + 1)
			}
		}
	}
}

// JoinExcluded raises each entry to the next allowed level, as if the matrix had it there.
// Presolve may then drop a level whose rows are covered, as no lower one is missing.
func JoinExcluded(entries []Entry) {
	for k := len(entries) - 2; k >= 0; k-- {
		if entries[k].Cost >= Excluded {
			entries[k].Cost = entries[k+1].Cost | Excluded
		}
	}
}
