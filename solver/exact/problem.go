package exact

import (
	"math"
	"slices"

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
)

// A problem translates between a matrix and the whole numbers of the search.
type problem struct {
	m     *solver.Matrix
	scale units.Scale
	shift int  // a cost is units × 2^shift
	grain cost // all weights are multiples of this; 0 if they are inexact
	first cover
	least cost    // the paper's lower bound
	limit float64 // no larger entry is of use

	shown       cover // the last cover that result translated
	shownPicks  solver.Cover
	shownWeight float64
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
	p := &problem{m: m, scale: units.Of(m), limit: m.Weight(picks)}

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
	p.least = p.cost(m.Value(m.LowerBound()))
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
	n := &node{bound: p.least}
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

func (p *problem) result(best cover, bound cost, nodes int) Result {
	if p.shownPicks == nil || best.cost != p.shown.cost {
		p.shown, p.shownPicks = best, p.picks(best)
		p.shownWeight = p.m.Weight(p.shownPicks)
	}
	r := Result{Picks: slices.Clone(p.shownPicks), Weight: p.shownWeight, LowerBound: p.shownWeight, Nodes: nodes}
	if !p.scale.Exact {
		r.Tolerance = solver.Tolerance
	}
	bound = max(bound, p.least)
	if r.Optimal = bound > cutoff(best.cost, p.grain); !r.Optimal {
		if p.grain > 0 {
			bound = (bound + p.grain - 1) / p.grain * p.grain
		}
		r.LowerBound = min(r.Weight, p.scale.Value(math.Ldexp(float64(bound), -p.shift)))
	}
	return r
}

// picks turns levels back into entries. Columns that the search left at the
// bottom pick their zeros, of which Tidy keeps those that are needed.
func (p *problem) picks(c cover) solver.Cover {
	heights := make([]cost, p.m.Cols())
	for _, l := range c.levels {
		heights[l.col] = max(heights[l.col], l.height)
	}
	picks := slices.Repeat(solver.Cover{{Row: -1}}, p.m.Cols())
	values := slices.Repeat([]float64{-1}, p.m.Cols())
	for row := range p.m.Rows() {
		for col, value := range p.m.Row(row) {
			if value > values[col] && value <= p.limit && p.cost(value) <= heights[col] {
				picks[col], values[col] = solver.Entry{Row: row, Col: col}, value
			}
		}
	}
	picks = slices.DeleteFunc(picks, func(e solver.Entry) bool { return e.Row < 0 })
	return p.heaviestFirst(p.m.Tidy(p.heaviestFirst(picks)))
}

// heaviestFirst reuses the columns' sort. In wasm, compiling a second sort would
// take longer than a small search.
func (p *problem) heaviestFirst(picks solver.Cover) solver.Cover {
	order, top := make([]entry, len(picks)), p.cost(p.limit)
	for i, pick := range picks {
		order[i] = entry{cost: top - p.cost(p.m.Value(pick)), row: int32(i)}
	}
	sortByCost(order, make([]entry, len(picks)))
	sorted := make(solver.Cover, len(picks))
	for i, e := range order {
		sorted[i] = picks[e.row]
	}
	return sorted
}
