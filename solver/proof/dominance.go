package proof

import (
	"slices"
	"sort"

	"dsmw/solver/message"
)

// A reduction shrinks the matrix in steps, none of which loses all the covers within the
// cutoff. Rows may be set aside without a reason, as that only makes covering easier.
type reduction struct {
	*domains
	steps     [][]step // by row
	isCovered []bool   // by row: by a floor, or set aside
	floors    []int
}

// reduce takes the steps of dominance, and makes what is left the matrix of the tree. It
// reports whether a row is left that no column can cover.
func (d *domains) reduce(dominance *Dominance) (closed bool, err error) {
	if dominance == nil {
		return false, nil
	}
	r := reduction{d, d.stepsByRow(), make([]bool, len(d.rows)), make([]int, len(d.columns))}
	for _, number := range dominance.Rows {
		if number < 1 || number > len(d.rows) {
			return false, message.New("the proof sets aside a row that the matrix does not have")
		}
		r.isCovered[number-1] = true
	}
	for col := range d.columns {
		r.raise(col, 0)
	}
	for i, s := range dominance.Steps {
		var holds bool
		if s.Row != 0 {
			closed, holds = r.coverLoneRow(s.Row - 1)
		} else {
			holds = r.excludeDominated(s)
		}
		if !holds {
			return false, message.New("step {1} of the proof's dominance does not hold", i+1)
		}
		if closed {
			break
		}
	}
	r.compact()
	return closed, nil
}

// raise makes a column's floor its lowest level that is left from one on.
func (r reduction) raise(col, from int) {
	column, k := r.columns[col], r.floors[col]
	for ; k < from || column[k].excluded; k++ {
		r.cover(column[k])
	}
	r.cover(column[k])
	r.floors[col] = k
}

func (r reduction) cover(l level) {
	for _, row := range l.rows {
		r.isCovered[row] = true
	}
}

func (r reduction) isReachable(s step) bool { return int(s.level) < len(r.columns[s.col]) }

func (r reduction) coverLoneRow(row int) (closed, holds bool) {
	if row < 0 || row >= len(r.rows) || r.isCovered[row] {
		return false, false
	}
	reachable := slices.DeleteFunc(r.steps[row], func(s step) bool { return !r.isReachable(s) })
	r.steps[row] = reachable
	if len(reachable) == 1 {
		r.raise(int(reachable[0].col), int(reachable[0].level))
	}
	return len(reachable) == 0, len(reachable) <= 1
}

// excludeDominated excludes a level if another column can rise to all its open rows for no
// more. A cover could then do that, and leave this column at its floor.
func (r reduction) excludeDominated(s Step) (holds bool) {
	col, by := s.Col-1, s.By-1
	if min(col, by) < 0 || max(col, by) >= len(r.columns) || col == by {
		return false
	}
	own, other := r.columns[col][r.floors[col]:], r.columns[by]
	otherFloor := other[r.floors[by]].height
	reach := r.floors[by] // the level to which the other has to rise
	for k := 1; k < len(own) && own[k].height <= s.To; k++ {
		reach = r.reachFor(own[k].rows, by, reach)
		if own[k].height < s.From || own[k].excluded {
			continue
		}
		// The levels past the cutoff are not known, but the two columns may not pass it together.
		affordable := otherFloor + own[k].height - own[0].height
		isDominated := reach < len(other) && other[reach].height <= affordable
		if !isDominated && affordable <= r.cutoff {
			return false
		}
		own[k].excluded = true
	}
	r.columns[col] = r.reachable(col)
	return true
}

// reachFor returns a column's lowest level from one on that is left and covers the open
// ones of some rows. That is past its last level if there is none.
func (r reduction) reachFor(rows []int, col, from int) (reach int) {
	column := r.columns[col]
	reach = from
	for _, row := range rows {
		if r.isCovered[row] {
			continue
		}
		steps := r.steps[row]
		at := sort.Search(len(steps), func(i int) bool { return int(steps[i].col) >= col })
		if at == len(steps) || int(steps[at].col) != col {
			return len(column)
		}
		reach = max(reach, int(steps[at].level))
	}
	for reach < len(column) && column[reach].excluded {
		reach++
	}
	return reach
}

// compact leaves only the open rows, and the levels from each floor up. The rows of an
// excluded level go to the next, as if their entries were that high.
func (r reduction) compact() {
	isCovered := func(row int) bool { return r.isCovered[row] }
	for col, column := range r.columns {
		var levels []level
		var rows []int
		for _, l := range column[r.floors[col]:] {
			rows = append(rows, slices.DeleteFunc(l.rows, isCovered)...)
			if !l.excluded {
				levels = append(levels, level{height: l.height, rows: rows})
				rows = nil
			}
		}
		r.columns[col] = levels
	}
	r.enter(&scope{cutoff: r.cutoff, openCols: r.openCols, openRows: slices.DeleteFunc(r.openRows, isCovered)})
}
