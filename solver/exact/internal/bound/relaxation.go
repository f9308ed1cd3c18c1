// Package bound gives a node its prices, and works out what they prove. The ascent and the
// simplex method only steer, in floating point. The relaxation is in whole numbers.
package bound

import (
	"dsmw/solver/exact/internal/node"
	"dsmw/solver/internal/buffer"
	"dsmw/solver/internal/work"
)

const (
	relaxingPasses = 2 // as a node is slower to scan than its core
	// maxPriceSum keeps every sum of a node's prices far below infinity.
	maxPriceSum = 1 << 59
)

// A Relaxation is the Lagrangian relaxation of a node. The rule that every row be covered
// is dropped, and a column earns the price of each row that it covers, so each column
// takes the level at which (cost − those prices) is least.
type Relaxation struct {
	*work.Meter
	// These are of the latest node.
	Prices   []node.Cost // by row
	Prefixes []int32     // the relaxed solution
	least    []node.Cost // the least net cost of each column
	credits  []node.Cost // by entry, what the counts pay for reaching it; empty if there are none

	layout node.Layout
	ranks  []int32
}

// Relax returns L(λ), which is a lower bound for any prices ≥ 0. They may add up to
// maxPriceSum, with each count's as often as its reach. It takes O(entries).
func (r *Relaxation) Relax(n *node.Node) node.Cost {
	r.Work += relaxingPasses*len(n.Entries) + work.PerColumn*len(n.Columns)
	bound := n.FixedCost + r.priceCounts(n)
	prices := buffer.Resize(&r.Prices, len(n.Rows))
	for i := range n.Rows {
		prices[i] = n.Rows[i].Price
		bound += prices[i]
	}
	buffer.Resize(&r.Prefixes, len(n.Columns))
	buffer.Resize(&r.least, len(n.Columns))
	for i, c := range n.Columns {
		var prefix int
		if len(r.credits) == 0 {
			r.least[i], prefix = bestLevel(n.Column(c), prices)
		} else {
			r.least[i], prefix = bestCreditedLevel(n.Column(c), prices, r.creditsOf(c))
		}
		r.Prefixes[i] = int32(prefix)
		bound = max(bound+r.least[i], -node.Infinity) // keeps the sum from overflowing
	}
	return bound
}

// priceCounts sets the credits, and returns the price of what the counts still need.
func (r *Relaxation) priceCounts(n *node.Node) (sum node.Cost) {
	r.credits = r.credits[:0]
	if n.Counts == nil {
		return 0
	}
	r.Work += r.layout.Load(n) + len(r.layout.Terms) + len(n.Entries)
	buffer.Zeroed(&r.credits, len(n.Entries))
	for _, t := range r.layout.Terms {
		r.credits[t.Entry] += n.CountRows[t.Count].Price * node.Cost(t.Amount)
	}
	for i, need := range r.layout.Needs {
		sum = max(sum+n.CountRows[i].Price*node.Cost(need), -maxPriceSum)
	}
	return sum
}

// creditsOf returns those of a column, or nil.
func (r *Relaxation) creditsOf(c node.Column) []node.Cost {
	if len(r.credits) == 0 {
		return nil
	}
	return r.credits[c.From:c.To]
}

func bestCreditedLevel(entries []node.Entry, prices, credits []node.Cost) (least node.Cost, prefix int) {
	var paid node.Cost
	for k, e := range entries {
		paid += prices[e.Row] + credits[k]
		if e.Cost-paid < least {
			least, prefix = e.Cost-paid, k+1
		}
	}
	return least, prefix
}

// bestLevel returns the least of (cost − the prices covered) over a column's allowed
// levels and its floor, and the shortest prefix that has it.
//
// Each round calls it for every column. It is unrolled to four entries a turn, because in
// Go's wasm each turn of a loop goes through a jump table.
func bestLevel(entries []node.Entry, prices []node.Cost) (least node.Cost, prefix int) {
	var paid node.Cost
	i := 0
	for ; i+4 <= len(entries); i += 4 {
		e := (*[4]node.Entry)(entries[i : i+4])
		paid0 := paid + prices[e[0].Row]
		paid1 := paid0 + prices[e[1].Row]
		paid2 := paid1 + prices[e[2].Row]
		paid = paid2 + prices[e[3].Row]
		if e[0].Cost-paid0 < least {
			least, prefix = e[0].Cost-paid0, i+1
		}
		if e[1].Cost-paid1 < least {
			least, prefix = e[1].Cost-paid1, i+2
		}
		if e[2].Cost-paid2 < least {
			least, prefix = e[2].Cost-paid2, i+3
		}
		if e[3].Cost-paid < least {
			least, prefix = e[3].Cost-paid, i+4
		}
	}
	for ; i < len(entries); i++ {
		paid += prices[entries[i].Row]
		if entries[i].Cost-paid < least {
			least, prefix = entries[i].Cost-paid, i+1
		}
	}
	return least, prefix
}
