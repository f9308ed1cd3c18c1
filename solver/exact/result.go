package exact

import (
	"math"
	"slices"

	"dsmw/solver"
)

const (
	// provedGap lies between the gap that the search leaves, half the tolerance, and
	// the nine tenths of it that a proof may leave.
	provedGap = 0.75 * solver.Tolerance
	// readingRoom keeps an inexact bound true whether the entries, and the bound
	// itself, are read in binary or as the decimals that print them.
	readingRoom = 1 - 0x1p-50
)

// A reporter turns the search's whole numbers back into claims about the matrix.
type reporter struct {
	*problem
	start solver.Cover // the first cover

	shown       cost // of the last cover that was translated
	shownPicks  solver.Cover
	shownWeight float64
}

// result takes the best cover, and the least bound of the nodes still open.
func (r *reporter) result(best cover, bound cost, nodes int) Result {
	if r.shownPicks == nil || best.cost != r.shown {
		r.show(best)
	}
	result := Result{Picks: slices.Clone(r.shownPicks), Weight: r.shownWeight, Nodes: nodes}
	// Of what has been closed or trimmed, we know only that it is past the cutoff.
	bound = min(bound, cutoff(best.cost, r.grain)+1)
	result.LowerBound = max(r.least, r.boundValue(bound))
	result.Optimal = result.LowerBound >= result.Weight
	if !result.Optimal && !r.scale.Exact {
		result.Optimal = result.LowerBound/result.Weight >= 1-provedGap
	}
	if _, exact := r.m.Decimals(); !exact {
		result.Tolerance = solver.Tolerance
	}
	return result
}

func (r *reporter) boundValue(bound cost) float64 {
	if r.scale.Exact {
		grains := (bound + r.grain - 1) / r.grain
		return r.scale.Value(float64(grains * r.grain >> r.shift))
	}
	scaled := float64(bound) * readingRoom
	value := math.Ldexp(scaled, -r.shift)
	// Only a subnormal value is rounded here. Every weight is a multiple of its last place.
	if math.Ldexp(value, r.shift) < scaled {
		value += math.SmallestNonzeroFloat64
	}
	return value
}

func (r *reporter) show(best cover) {
	r.shown, r.shownPicks = best.cost, r.tidy(r.picks(best))
	r.shownWeight = r.m.Weight(r.shownPicks)
	if r.shownWeight > r.limit { // it was lighter only by the rounding of its entries
		r.shownPicks = r.tidy(r.start)
		r.shownWeight = r.m.Weight(r.shownPicks)
	}
}

// picks turns levels back into entries. Columns that the search left at the
// bottom pick their zeros, of which tidy keeps those that are needed.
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
	return slices.DeleteFunc(picks, func(e solver.Entry) bool { return e.Row < 0 })
}

func (p *problem) tidy(picks solver.Cover) solver.Cover {
	return p.heaviestFirst(p.m.Tidy(p.heaviestFirst(picks)))
}

// heaviestFirst reuses the columns' sort. In wasm, compiling a second sort would
// take longer than a small search.
func (p *problem) heaviestFirst(picks solver.Cover) solver.Cover {
	order := make([]entry, len(picks))
	for i, pick := range picks {
		// The bits of a value rise with it, and tell apart what has one cost.
		order[i] = entry{cost: math.MaxInt64 - cost(math.Float64bits(p.m.Value(pick))), row: int32(i)}
	}
	sortByCost(order, make([]entry, len(picks)))
	sorted := make(solver.Cover, len(picks))
	for i, e := range order {
		sorted[i] = picks[e.row]
	}
	return sorted
}
