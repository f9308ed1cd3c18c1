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
// Errors are of type [message.Message].
func Check(m *solver.Matrix, p *Proof) error {
	if err := p.checkVersion(); err != nil {
		return err
	}
	if p.Matrix != Fingerprint(m) {
		return message.New("the proof is for another matrix, or for this one read with other options")
	}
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
	return newLevels(m, p, cutoff).checkTree(p.Nodes)
}

// checkTree walks the tree in the order of the file, and keeps the second side of each split for later.
func (l *levels) checkTree(nodes []Node) error {
	type side struct {
		split  *Split // nil at the root
		above  bool
		undo   int // the length of the trail at the split
		closed bool
	}
	waiting := []side{{}}
	for number, node := range nodes {
		if len(waiting) == 0 {
			return message.New("node {1} of the proof lies outside its tree", number+1)
		}
		s := waiting[len(waiting)-1]
		waiting = waiting[:len(waiting)-1]
		l.undo(s.undo)
		if s.split != nil {
			l.keepSide(s.split.Col-1, s.split.Height, s.above)
		}
		closed := s.closed || l.settle()
		for _, list := range node.Prices {
			prices, valid := l.readPrices(list)
			if !valid {
				return message.New("node {1} of the proof has a price or a row out of range", number+1)
			}
			closed = closed || l.trim(prices) || l.settle()
		}
		switch {
		case node.Split == nil && !closed:
			return message.New("the prices at node {1} of the proof do not rule out a lighter cover", number+1)
		case node.Split == nil:
		case node.Split.Col < 1 || node.Split.Col > len(l.columns):
			return message.New("node {1} of the proof splits a column that the matrix does not have", number+1)
		default:
			waiting = append(waiting, side{node.Split, false, len(l.trail), closed}, side{node.Split, true, len(l.trail), closed})
		}
	}
	if len(waiting) > 0 {
		return message.New("a branch of the proof is missing")
	}
	return nil
}

func (l *levels) readPrices(list []int64) (prices []int64, valid bool) {
	prices = make([]int64, l.rows)
	var sum int64
	for ; len(list) >= 2; list = list[2:] {
		row, price := list[0], list[1]
		if row < 1 || row > int64(l.rows) || price < 0 || price > maxPriceSum-sum {
			return nil, false
		}
		prices[row-1] += price
		sum += price
	}
	return prices, len(list) == 0
}
