package limited

import (
	"slices"

	"dsmw/solver/internal/work"
)

// A draft is levels that the local search is making into a plan, or into a lighter one.
// It raises no column above its top at the node, which keeps a pass short.
type draft struct {
	*node
	heights []int32 // by column
	picked  []int32 // the columns whose heights are above 0
	covers  []int32 // by row: how many picks cover it
	left    int64   // of the spare demand; negative while too much is skipped

	offers offers
	// shift uses these.
	sole       []int32
	neighbours []int32
	position   []int32
	takenBy    []int
	turn       int
}

func newDraft(n *node) *draft {
	rows := len(n.demands)
	d := &draft{node: n, heights: make([]int32, len(n.columns)), covers: make([]int32, rows), left: n.spare, position: make([]int32, rows), takenBy: make([]int, rows)}
	for _, demand := range n.demands {
		d.left -= demand
	}
	return d
}

func (d *draft) set(col, height int32) {
	entries, old := d.columns[col].entries, d.heights[col]
	for _, e := range entries[min(old, height):height] {
		if d.covers[e.row]++; d.covers[e.row] == 1 {
			d.left += d.demands[e.row]
		}
	}
	for _, e := range entries[min(old, height):old] {
		if d.covers[e.row]--; d.covers[e.row] == 0 {
			d.left -= d.demands[e.row]
		}
	}
	d.Work += 2*int(max(old, height)-min(old, height)) + work.PerColumn
	d.heights[col] = height
	if old == 0 && height > 0 {
		d.picked = append(d.picked, col)
	} else if old > 0 && height == 0 {
		at := slices.Index(d.picked, col)
		d.picked = slices.Delete(d.picked, at, at+1)
	}
}

// load starts afresh from some levels, as many of them as the limit allows.
func (d *draft) load(levels []level) {
	for len(d.picked) > 0 {
		d.set(d.picked[0], 0)
	}
	for _, l := range levels {
		if len(d.picked) < d.maxPicks {
			d.set(l.col, l.height)
		}
	}
}

func (d *draft) levels() (levels []level) {
	for _, col := range d.picked {
		levels = append(levels, level{col, d.heights[col]})
	}
	return levels
}

func (d *draft) cost() (sum float64) {
	for _, col := range d.picked {
		sum += d.columns[col].costAt(d.heights[col])
	}
	return sum
}
