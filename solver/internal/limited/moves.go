package limited

import (
	"container/heap"

	"dsmw/solver/internal/work"
)

// lowest returns the height to which a pick could fall, if all else stayed.
func (d *draft) lowest(col int32) int32 {
	entries, left, lowest := d.columns[col].entries, d.left, d.heights[col]
	for k := lowest - 1; k >= 0; k-- {
		d.Work++
		if row := entries[k].row; d.covers[row] == 1 {
			if left -= d.demands[row]; left < 0 {
				break
			}
		}
		if k == 0 || entries[k-1].isLevel {
			lowest = k
		}
	}
	return lowest
}

// trim lowers the picks of a plan until it is minimal, in the order of what each could save at first.
func (d *draft) trim() {
	d.offers = d.offers[:0]
	for _, col := range d.picked {
		c := &d.columns[col]
		d.offers = append(d.offers, offer{level{col, 0}, c.costAt(d.lowest(col)) - c.costAt(d.heights[col])})
	}
	for heap.Init(&d.offers); len(d.offers) > 0; heap.Pop(&d.offers) {
		col := d.offers[0].col
		d.set(col, d.lowest(col))
	}
}

// improve shifts rows from one column to another, for as long as that makes the plan lighter.
func (d *draft) improve(workLimit int) {
	d.trim()
	for next, failures := 0, 0; failures < len(d.picked) && d.Within(workLimit); next++ {
		if failures++; d.shift(d.picked[next%len(d.picked)]) {
			failures = 0
			d.trim()
		}
	}
}

// shift makes the best move that raises or adds one pick, and lowers or drops this one. It takes O(entries).
func (d *draft) shift(from int32) (hasMoved bool) {
	source := &d.columns[from]
	d.sole = d.sole[:0]
	for k := d.heights[from] - 1; k >= 0; k-- {
		if row := source.entries[k].row; d.covers[row] == 1 {
			d.position[row] = int32(len(d.sole)) + 1
			d.sole = append(d.sole, k)
		}
	}
	best := offer{ratio: -1e-12 * source.costAt(d.heights[from])} // Rounding must not make moves go in circles.
	for _, col := range d.takers(source) {
		if col != from {
			best = d.shiftTo(col, source, d.heights[from], best)
		}
	}
	for _, k := range d.sole {
		d.position[source.entries[k].row] = 0
	}
	if best.height > 0 {
		d.set(best.col, best.height)
		d.set(from, d.lowest(from))
	}
	return best.height > 0
}

// takers returns the columns that are worth raising for a pick's sake. One that lacks the pick's highest sole row
// can help only by sparing demand elsewhere. Where the picks are many, that is not worth a pass over the matrix for each.
func (d *draft) takers(source *column) []int32 {
	const fewPicks = 20
	if len(d.sole) == 0 || d.spare > 0 && len(d.picked) <= fewPicks {
		return d.live
	}
	d.neighbours = d.neighbours[:0]
	for id := range d.matrix.Row(int(source.entries[d.sole[0]].row)) {
		d.neighbours = append(d.neighbours, d.places[id])
	}
	return d.neighbours
}

// shiftTo returns a better move than the best so far, if there is one, with the change of cost as its ratio.
// As the column rises, the source gives up its sole rows from the top down.
func (d *draft) shiftTo(col int32, source *column, sourceHeight int32, best offer) offer {
	c, height := &d.columns[col], d.heights[col]
	paid := c.costAt(height) + source.costAt(sourceHeight)
	mustDrop := height == 0 && len(d.picked) == d.maxPicks
	left, given := d.left, 0
	d.turn++
	k := height
	for ; k < d.tops[col] && c.entries[k].cost-paid < best.ratio; k++ {
		e := &c.entries[k]
		if position := int(d.position[e.row]); position > given {
			d.takenBy[e.row] = d.turn
		} else if position > 0 || d.covers[e.row] == 0 {
			left += d.demands[e.row]
		}
		for ; given < len(d.sole); given++ {
			if row := source.entries[d.sole[given]].row; d.takenBy[row] != d.turn {
				if d.demands[row] > left {
					break
				}
				left -= d.demands[row]
			}
		}
		change := e.cost - paid
		if given < len(d.sole) {
			change += source.entries[d.sole[given]].cost
		}
		if change < best.ratio && e.isLevel && (given == len(d.sole) || !mustDrop) {
			best = offer{level{col, k + 1}, change}
		}
	}
	d.Work += 4*int(k-height) + given + work.PerColumn
	return best
}
