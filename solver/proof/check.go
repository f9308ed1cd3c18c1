package proof

import (
	"dsmw/solver"
	"dsmw/solver/message"
)

// With weights and the sums of prices under these, no sum overflows.
const (
	maxWeight   = 1 << 56
	maxPriceSum = 1 << 60
)

// Check returns nil if the proof's picks cover m, weigh what it says, and no
// cover is lighter. That is exact unless the proof is Rounded, which it must be
// just where the sums of m are not exact; then it holds to [solver.Tolerance].
// It refuses a proof that assumes wishes, which [CheckUnderWishes] takes.
// Errors are of type [message.Message].
func Check(m *solver.Matrix, p *Proof) error {
	if !p.Wishes.FromZero().IsZero() {
		return message.New("the proof assumes wishes, so it does not give the optimum of the matrix alone")
	}
	return CheckUnderWishes(m, p)
}

// checkArgument checks all but the version and the fingerprint.
func (p *Proof) checkArgument(m *solver.Matrix) error {
	if err := p.checkUnit(m); err != nil {
		return err
	}
	values, err := p.checkPicks(m)
	if err != nil {
		return err
	}
	cutoff, err := p.checkWeight(values)
	if err != nil {
		return err
	}
	return newDomains(m, p, cutoff).checkTree(p.Nodes)
}

// A branch is one side of a split, whose node is yet to come in the proof.
type branch struct {
	split       *Split // nil at the root
	above       bool
	trailLength int  // at the split
	closed      bool // already before the split
}

// checkTree walks the tree in preorder, as the proof lists it, and fails unless every
// leaf is closed. It propagates at each node, and again after each list of prices.
func (d *domains) checkTree(nodes []Node) error {
	stack := []branch{{}}
	for number, node := range nodes {
		if len(stack) == 0 {
			return message.New("node {1} of the proof lies outside its tree", number+1)
		}
		b := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		d.backtrack(b.trailLength)
		if b.split != nil {
			d.restrict(b.split.Col-1, b.split.Height, b.above)
		}

		closed := b.closed || d.propagate()
		for _, list := range node.Prices {
			prices, valid := readPrices(list, d.rows)
			if !valid {
				return message.New("node {1} of the proof has a price or a row out of range", number+1)
			}
			closed = closed || d.fixByReducedCost(prices) || d.propagate()
		}

		if node.Split == nil {
			if !closed {
				return message.New("the prices at node {1} of the proof do not rule out a lighter cover", number+1)
			}
			continue
		}
		if node.Split.Col < 1 || node.Split.Col > len(d.columns) {
			return message.New("node {1} of the proof splits a column that the matrix does not have", number+1)
		}
		below := branch{split: node.Split, trailLength: len(d.trail), closed: closed}
		above := below
		above.above = true
		stack = append(stack, below, above)
	}
	if len(stack) > 0 {
		return message.New("a branch of the proof is missing")
	}
	return nil
}

// readPrices turns a list of rows and prices into a price for each row. It is valid
// if its rows exist, no price is negative, and their sum is within maxPriceSum.
func readPrices(list []int64, rows int) (prices []int64, valid bool) {
	prices = make([]int64, rows)
	var sum int64
	for ; len(list) >= 2; list = list[2:] {
		row, price := list[0], list[1]
		if row < 1 || row > int64(rows) {
			return nil, false
		}
		if price < 0 || price > maxPriceSum-sum {
			return nil, false
		}
		prices[row-1] += price
		sum += price
	}
	return prices, len(list) == 0
}
