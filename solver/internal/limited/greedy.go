package limited

import (
	"container/heap"
	"math"

	"dsmw/solver/internal/work"
)

// An offer is the rise of a column that costs least for the worth of the rows that it newly covers.
type offer struct {
	level
	ratio float64
}

type offers []offer

func (o offers) Len() int           { return len(o) }
func (o offers) Less(i, j int) bool { return o[i].ratio < o[j].ratio }
func (o offers) Swap(i, j int)      { o[i], o[j] = o[j], o[i] }
func (o *offers) Push(any)          {}
func (o *offers) Pop() any {
	*o = (*o)[:len(*o)-1]
	return nil
}

// complete is the greedy method, which does without one column unless that is negative. It reports
// whether the draft has become a plan. Offers seldom get better, so only the best is worked out anew.
func (d *draft) complete(worth []float64, without int32) bool {
	d.offers = d.offers[:0]
	for _, col := range d.live {
		if d.left < 0 && col != without {
			d.offers = append(d.offers, d.offerOf(col, worth))
		}
	}
	heap.Init(&d.offers)
	for d.left < 0 && len(d.offers) > 0 && d.GoOn() {
		best := d.offerOf(d.offers[0].col, worth)
		if best.height == 0 {
			heap.Pop(&d.offers)
			continue
		}
		d.offers[0] = best
		if heap.Fix(&d.offers, 0); d.offers[0].col == best.col {
			d.set(best.col, best.height)
		}
	}
	return d.left >= 0
}

func (d *draft) offerOf(col int32, worth []float64) offer {
	c, height := &d.columns[col], d.heights[col]
	best := offer{level{col, 0}, math.Inf(1)}
	if height == 0 && len(d.picked) == d.maxPicks {
		return best
	}
	paid, gain, left := c.costAt(height), 0.0, d.left
	for k := height; k < d.tops[col]; k++ {
		e := &c.entries[k]
		if d.covers[e.row] == 0 && left < 0 {
			gain += worth[e.row]
			left += d.demands[e.row]
		}
		if e.isLevel && gain > 0 && e.cost-paid < best.ratio*gain {
			best = offer{level{col, k + 1}, (e.cost - paid) / gain}
		}
	}
	d.Work += 2*int(d.tops[col]) + 4*work.PerColumn
	return best
}
