package exact

import (
	"math"

	"dsmw/solver"
	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/search"
	"dsmw/solver/internal/units"
)

const (
	// exactBits makes the first cover cost about 2^exactBits, which leaves prices
	// ample fractions of a unit. Larger whole numbers stay as they are.
	exactBits = 30
	// inexactBits takes its place where sums are not exact. Entries are then rounded
	// down, by less than 2^(1−inexactBits) of the first cover.
	inexactBits = 52
)

// A problem translates between a matrix and the whole numbers of the search.
type problem struct {
	m     *solver.Matrix
	scale units.Scale
	shift int // a cost is units × 2^shift
	// granularity is that of the objective: every cover costs a multiple of it.
	// It is 0 if sums are not exact.
	granularity node.Cost

	first      node.Cover // the first incumbent
	lowerBound float64    // the paper's L
	upperBound float64    // the weight of first; no larger entry is of use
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
		p.first.Levels = append(p.first.Levels, node.Level{Col: int32(pick.Col), Height: height})
		p.first.Cost += height
	}
	return p
}

// cost converts a value that is at most the upper bound. It never rounds up.
func (p *problem) cost(value float64) node.Cost {
	if p.scale.Exact {
		return node.Cost(p.scale.Units(value)) << p.shift
	}
	return node.Cost(math.Ldexp(value, p.shift))
}

// commonDivisor returns the greatest common divisor, in units, of the entries up
// to the upper bound, or 1 if they are all 0. Sums must be exact.
func (p *problem) commonDivisor() node.Cost {
	var divisor node.Cost
	for row := 0; row < p.m.Rows() && divisor != 1; row++ {
		for _, value := range p.m.Row(row) {
			if value <= p.upperBound {
				divisor = units.GCD(divisor, node.Cost(p.scale.Units(value)))
			}
		}
	}
	return max(divisor, 1)
}

// goal is to beat the first cover.
func (p *problem) goal() search.Goal {
	return search.Goal{Incumbent: p.first, IsCover: true, Cutoff: search.CutoffFor(p.first.Cost, p.granularity), Granularity: p.granularity}
}
