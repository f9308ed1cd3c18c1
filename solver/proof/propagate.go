package proof

import "slices"

// propagate applies the rules that need no prices until nothing changes, at O(entries)
// for each turn. It reports whether the branch is closed: a column has no level left,
// the lowest levels pass the cutoff, or no column can cover some row.
func (d *domains) propagate() (closed bool) {
	for {
		before := len(d.trail)
		floors, floorCovers, feasible := d.floors()
		if !feasible {
			return true
		}
		rowSizes := make([]int, d.rows) // how many columns can still cover each row
		for col, floor := range floors {
			d.excludeNeedlessLevels(col, floor, floorCovers)
			countRows(d.reachable(col), rowSizes)
		}
		if slices.Contains(rowSizes, 0) {
			return true
		}
		for col, floor := range floors {
			d.forceSingletonRows(col, floor, rowSizes)
		}
		if len(d.trail) == before {
			return false
		}
	}
}

// floors returns the index of each column's floor, which is its lowest level left, and
// how many floors cover each row. The branch is feasible only if each column has a
// floor, and their sum is within the cutoff.
func (d *domains) floors() (floors, floorCovers []int, feasible bool) {
	floorCovers = make([]int, d.rows)
	var sum int64
	for _, column := range d.columns {
		floor := slices.IndexFunc(column, func(l level) bool { return !l.excluded })
		if floor < 0 {
			return nil, nil, false
		}
		sum += column[floor].height
		if sum > d.cutoff {
			return nil, nil, false
		}
		countRows(column[:floor+1], floorCovers)
		floors = append(floors, floor)
	}
	return floors, floorCovers, true
}

// countRows adds 1 to the count of each row of the levels.
func countRows(levels []level, counts []int) {
	for _, l := range levels {
		for _, row := range l.rows {
			counts[row]++
		}
	}
}

// excludeNeedlessLevels is a dominance rule. A lightest cover rises to a level only
// for a row of that level that no other column covers. So a level above 0 is excluded
// if the floors of other columns cover all its rows.
func (d *domains) excludeNeedlessLevels(col, floor int, floorCovers []int) {
	column := d.reachable(col)
	for k := max(floor, 1); k < len(column); k++ {
		if column[k].excluded {
			continue
		}
		own := 0 // this column's part in floorCovers
		if k == floor {
			own = 1
		}
		needed := slices.ContainsFunc(column[k].rows, func(row int) bool { return floorCovers[row] == own })
		if !needed {
			d.exclude(&column[k])
		}
	}
}

// forceSingletonRows makes a column reach the highest row that no other column can cover.
func (d *domains) forceSingletonRows(col, floor int, rowSizes []int) {
	column := d.reachable(col)
	for k := len(column) - 1; k > floor; k-- {
		if slices.ContainsFunc(column[k].rows, func(row int) bool { return rowSizes[row] == 1 }) {
			d.restrict(col, column[k].height, true)
			return
		}
	}
}
