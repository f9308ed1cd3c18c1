package proof

import (
	"cmp"
	"math"
	"slices"

	"dsmw/solver"
)

// levels supposes that a lighter cover exists, takes a lightest one, and keeps
// the levels at which each column of that cover may still stand. A branch is
// closed when the supposition fails in it.
type levels struct {
	rows    int
	cutoff  int64 // the most that a lighter cover can weigh
	columns [][]level
	trail   []*level // those ruled out, in order, to undo
}

// A level is a height, with the rows whose entries are just that high.
// Each column's first has height 0.
type level struct {
	height int64
	rows   []int
	out    bool
}

type entry struct {
	height int64
	row    int
}

func newLevels(m *solver.Matrix, p *Proof, cutoff int64) *levels {
	l := &levels{rows: m.Rows(), cutoff: cutoff, columns: make([][]level, m.Cols())}
	entries := make([][]entry, m.Cols())
	var divisor int64
	for row := range m.Rows() {
		for col, value := range m.Row(row) {
			if height := p.units(value); height <= cutoff {
				entries[col] = append(entries[col], entry{height, row})
				for height != 0 {
					divisor, height = height, divisor%height
				}
			}
		}
	}
	if divisor > 0 {
		l.cutoff -= cutoff % divisor
	}
	for col := range entries {
		l.columns[col], entries[col] = levelsOf(entries[col]), nil
	}
	return l
}

// levelsOf joins a column's entries of equal height. Its levels share one list of rows.
func levelsOf(entries []entry) []level {
	slices.SortFunc(entries, func(a, b entry) int { return cmp.Compare(a.height, b.height) })
	rows := make([]int, len(entries))
	joined, first := []level{{}}, 0
	for i, e := range entries {
		if e.height > joined[len(joined)-1].height {
			joined, first = append(joined, level{height: e.height}), i
		}
		rows[i] = e.row
		joined[len(joined)-1].rows = rows[first : i+1]
	}
	return joined
}

func (l *levels) ruleOut(v *level) {
	if !v.out {
		v.out, l.trail = true, append(l.trail, v)
	}
}

func (l *levels) undo(length int) {
	for _, v := range l.trail[length:] {
		v.out = false
	}
	l.trail = l.trail[:length]
}

func (l *levels) keepSide(col int, height int64, above bool) {
	for k := range l.columns[col] {
		if v := &l.columns[col][k]; (v.height >= height) != above {
			l.ruleOut(v)
		}
	}
}

// live returns a column up to its highest level that is not ruled out.
func (l *levels) live(col int) []level {
	column := l.columns[col]
	for len(column) > 0 && column[len(column)-1].out {
		column = column[:len(column)-1]
	}
	return column
}

// trim uses prices. A cover pays each row's price at least once, so it weighs at
// least their sum plus, for each column, its level less the prices under it.
// Every column must have a level left. It reports whether the branch is closed.
func (l *levels) trim(prices []int64) bool {
	var bound int64
	for _, price := range prices {
		bound += price
	}
	eachNet := func(col int, visit func(v *level, net int64)) {
		column := l.live(col)
		var paid int64
		for k := range column {
			for _, row := range column[k].rows {
				paid += prices[row]
			}
			if !column[k].out {
				visit(&column[k], column[k].height-paid)
			}
		}
	}
	least := slices.Repeat([]int64{math.MaxInt64}, len(l.columns))
	for col := range l.columns {
		eachNet(col, func(_ *level, net int64) { least[col] = min(least[col], net) })
		if bound += least[col]; bound < -maxPriceSum {
			return false // such prices show nothing, and going on could overflow
		}
	}
	for col := range l.columns {
		eachNet(col, func(v *level, net int64) {
			if bound-least[col]+net > l.cutoff {
				l.ruleOut(v)
			}
		})
	}
	return bound > l.cutoff
}

// settle applies the rules that need no prices until nothing changes.
// It reports whether the branch is closed.
func (l *levels) settle() bool {
	for before := -1; before != len(l.trail); {
		before = len(l.trail)
		covered, floors, open := l.coverByFloors()
		if !open {
			return true
		}
		reach := make([]int, l.rows)
		for col, floor := range floors {
			// A lightest cover rises to a level only for a row that no other column covers.
			column := l.live(col)
			for k := max(floor, 1); k < len(column); k++ {
				own := 0
				if k == floor {
					own = 1
				}
				if !column[k].out && !slices.ContainsFunc(column[k].rows, func(row int) bool { return covered[row] == own }) {
					l.ruleOut(&column[k])
				}
			}
			for _, v := range l.live(col) {
				for _, row := range v.rows {
					reach[row]++
				}
			}
		}
		if slices.Contains(reach, 0) {
			return true
		}
		// A column must reach each row that no other can.
		for col, floor := range floors {
			for k, v := range slices.Backward(l.live(col)) {
				if k > floor && slices.ContainsFunc(v.rows, func(row int) bool { return reach[row] == 1 }) {
					l.keepSide(col, v.height, true)
					break
				}
			}
		}
	}
	return false
}

// coverByFloors finds each column's lowest level, and counts those over each row.
// The branch is open only if each column has one, and their sum is within the cutoff.
func (l *levels) coverByFloors() (covered []int, floors []int, open bool) {
	covered = make([]int, l.rows)
	var sum int64
	for _, column := range l.columns {
		floor := slices.IndexFunc(column, func(v level) bool { return !v.out })
		if floor < 0 {
			return nil, nil, false
		}
		if sum += column[floor].height; sum > l.cutoff {
			return nil, nil, false
		}
		for _, v := range column[:floor+1] {
			for _, row := range v.rows {
				covered[row]++
			}
		}
		floors = append(floors, floor)
	}
	return covered, floors, true
}
