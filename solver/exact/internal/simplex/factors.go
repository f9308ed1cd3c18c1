package simplex

import (
	"math"

	"dsmw/solver/internal/buffer"
)

// none stands for no row, and for no variable.
const none = -1

// maxUpdates keeps rounding from building up.
const maxUpdates = 1000

// factors are a basis as L U, times an update in product form for each pivot since. L and
// U are kept by rows too, so that every solve can pass over the zeros of its vector.
type factors struct {
	elimination              elimination
	lower, upper             triangle
	lowerByRows, upperByRows triangle
	updates                  etas
	starts                   []int32
	// madeIn is the work of the factorization, and lost what the updates have added to the solves since.
	madeIn, lost int
}

// etas are a product of matrices that each differ from the identity in one column.
type etas struct {
	heads []head
	cells []cell
}

type head struct {
	scale         float64 // 1 / the pivot
	row, from, to int32
}

type cell struct {
	value float64
	row   int32
}

func (e *etas) len() int { return len(e.heads) }

// size returns how many cells the finished etas have.
func (e *etas) size() int32 {
	if len(e.heads) == 0 {
		return 0
	}
	return e.heads[len(e.heads)-1].to
}

func (e *etas) reset() { e.heads, e.cells = e.heads[:0], e.cells[:0] }

func (e *etas) add(row int32, value float64) { e.cells = append(e.cells, cell{value, row}) }

// end makes an eta of the cells that were added since the last, and returns their number.
func (e *etas) end(row int32, scale float64) int {
	h := head{scale, row, e.size(), int32(len(e.cells))}
	e.heads = append(e.heads, h)
	return int(h.to - h.from)
}

// applyOne multiplies a vector by the inverse of one eta. It returns the cells that it has subtracted.
func (e *etas) applyOne(h *head, v *vector) []cell {
	value := v.values[h.row]
	if math.Abs(value) < negligible {
		v.values[h.row] = 0
		return nil
	}
	value = float64(value * h.scale)
	v.values[h.row] = value
	cells := e.cells[h.from:h.to]
	for _, c := range cells {
		v.add(c.row, -float64(value*c.value))
	}
	return cells
}

// A triangle is etas of which each changes only the rows of later ones.
type triangle struct {
	etas
	numbers []int32 // by row: that of its eta, or else their count
	due     bitset
}

func (t *triangle) number(rows int) {
	for row := range buffer.Resize(&t.numbers, rows) {
		t.numbers[row] = int32(len(t.heads))
	}
	for number, h := range t.heads {
		t.numbers[h.row] = int32(number)
	}
}

// apply multiplies a vector by the inverse of each eta that can change it, and returns the work.
func (t *triangle) apply(v *vector) (work int) {
	t.due.reset(len(t.heads))
	for row := range v.marks.all {
		t.due.set(t.numbers[row])
		work += 2
	}
	for number := range t.due.all {
		if int(number) == len(t.heads) {
			break
		}
		cells := t.applyOne(&t.heads[number], v)
		for _, c := range cells {
			t.due.set(t.numbers[c.row])
		}
		work += 8 + 2*len(cells)
	}
	return work + len(v.marks)
}

// solve replaces a vector v by B⁻¹ v, and returns the work.
func (f *factors) solve(v *vector) (work int) {
	work = f.lower.apply(v) + f.upper.apply(v)
	updating := len(f.updates.heads)
	for i := range f.updates.heads {
		if h := &f.updates.heads[i]; v.values[h.row] != 0 {
			updating += 8 + len(f.updates.applyOne(h, v))
		}
	}
	f.lost += updating
	return work + updating
}

// solveTransposed replaces a vector v by v B⁻¹, and returns the work.
func (f *factors) solveTransposed(v *vector) (work int) {
	for i := len(f.updates.heads) - 1; i >= 0; i-- {
		h := &f.updates.heads[i]
		value := v.values[h.row]
		for _, c := range f.updates.cells[h.from:h.to] {
			value -= float64(v.values[c.row] * c.value)
		}
		if v.values[h.row] = value * h.scale; value != 0 {
			v.marks.set(h.row)
		}
	}
	work = len(f.updates.cells) + 4*len(f.updates.heads)
	f.lost += work
	return work + f.upperByRows.apply(v) + f.lowerByRows.apply(v)
}

// isWorn reports whether the updates have cost as much as a new factorization would.
func (f *factors) isWorn() bool {
	return f.updates.len() >= maxUpdates || f.updates.len() > 0 && f.lost > f.madeIn
}

// factorize eliminates the columns that it was given. It returns the variable that has its
// pivot in each row, or none, and the work.
func (f *factors) factorize() (pivots []int32, work int) {
	e := &f.elimination
	f.lower.reset()
	f.upper.reset()
	f.updates.reset()
	e.run(&f.lower.etas)
	for k := len(e.order) - 1; k >= 0; k-- {
		c := &e.columns[e.order[k]]
		f.upper.cells = append(f.upper.cells, c.done...)
		f.upper.end(c.pivot.row, 1/c.pivot.value)
	}

	// The slacks' rows come first in both orders.
	f.transpose(&f.upperByRows.etas, &f.upper.etas, e.pivots, func(k int) (int32, float64) {
		pivot := e.columns[e.order[k]].pivot
		return pivot.row, 1 / pivot.value
	})
	f.transpose(&f.lowerByRows.etas, &f.lower.etas, e.pivots, func(k int) (int32, float64) { return f.upper.heads[k].row, 1 })
	for _, t := range [...]*triangle{&f.lower, &f.upper, &f.lowerByRows, &f.upperByRows} {
		t.number(len(e.pivots))
	}
	f.madeIn = e.work + 12*(len(f.lower.cells)+len(f.upper.cells)) + 40*len(e.pivots)
	f.lost = 0
	return e.pivots, f.madeIn
}

// transpose lists the cells of some etas by their rows. The rows without a pivot come
// first, and then the others in the order that pivotAt gives.
func (f *factors) transpose(byRows, byColumns *etas, pivots []int32, pivotAt func(int) (row int32, scale float64)) {
	next := buffer.Zeroed(&f.starts, len(pivots)) // first each row's count, then its next place
	for _, c := range byColumns.cells {
		next[c.row]++
	}
	byRows.reset()
	var end int32
	place := func(row int32, scale float64) {
		if next[row] > 0 || scale != 1 {
			byRows.heads = append(byRows.heads, head{scale, row, end, end + next[row]})
			next[row], end = end, end+next[row]
		}
	}
	for row, variable := range pivots {
		if variable == none {
			place(int32(row), 1)
		}
	}
	for k := range f.upper.heads {
		place(pivotAt(k))
	}
	cells := buffer.Resize(&byRows.cells, len(byColumns.cells))
	for _, h := range byColumns.heads {
		for _, c := range byColumns.cells[h.from:h.to] {
			cells[next[c.row]] = cell{c.value, h.row}
			next[c.row]++
		}
	}
}
