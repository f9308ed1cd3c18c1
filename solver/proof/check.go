package proof

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"dsmw/solver"
	"dsmw/solver/message"
)

const (
	// With weights and the sums of prices under these, no sum overflows.
	maxWeight   = 1 << 56
	maxPriceSum = 1 << 60
	maxDecimals = 22
	maxShift    = 1200
)

// Check returns nil if the proof's picks cover m, weigh what it says, and no
// cover is lighter. Errors are of type [message.Message].
func Check(m *solver.Matrix, p *Proof) error {
	if p.Matrix != Fingerprint(m) {
		return message.New("the proof is for another matrix, or for this one read with other options")
	}
	if p.Decimals < 0 || p.Decimals > maxDecimals || max(p.Shift, -p.Shift) > maxShift ||
		p.Rounded && p.Decimals != 0 || !p.Rounded && p.Shift < 0 {
		return message.New("the proof's unit is out of range")
	}
	weight, err := p.checkCover(m)
	if err != nil {
		return err
	}
	l, err := newLevels(m, p, weight)
	if err != nil {
		return err
	}
	return l.checkTree(p.Nodes)
}

// units converts a value, or returns more than maxWeight. Unless the proof is
// rounded it works on the value's decimal digits, and they must fit the unit.
func (p *Proof) units(value float64) (int64, error) {
	if p.Rounded {
		return int64(min(math.Ldexp(value, p.Shift), 2*maxWeight)), nil
	}
	whole, fraction, _ := strings.Cut(strconv.FormatFloat(value, 'f', -1, 64), ".")
	if len(fraction) > p.Decimals {
		return 0, message.New("{1} has more decimals than the proof allows for", solver.FormatValue(value))
	}
	n, err := strconv.ParseInt(whole+fraction+strings.Repeat("0", p.Decimals-len(fraction)), 10, 64)
	if err != nil || n > maxWeight>>p.Shift {
		return 2 * maxWeight, nil
	}
	return n << p.Shift, nil
}

// checkCover returns the weight in units, rounded up.
func (p *Proof) checkCover(m *solver.Matrix) (weight int64, err error) {
	height := slices.Repeat([]float64{-1}, m.Cols())
	for _, pick := range p.Picks {
		if !m.Has(solver.Entry{Row: pick.Row - 1, Col: pick.Col - 1}) {
			return 0, message.New("the proof picks row {1}, column {2}, where the matrix has no entry", pick.Row, pick.Col)
		}
		value := m.At(pick.Row-1, pick.Col-1)
		height[pick.Col-1] = max(height[pick.Col-1], value)
		n, err := p.units(value)
		if err != nil {
			return 0, err
		}
		if p.Rounded && value > 0 {
			n++
		}
		if weight += n; weight > maxWeight {
			return 0, message.New("the proof's unit is out of range")
		}
	}
	for row := range m.Rows() {
		covered := false
		for col, value := range m.Row(row) {
			covered = covered || value <= height[col]
		}
		if !covered {
			return 0, message.New("the proof's picks leave row {1} uncovered", row+1)
		}
	}
	claimed, err := p.units(max(p.Weight, 0))
	var slack int64 // a rounded weight is the float64 sum, which may be off in its last digits
	if p.Rounded {
		slack = weight / tolerance / 4
	}
	if err != nil || p.Weight < 0 || claimed < weight-slack || claimed > weight+slack {
		return 0, message.New("the proof's picks do not weigh {1}, as it says", solver.FormatValue(p.Weight))
	}
	return weight, nil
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
