package exact

import (
	"math"

	"dsmw/solver"
	"dsmw/solver/internal/units"
)

// A cost is a weight or a price in the search's fixed point.
type cost = int64

const (
	// The first cover costs about 2^exactBits, which leaves prices ample
	// fractions of a unit. Larger whole numbers stay as they are.
	exactBits = 30
	// Inexact entries are rounded down, by at most 2^−inexactBits of the first cover.
	inexactBits = 52
	// tooDear is far above any first cover. Sums of many levels stop here, short of overflow.
	tooDear cost = 1 << 58
)

// A problem translates between a matrix and the whole numbers of the search.
type problem struct {
	m     *solver.Matrix
	scale units.Scale
	shift int  // a cost is units × 2^shift
	grain cost // all weights are multiples of this; 0 if they are inexact
	first cover
	least float64 // the paper's lower bound
	limit float64 // no larger entry is of use
}

// A cover is a list of levels that covers every row.
type cover struct {
	levels []level
	cost   cost
}

type level struct {
	col    int32
	height cost
}

// firstCover returns the lightest of the paper's two covers and the caller's, if that is one.
func firstCover(m *solver.Matrix, start solver.Cover) solver.Cover {
	picks := m.SuperiorCritical()
	if upper, exists := m.UpperBound(); exists && m.Value(upper) <= m.Weight(picks) {
		picks = solver.Cover{upper}
	}
	if len(start) > 0 && m.Verify(start) == nil && m.Weight(start) <= m.Weight(picks) {
		picks = start
	}
	return picks
}

func newProblem(m *solver.Matrix, picks solver.Cover) *problem {
	p := &problem{m: m, least: m.Value(m.LowerBound()), limit: m.Weight(picks)}
	p.scale = units.UpTo(m, p.limit)

	_, bits := math.Frexp(p.scale.Units(p.limit))
	p.shift = inexactBits - bits
	if p.scale.Exact {
		p.shift = max(0, exactBits-bits)
		p.grain = p.commonDivisor() << p.shift
	}
	for _, pick := range picks {
		height := p.cost(m.Value(pick))
		p.first.levels = append(p.first.levels, level{int32(pick.Col), height})
		p.first.cost += height
	}
	return p
}

func (p *problem) cost(value float64) cost {
	if p.scale.Exact {
		return cost(p.scale.Units(value)) << p.shift
	}
	return cost(math.Ldexp(value, p.shift))
}

func (p *problem) commonDivisor() cost {
	var divisor cost
	for row := 0; row < p.m.Rows() && divisor != 1; row++ {
		for _, value := range p.m.Row(row) {
			for rest := cost(p.scale.Units(value)); value <= p.limit && rest != 0; {
				divisor, rest = rest, divisor%rest
			}
		}
	}
	return max(divisor, 1)
}

// root returns the whole problem, less the rows that cost nothing to cover.
func (p *problem) root() *node {
	n := &node{bound: p.cost(p.least)}
	start := make([]int32, p.m.Cols()+1)
	for row := range p.m.Rows() {
		if p.cost(p.m.Value(p.m.Critical(row))) == 0 {
			continue
		}
		n.rows = append(n.rows, openRow{id: int32(row)})
		for col, value := range p.m.Row(row) {
			if value <= p.limit {
				start[col+1]++
			}
		}
	}
	for col := range p.m.Cols() {
		if start[col+1] += start[col]; start[col+1] > start[col] {
			n.columns = append(n.columns, column{id: int32(col), from: start[col], to: start[col+1]})
		}
	}
	n.entries = make([]entry, start[p.m.Cols()])
	for i, row := range n.rows {
		for col, value := range p.m.Row(int(row.id)) {
			if value <= p.limit {
				n.entries[start[col]] = entry{cost: p.cost(value), row: int32(i)}
				start[col]++
			}
		}
	}
	spare := make([]entry, len(n.rows))
	for _, c := range n.columns {
		entries := n.entries[c.from:c.to]
		sortByCost(entries, spare[:len(entries)])
		for i := 1; i < len(entries); i++ {
			if entries[i-1].cost == entries[i].cost {
				entries[i-1].cost |= barred
			}
		}
	}
	n.setFirstPrices()
	return n
}
