package limited

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"dsmw/solver/internal/work"
)

// maxPriceSum is the checker's limit, under which no sum overflows.
const maxPriceSum = 1 << 60

// A relaxation is a node without the rule that rows be covered or skipped. Each row has a price
// instead, which it pays to every pick that covers it, and to the knapsack of the skipped rows.
// The limits themselves stay, so the bound is
//
//	Σ prices − the most that the knapsack can earn + the least net cost of levels, of which at most K are picks
//
// It is computed in whole numbers, just as the checker does.
type relaxation struct {
	*node
	prices []int64

	// evaluate works these out.
	bound     int64
	pickPrice int64     // what each pick must earn, as there is not room for all that would pay
	least     []int64   // by column: the least net cost of a pick
	heights   []int32   // by column: where that is
	chosen    []level   // the relaxed solution
	skipped   []float64 // by row: how much of it is in the knapsack

	items []int32
	gains []int64
}

func newRelaxation(n *node) *relaxation {
	rows, cols := len(n.demands), len(n.columns)
	return &relaxation{node: n, prices: make([]int64, rows), skipped: make([]float64, rows), least: make([]int64, cols), heights: make([]int32, cols)}
}

// setPrices rounds prices, and keeps them within the checker's limit.
func (r *relaxation) setPrices(prices []float64) {
	sum := 0.0
	for row, price := range prices {
		if price > 0 && r.isOpen(int32(row)) {
			sum += price
		}
	}
	factor := min(1, maxPriceSum/2/sum)
	for row, price := range prices {
		r.prices[row] = 0
		if price > 0 && factor > 0 && r.isOpen(int32(row)) {
			r.prices[row] = int64(price * factor)
		}
	}
}

// evaluate takes O(entries). The node must be settled.
func (r *relaxation) evaluate() {
	r.bound = r.pack()
	r.gains = r.gains[:0]
	for _, col := range r.live {
		r.findLeast(col)
		if r.floors[col] == 0 && r.least[col] < 0 {
			r.gains = append(r.gains, -r.least[col])
		}
	}
	r.pickPrice = 0
	if len(r.gains) > r.room {
		slices.Sort(r.gains)
		r.pickPrice = r.gains[len(r.gains)-r.room-1]
	}
	r.chosen = r.chosen[:0]
	room := r.room
	choose := func(col int32) {
		r.chosen = append(r.chosen, level{col, r.heights[col]})
		if r.bound >= -2*maxPriceSum {
			r.bound += r.least[col]
		}
	}
	for _, col := range r.live {
		if r.floors[col] > 0 {
			choose(col)
		} else if r.least[col] < -r.pickPrice {
			choose(col)
			room--
		}
	}
	for i := 0; room > 0 && r.pickPrice > 0; i++ {
		if col := r.live[i]; r.floors[col] == 0 && r.least[col] == -r.pickPrice {
			choose(col)
			room--
		}
	}
	r.Work += r.entries + 3*work.PerColumn*len(r.live) + 2*len(r.prices) + 30*len(r.items)
}

// noPick is the least net cost of a column that can have none.
const noPick = math.MaxInt64 / 2

func (r *relaxation) findLeast(col int32) {
	least, at, floor := int64(noPick), int32(0), r.floors[col]
	prices := r.prices
	var paid int64
	for k, e := range r.columns[col].entries[:r.tops[col]] {
		paid += prices[e.row]
		if net := int64(e.cost) - paid; net < least && e.isOpen() && int32(k) >= floor-1 {
			least, at = net, int32(k+1)
		}
	}
	r.least[col], r.heights[col] = least, at
}

// pack fills the knapsack with the rows of most price for their demand, the last of them in part.
// It returns the sum of the prices, less what that earns.
func (r *relaxation) pack() (sum int64) {
	r.items = r.items[:0]
	for row, price := range r.prices {
		sum += price
		r.skipped[row] = 0
		if price > 0 && r.maySkip(int32(row)) {
			r.items = append(r.items, int32(row))
		}
	}
	slices.SortFunc(r.items, r.byPriceForDemand)
	left := r.slack
	for _, row := range r.items {
		if demand := r.demands[row]; demand > left {
			high, low := bits.Mul64(uint64(r.prices[row]), uint64(left))
			part, _ := bits.Div64(high, low, uint64(demand))
			r.skipped[row] = float64(left) / float64(demand)
			return sum - int64(part)
		}
		left -= r.demands[row]
		sum -= r.prices[row]
		r.skipped[row] = 1
	}
	return sum
}

func (r *relaxation) byPriceForDemand(a, b int32) int {
	aHigh, aLow := bits.Mul64(uint64(r.prices[a]), uint64(r.demands[b]))
	bHigh, bLow := bits.Mul64(uint64(r.prices[b]), uint64(r.demands[a]))
	switch {
	case aHigh != bHigh:
		return cmp.Compare(bHigh, aHigh)
	case aLow != bLow:
		return cmp.Compare(bLow, aLow)
	}
	return int(a - b)
}

// fix rules out each level whose reduced cost takes the bound past the cutoff. It follows evaluate.
func (r *relaxation) fix() {
	if r.bound < -maxPriceSum { // The checker passes over such prices.
		return
	}
	gap := r.cutoff - r.bound
	for _, col := range r.live {
		floor, top := r.floors[col], r.tops[col]
		if floor == top {
			continue
		}
		mostNet := gap + r.least[col]
		if floor == 0 {
			mostNet = gap + min(r.least[col], -r.pickPrice)
		}
		r.isDoomed[0] = -r.pickPrice > mostNet
		var paid int64
		for k, e := range r.columns[col].entries[:top] {
			paid += r.prices[e.row]
			r.isDoomed[k+1] = int64(e.cost)-paid > mostNet
		}
		r.sift(col)
	}
	r.Work += 3 * r.entries
}
