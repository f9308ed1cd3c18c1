package exact

import (
	"math"
	"slices"

	"dsmw/solver"
	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/search"
	"dsmw/solver/proof"
)

const (
	// provedGap lies between the gap that the search leaves, under half the tolerance, and
	// the nine tenths of it that a proof may leave.
	provedGap = 0.75 * solver.Tolerance
	// boundMargin keeps an inexact bound true whether the entries, and the bound
	// itself, are read in binary or as the decimals that print them.
	boundMargin = 1 - 0x1p-50
)

// A reporter turns the search's whole numbers back into claims about the matrix.
type reporter struct {
	*problem
	start solver.Cover // the first cover

	// The last incumbent is kept in translation, as that takes O(entries).
	lastCost   node.Cost
	lastPicks  solver.Cover
	lastWeight float64
	isLatest   bool // lastPicks are those of lastCost
}

// update translates a better incumbent. Tidying may have made an earlier one lighter
// still, and that stays, unless the search is settled: its answer must not depend on
// which covers happened to be reported.
func (r *reporter) update(incumbent node.Cover, settled bool) {
	if r.lastPicks != nil && incumbent.Cost == r.lastCost && (r.isLatest || !settled) {
		return
	}
	picks := r.translate(incumbent)
	r.lastCost = incumbent.Cost
	weight := r.m.Weight(picks)
	r.isLatest = r.lastPicks == nil || settled || weight <= r.lastWeight
	if r.isLatest {
		r.lastPicks = picks
		r.lastWeight = weight
	}
}

// result states what is known, given the least bound of the open nodes.
func (r *reporter) result(bound node.Cost, nodes int) Result {
	result := Result{Picks: slices.Clone(r.lastPicks), Weight: r.lastWeight, Nodes: nodes}
	// Of what has been pruned or excluded, we know only that it is past the cutoff.
	bound = min(bound, search.CutoffFor(r.lastCost, r.granularity)+1)
	result.LowerBound = max(r.lowerBound, r.boundValue(bound))
	result.Optimal = result.LowerBound >= result.Weight
	if !result.Optimal && !r.scale.Exact {
		result.Optimal = result.LowerBound/result.Weight >= 1-provedGap
	}
	if _, exact := r.m.Decimals(); !exact {
		result.Tolerance = solver.Tolerance
	}
	return result
}

// boundValue turns a lower bound on the cost into one on the weight. Where sums are
// exact it rounds up to the granularity, as no cover lies in between.
func (r *reporter) boundValue(bound node.Cost) float64 {
	if r.scale.Exact {
		multiples := (bound + r.granularity - 1) / r.granularity
		return r.scale.Value(float64((multiples * r.granularity) >> r.shift))
	}
	scaled := float64(bound) * boundMargin
	value := math.Ldexp(scaled, -r.shift)
	// Only a subnormal value is rounded here. Every weight is a multiple of its last place.
	if math.Ldexp(value, r.shift) < scaled {
		value += math.SmallestNonzeroFloat64
	}
	return value
}

// translate returns an incumbent's picks.
func (r *reporter) translate(incumbent node.Cover) solver.Cover {
	picks := r.tidy(r.picks(incumbent))
	if r.m.Weight(picks) > r.upperBound { // it was lighter only by the rounding of its entries
		return r.tidy(r.start)
	}
	return picks
}

// picks turns levels back into entries: each column picks the largest that its level
// reaches. Columns that the search left at the bottom pick their zeros, of which tidy
// keeps those that are needed.
func (p *problem) picks(c node.Cover) solver.Cover {
	heights := make([]node.Cost, p.m.Cols())
	for _, l := range c.Levels {
		heights[l.Col] = max(heights[l.Col], l.Height)
	}
	maxFree := p.scale.Value(math.Ldexp(1, -p.shift)) // No larger value costs nothing.
	const none = -1                                   // under every row and every value
	picks := slices.Repeat(solver.Cover{{Row: none}}, p.m.Cols())
	values := slices.Repeat([]float64{none}, p.m.Cols())
	for row := range p.m.Rows() {
		for col, value := range p.m.Row(row) {
			if heights[col] == 0 && value > maxFree || value > p.upperBound {
				continue
			}
			if value > values[col] && p.cost(value) <= heights[col] {
				picks[col] = solver.Entry{Row: row, Col: col}
				values[col] = value
			}
		}
	}
	return slices.DeleteFunc(picks, func(e solver.Entry) bool { return e.Row == none })
}

// tidy is [solver.Matrix.Tidy], with the heaviest pick first both before and after.
func (p *problem) tidy(picks solver.Cover) solver.Cover {
	return p.heaviestFirst(p.m.Tidy(p.heaviestFirst(picks)))
}

// heaviestFirst reuses the columns' sort. In wasm, compiling a second sort would
// take longer than a small search.
func (p *problem) heaviestFirst(picks solver.Cover) solver.Cover {
	order := make([]node.Entry, len(picks))
	for i, pick := range picks {
		// The bits of a value rise with it, and tell apart what has one cost.
		bits := node.Cost(math.Float64bits(p.m.Value(pick)))
		order[i] = node.Entry{Cost: math.MaxInt64 - bits, Row: int32(i)}
	}
	sortByCost(order, make([]node.Entry, len(picks)))
	sorted := make(solver.Cover, len(picks))
	for i, e := range order {
		sorted[i] = picks[e.Row]
	}
	return sorted
}

// claim returns a proof without its argument.
func (p *problem) claim(result Result) *proof.Proof {
	decimals, exact := p.m.Decimals()
	written := &proof.Proof{Matrix: proof.Fingerprint(p.m), Weight: result.Weight, Decimals: decimals, Shift: p.shift, Rounded: !exact}
	for _, pick := range result.Picks {
		written.Picks = append(written.Picks, proof.Pick{Row: pick.Row + 1, Col: pick.Col + 1})
	}
	return written
}
