package proof

import "slices"

// propagate applies the rules that need no prices until nothing changes, at O(entries)
// for each turn. It reports whether the branch is closed: a column has no level left,
// the lowest levels pass the cutoff, or no column can cover some row.
func (d *domains) propagate() (closed bool) {
	isInScope := func(row int) bool { return d.rows[row].scope == d.scope }
	for {
		before := len(d.trail)
		floors, feasible := d.floors()
		if !feasible {
			return true
		}
		for i, col := range d.openCols {
			d.excludeNeedlessLevels(col, floors[i])
			d.countSizes(col)
		}
		if slices.ContainsFunc(d.openRows, func(row int) bool { return d.rows[row].size == 0 }) {
			return true
		}
		for i, col := range d.openCols {
			d.forceSingletonRows(col, floors[i], isInScope)
		}
		if len(d.trail) == before {
			return false
		}
	}
}

// countSizes adds a column to the sizes of the rows that it can still cover.
func (d *domains) countSizes(col int) {
	for _, l := range d.reachable(col) {
		for _, row := range l.rows {
			d.rows[row].size++
		}
	}
}

// floors returns the index of the floor of each column in the scope, which is its lowest
// level left. It starts the rows' counts again, with how many floors cover each. The branch
// is feasible only if each column has a floor, and their sum is within the cutoff.
func (d *domains) floors() (floors []int, feasible bool) {
	for _, row := range d.openRows {
		d.rows[row].floorCovers = 0
		d.rows[row].size = 0
	}
	floors = make([]int, len(d.openCols))
	var sum int64
	for i, col := range d.openCols {
		if floors[i] = d.floor(col); floors[i] < 0 {
			return nil, false
		}
		if sum += d.columns[col][floors[i]].height; sum > d.cutoff {
			return nil, false
		}
		for _, l := range d.columns[col][:floors[i]+1] {
			for _, row := range l.rows {
				d.rows[row].floorCovers++
			}
		}
	}
	return floors, sum <= d.cutoff
}

// excludeNeedlessLevels is a dominance rule. A lightest cover rises to a level only
// for a row of that level that no other column covers. So a level above the first is
// excluded if the floors of other columns cover all its rows.
func (d *domains) excludeNeedlessLevels(col, floor int) {
	column := d.reachable(col)
	for k := max(floor, 1); k < len(column); k++ {
		if column[k].excluded {
			continue
		}
		own := 0 // this column's part in floorCovers
		if k == floor {
			own = 1
		}
		needed := slices.ContainsFunc(column[k].rows, func(index int) bool {
			row := &d.rows[index]
			if row.scope != d.scope { // A floor covers it, which may be this one.
				return k == floor
			}
			return row.floorCovers == own
		})
		if !needed {
			d.exclude(&column[k])
		}
	}
}

// forceSingletonRows makes a column reach the highest row that must be covered, and that no other column can cover.
func (d *domains) forceSingletonRows(col, floor int, mustCover func(row int) bool) {
	isSingleton := func(row int) bool { return d.rows[row].size == 1 && mustCover(row) }
	column := d.reachable(col)
	for k := len(column) - 1; k > floor; k-- {
		if slices.ContainsFunc(column[k].rows, isSingleton) {
			d.restrict(col, column[k].height, true)
			return
		}
	}
}
