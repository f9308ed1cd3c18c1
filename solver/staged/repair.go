package staged

import (
	"math/bits"
	"slices"

	"dsmw/solver"
)

// shortColumn is the most entries of a column for which a repair beats a run of B.
const shortColumn = 64

// A repairer finds the weight of Algorithm B's picks without running it, for the
// short columns of a wide, sparse matrix.
//
// It runs B once for a stage, with no candidate. A short column covers few rows,
// so it changes few of those picks: one that it makes needless may open a later
// row, whose pick may close a still later one. Only these changes are followed.
type repairer struct {
	b *completer
	// Column c is entries[start[c]:start[c+1]].
	start   []int32
	entries []placed
	rows    []repairedRow // in the greedy order

	weight  float64  // of the picks with no candidate
	waiting []uint64 // a bit for each row to look at again
	flipped []int32
}

// A placed entry has its row's place in the greedy order, and its level in units.
type placed struct {
	place int32
	level float64
}

type repairedRow struct {
	col    int // of the critical entry
	level  float64
	covers int32 // how many earlier picks cover the row; a fixed pick and the candidate count too
	picked bool
}

// newRepairer returns nil unless the columns are short, and far shorter than a run of B.
func newRepairer(b *completer) *repairer {
	m := b.m
	if m.Entries() > m.Cols()*min(shortColumn/2, m.Rows()/8) {
		return nil
	}
	return indexColumns(b)
}

func indexColumns(b *completer) *repairer {
	m := b.m
	r := &repairer{b: b, start: make([]int32, m.Cols()+1), entries: make([]placed, m.Entries())}
	for row := range m.Rows() {
		for col := range m.Row(row) {
			r.start[col+1]++
		}
	}
	for col := range m.Cols() {
		r.start[col+1] += r.start[col]
	}
	r.waiting = make([]uint64, (m.Rows()+63)/64)
	next := slices.Clone(r.start)
	for place, critical := range b.order {
		r.rows = append(r.rows, repairedRow{col: critical.Col, level: b.scale.Units(m.Value(critical))})
		for col, value := range m.Row(critical.Row) {
			r.entries[next[col]] = placed{int32(place), b.scale.Units(value)}
			next[col]++
		}
	}
	return r
}

func (r *repairer) column(col int) []placed { return r.entries[r.start[col]:r.start[col+1]] }

func (r *repairer) suits(col int) bool { return r != nil && len(r.column(col)) <= shortColumn }

// beginStage is B on the rows that are open now, with no candidate.
func (r *repairer) beginStage() {
	for place, critical := range r.b.order {
		row := &r.rows[place]
		row.covers, row.picked = 0, false
		if r.b.closed[critical.Row] {
			row.covers = 1
		}
	}
	r.weight = 0
	for place := range int32(len(r.rows)) {
		if r.rows[place].covers == 0 {
			r.weight += r.flip(place)
		}
	}
}

// complete returns at most the weight of B's trial with col raised to level, and
// the next level of col at which B picks otherwise.
func (r *repairer) complete(col int, level float64) (weight, next float64) {
	weight, next = level+r.weight, solver.Missing()
	if !r.b.scale.Exact {
		weight *= 1 - solver.Tolerance // what is taken off below may cancel most of its digits
	}
	clear(r.waiting)
	r.cover(col, level, -1, 1)
	for word := range r.waiting {
		for r.waiting[word] != 0 {
			place := int32(64*word + bits.TrailingZeros64(r.waiting[word]))
			r.waiting[word] &= r.waiting[word] - 1
			if row := &r.rows[place]; row.picked != (row.covers == 0) {
				weight += r.flip(place)
				r.flipped = append(r.flipped, place)
			}
		}
	}
	for _, e := range r.column(col) {
		if r.rows[e.place].picked {
			next = min(next, e.level)
		}
	}

	for _, place := range r.flipped {
		r.flip(place)
	}
	r.cover(col, level, -1, -1)
	r.flipped = r.flipped[:0]
	return weight, next
}

// flip makes or unmakes a row's critical pick, and returns the change of weight.
func (r *repairer) flip(place int32) float64 {
	row := &r.rows[place]
	row.picked = !row.picked
	if row.picked {
		r.cover(row.col, row.level, place, 1)
		return row.level
	}
	r.cover(row.col, row.level, place, -1)
	return -row.level
}

// cover changes the count of each row that a level covers, among those after a place.
func (r *repairer) cover(col int, level float64, after, change int32) {
	for _, e := range r.column(col) {
		if e.place <= after || e.level > level {
			continue
		}
		row := &r.rows[e.place]
		row.covers += change
		if row.picked != (row.covers == 0) {
			r.waiting[e.place/64] |= 1 << (e.place % 64)
		}
	}
}
