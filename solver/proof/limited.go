package proof

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"dsmw/solver/internal/model"
	"dsmw/solver/message"
)

// limited has the rules for a model that limits the picks, or lets rows be skipped. The cover that
// is supposed to be lighter is taken to be minimal. A column's first level stands for no pick.
type limited struct {
	*domains
	model *model.Model

	// propagate works these out.
	room  int   // for picks in the columns that may still have none
	slack int64 // the demand that may be skipped, besides that of the rows which nothing can cover
}

func (p *Proof) checkLimitedTree(of *model.Model, cutoff int64) error {
	if p.usesStructure() {
		return message.New("the proof uses dominance, cuts or parts, which do not hold under its limits")
	}
	d := newDomains(of.Matrix, p, cutoff, func(row int) bool { return of.Demand(row) == 0 })
	for col, column := range d.columns {
		d.columns[col] = slices.Insert(column, 0, level{isNoPick: true})
	}
	return d.checkTree(p.Nodes, false, &limited{domains: d, model: of})
}

func (l *limited) propagate() (closed bool) {
	for {
		before := len(l.trail)
		floors, feasible := l.floors()
		l.room = cmp.Or(l.model.MaxPicks, len(floors))
		for _, floor := range floors {
			l.room -= min(floor, 1)
		}
		if !feasible || l.room < 0 {
			return true
		}
		for col, floor := range floors {
			if l.room == 0 && floor == 0 {
				l.restrict(col, 0, false)
			}
			l.excludeNeedlessLevels(col, floor)
			l.countSizes(col)
		}
		l.slack = l.model.Spare
		for index, row := range l.rows {
			if row.size == 0 {
				l.slack -= l.model.Demand(index)
			}
		}
		if l.slack < 0 {
			return true
		}
		for col, floor := range floors {
			l.forceSingletonRows(col, floor, l.mustCover)
		}
		if len(l.trail) == before {
			return false
		}
	}
}

// mustCover takes a row that some column can still cover.
func (l *limited) mustCover(row int) bool { return l.model.Demand(row) > l.slack }

// fixByReducedCost is that of a tree without limits, with two changes. A row may be skipped
// instead of covered, so the bound loses the most that the skipped rows could be priced at. And
// only so many columns can gain by a pick: each pick pays a price of its own, which the bound gets
// back for each that there is room for. That holds for any price, and the best is what the first
// column to find no room would gain.
func (l *limited) fixByReducedCost(list []int64) (closed bool) {
	l.offer(list, +1)
	defer l.offer(list, -1)
	bound := l.earnings()
	least, gains := make([]int64, len(l.columns)), []int64{}
	for col, column := range l.columns {
		least[col] = math.MaxInt64
		l.eachNetCost(col, func(_ *level, net int64) { least[col] = min(least[col], net) })
		if !column[0].excluded {
			gains = append(gains, -least[col])
		} else if bound += least[col]; bound < -2*maxPriceSum {
			return false
		}
	}
	slices.Sort(gains)
	slices.Reverse(gains)
	for _, gain := range gains[:min(l.room, len(gains))] {
		if bound -= gain; bound < -2*maxPriceSum {
			return false // Such prices show nothing, and going on could overflow.
		}
	}
	var pickPrice int64
	if l.room < len(gains) {
		pickPrice = gains[l.room]
	}
	for col, column := range l.columns {
		if !column[0].excluded {
			least[col] = min(least[col], -pickPrice)
		}
		l.eachNetCost(col, func(at *level, net int64) {
			if at.isNoPick {
				net = -pickPrice
			}
			if bound+net-least[col] > l.cutoff {
				l.exclude(at)
			}
		})
	}
	return bound > l.cutoff
}

// earnings returns the least that the covered rows are priced at. The skipped rows
// are a knapsack, which holds no more than it would if one row could go in in part.
func (l *limited) earnings() (sum int64) {
	var skippable []int
	for index, row := range l.rows {
		if row.size == 0 {
			continue
		}
		sum += row.price
		if row.floorCovers == 0 && !l.mustCover(index) {
			skippable = append(skippable, index)
		}
	}
	times := func(row int, demand int64) (high, low uint64) {
		return bits.Mul64(uint64(l.rows[row].price), uint64(demand))
	}
	slices.SortFunc(skippable, func(a, b int) int {
		aHigh, aLow := times(a, l.model.Demand(b))
		bHigh, bLow := times(b, l.model.Demand(a))
		return cmp.Or(cmp.Compare(bHigh, aHigh), cmp.Compare(bLow, aLow))
	})
	left := l.slack
	for _, row := range skippable {
		demand := l.model.Demand(row)
		high, low := times(row, min(demand, left))
		lost, _ := bits.Div64(high, low, uint64(demand))
		sum -= int64(lost)
		left -= min(demand, left)
	}
	return sum
}
