package exact

import (
	"math"

	"dsmw/solver"
	"dsmw/solver/internal/units"
)

// A cost is a weight or a price in the search's fixed point.
type cost = int64

const (
	// exactBits makes the first cover cost about 2^exactBits, which leaves prices
	// ample fractions of a unit. Larger whole numbers stay as they are.
	exactBits = 30
	// inexactBits takes its place where sums are not exact. Entries are then rounded
	// down, by less than 2^(1−inexactBits) of the first cover.
	inexactBits = 52
	// maxCost is far above any first cover. Sums of many levels stop here, short of overflow.
	maxCost cost = 1 << 58
	// infinity is above every cost and every sum of prices, with room to add them to it.
	infinity cost = 1 << 61
)

// A problem translates between a matrix and the whole numbers of the search.
type problem struct {
	m     *solver.Matrix
	scale units.Scale
	shift int // a cost is units × 2^shift
	// granularity is that of the objective: every cover costs a multiple of it.
	// It is 0 if sums are not exact.
	granularity cost

	first      cover   // the first incumbent
	lowerBound float64 // the paper's L
	upperBound float64 // the weight of first; no larger entry is of use
}

// A cover is a list of levels that covers every row. Where it lists a column
// more than once, the highest level counts.
type cover struct {
	levels []level
	cost   cost
	finder method
}

// A level covers the rows whose entries in its column are at most its height.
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
	isCover := len(start) > 0 && m.Verify(start) == nil
	if isCover && m.Weight(start) <= m.Weight(picks) {
		picks = start
	}
	return picks
}

// newProblem chooses the fixed point for m by the weight of picks, which must be a cover.
func newProblem(m *solver.Matrix, picks solver.Cover) *problem {
	p := &problem{m: m, lowerBound: m.Value(m.LowerBound()), upperBound: m.Weight(picks)}
	p.scale = units.UpTo(m, p.upperBound)

	_, bits := math.Frexp(p.scale.Units(p.upperBound))
	p.shift = inexactBits - bits
	if p.scale.Exact {
		p.shift = max(0, exactBits-bits)
		p.granularity = p.commonDivisor() << p.shift
	}
	for _, pick := range picks {
		height := p.cost(m.Value(pick))
		p.first.levels = append(p.first.levels, level{int32(pick.Col), height})
		p.first.cost += height
	}
	return p
}

// cost converts a value that is at most the upper bound. It never rounds up.
func (p *problem) cost(value float64) cost {
	if p.scale.Exact {
		return cost(p.scale.Units(value)) << p.shift
	}
	return cost(math.Ldexp(value, p.shift))
}

// commonDivisor returns the greatest common divisor, in units, of the entries up
// to the upper bound, or 1 if they are all 0. Sums must be exact.
func (p *problem) commonDivisor() cost {
	var divisor cost
	for row := 0; row < p.m.Rows() && divisor != 1; row++ {
		for _, value := range p.m.Row(row) {
			if value <= p.upperBound {
				divisor = gcd(divisor, cost(p.scale.Units(value)))
			}
		}
	}
	return max(divisor, 1)
}

func gcd(a, b cost) cost {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
