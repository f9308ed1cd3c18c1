package proof

import (
	"cmp"
	"slices"

	"dsmw/solver"
)

// domains supposes that a lighter cover exists, takes a lightest one, and keeps the
// levels at which each column of that cover may still stand. A branch is closed when
// the supposition fails in it.
type domains struct {
	columns [][]level // each in rising order
	rows    []row
	cuts    []count
	trail   []*level // the excluded levels, in order, for backtracking

	*scope
	colScopes []*scope // The present scope has the columns that are marked with it.
}

// A row holds what the rules work out about it.
type row struct {
	scope       *scope // as in colScopes
	floorCovers int    // how many floors cover it
	size        int    // how many columns can still cover it
	price       int64
}

// A level is a height, with the rows whose entries are just that high.
// Each column's first has height 0, unless dominance has raised it.
type level struct {
	height   int64
	rows     []int
	excluded bool
	isNoPick bool  // It is kept apart from a pick of 0, as a limit counts that.
	credit   int64 // what the cuts pay for reaching it, while prices are applied
}

type entry struct {
	height int64
	row    int
}

// newDomains gives each column every level within the cutoff. A lighter cover weighs
// a multiple of those levels' greatest common divisor, the objective granularity, so
// the cutoff is rounded down to one. It passes over the rows that are idle, if there is such a function.
func newDomains(m *solver.Matrix, p *Proof, cutoff int64, isIdle func(row int) bool) *domains {
	d := &domains{columns: make([][]level, m.Cols()), rows: make([]row, m.Rows()), colScopes: make([]*scope, m.Cols())}
	entries := make([][]entry, m.Cols())
	var granularity int64
	for row := range m.Rows() {
		if isIdle != nil && isIdle(row) {
			continue
		}
		for col, value := range m.Row(row) {
			if height := p.units(value); height <= cutoff {
				entries[col] = append(entries[col], entry{height, row})
				granularity = gcd(granularity, height)
			}
		}
	}
	if granularity > 0 {
		cutoff -= cutoff % granularity
	}
	d.enter(&scope{cutoff: cutoff, openCols: firstNumbers(m.Cols()), openRows: firstNumbers(m.Rows())})
	for col := range entries {
		d.columns[col] = levelsOf(entries[col])
		entries[col] = nil // frees the memory
	}
	return d
}

func firstNumbers(count int) []int {
	numbers := make([]int, count)
	for i := range numbers {
		numbers[i] = i
	}
	return numbers
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// levelsOf joins a column's entries of equal height. Its levels share one list of rows.
func levelsOf(entries []entry) []level {
	slices.SortFunc(entries, func(a, b entry) int { return cmp.Compare(a.height, b.height) })
	rows := make([]int, len(entries))
	levels := []level{{height: 0}}
	first := 0 // the first entry of the last level
	for i, e := range entries {
		if e.height > levels[len(levels)-1].height {
			levels = append(levels, level{height: e.height})
			first = i
		}
		rows[i] = e.row
		levels[len(levels)-1].rows = rows[first : i+1]
	}
	return levels
}

func (d *domains) exclude(l *level) {
	if !l.excluded {
		l.excluded = true
		d.trail = append(d.trail, l)
	}
}

// backtrack restores the levels that were excluded since the trail had a length.
func (d *domains) backtrack(trailLength int) {
	for _, l := range d.trail[trailLength:] {
		l.excluded = false
	}
	d.trail = d.trail[:trailLength]
}

// restrict keeps a column's levels from a height up if above is set, and else those under it.
func (d *domains) restrict(col int, height int64, above bool) {
	for k := range d.columns[col] {
		l := &d.columns[col][k]
		if reaches := l.height >= height && !l.isNoPick; reaches != above {
			d.exclude(l)
		}
	}
}

// reachable returns a column up to its highest level that is not excluded.
func (d *domains) reachable(col int) []level {
	column := d.columns[col]
	for len(column) > 0 && column[len(column)-1].excluded {
		column = column[:len(column)-1]
	}
	return column
}

// floor returns the index of a column's lowest level that is not excluded, or −1.
func (d *domains) floor(col int) int {
	return slices.IndexFunc(d.columns[col], func(l level) bool { return !l.excluded })
}

// A step adds an amount to a row's count once a column reaches one of its levels.
type step struct{ col, level, amount int32 }

// stepsByRow returns the steps of each row of the matrix, from left to right.
func (d *domains) stepsByRow() [][]step {
	steps := make([][]step, len(d.rows))
	for col, column := range d.columns {
		for k, l := range column {
			for _, row := range l.rows {
				steps[row] = append(steps[row], step{int32(col), int32(k), 1})
			}
		}
	}
	return steps
}
