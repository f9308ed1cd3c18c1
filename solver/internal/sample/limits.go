package sample

import (
	"cmp"
	"math/big"
	"math/rand/v2"
	"slices"

	"pgregory.net/rapid"

	"dsmw/solver"
)

// A Question is a matrix under some conditions.
type Question struct {
	Matrix *solver.Matrix
	Wishes solver.Wishes
	Limits solver.Limits
}

// DrawLimited returns a matrix of [Draw], perhaps with demands, under any mixture of limits and wishes.
func DrawLimited(t *rapid.T, maxRows, maxCols int) (q Question) {
	m := Draw(t, maxRows, maxCols)
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "conditions"), 1))
	entries := Entries(m)
	if random.IntN(2) == 0 {
		demands := make([]float64, m.Rows())
		for row := range demands {
			demands[row] = []float64{0, 0.1, 0.2, 1, 3, 7, 50}[random.IntN(7)]
		}
		demands[random.IntN(len(demands))] = 2
		m = must(m.WithDemands(demands))
	}
	if random.IntN(2) == 0 {
		q.Limits.MaxPicks = 1 + random.IntN(3)
	}
	if random.IntN(3) == 0 {
		q.Limits.Reach = new(max(m.Value(entries[random.IntN(len(entries))]), m.Value(entries[random.IntN(len(entries))])))
	}
	if random.IntN(2) == 0 {
		q.Limits.Cover = []float64{10, 33.3, 50, 60, 75, 80, 90, 100}[random.IntN(8)]
	}
	if !q.Limits.IsZero() && random.IntN(4) == 0 {
		q.Wishes.Forbidden = []int{random.IntN(m.Cols())}
	}
	for random.IntN(5) == 0 {
		if pin := entries[random.IntN(len(entries))]; !slices.Contains(q.Wishes.Forbidden, pin.Col) {
			q.Wishes.Pinned = append(q.Wishes.Pinned, pin)
		}
	}
	q.Matrix = m
	t.Logf("%+v %+v %v", q.Wishes, q.Limits, m.Demands())
	return q
}

// NoPick is the level of a column that has none.
const NoPick = -1

// Levels returns that of each column.
func (q Question) Levels(picks solver.Cover) []float64 {
	levels := slices.Repeat([]float64{NoPick}, q.Matrix.Cols())
	for _, pick := range picks {
		levels[pick.Col] = q.Matrix.Value(pick)
	}
	return levels
}

// Weight returns that of some levels.
func (q Question) Weight(levels []float64) float64 {
	picked := slices.DeleteFunc(slices.Clone(levels), func(level float64) bool { return level == NoPick })
	slices.Sort(picked)
	return q.Matrix.Sum(picked...)
}

// Keeps holds levels against the definitions of the conditions, in exact fractions.
func (q Question) Keeps(levels []float64) bool {
	m, picks := q.Matrix, 0
	for col, level := range levels {
		isTooFar := q.Limits.Reach != nil && level > *q.Limits.Reach
		if level != NoPick && (isTooFar || slices.Contains(q.Wishes.Forbidden, col)) {
			return false
		}
		if level != NoPick {
			picks++
		}
	}
	isUnmet := func(pin solver.Entry) bool { return levels[pin.Col] < m.Value(pin) }
	if q.Limits.MaxPicks > 0 && picks > q.Limits.MaxPicks || slices.ContainsFunc(q.Wishes.Pinned, isUnmet) {
		return false
	}
	skipped := q.Skipped(levels)
	if q.Limits.Cover == 0 || skipped == nil {
		return skipped == nil
	}
	total, covered := new(big.Rat), new(big.Rat)
	for row := range m.Rows() {
		demand := Decimal(m.Demand(row))
		if total.Add(total, demand); !slices.Contains(skipped, row) {
			covered.Add(covered, demand)
		}
	}
	return covered.Mul(covered, big.NewRat(100, 1)).Cmp(total.Mul(total, Decimal(q.Limits.Cover))) >= 0
}

// Skipped returns the rows that no level covers.
func (q Question) Skipped(levels []float64) (rows []int) {
	for row := range q.Matrix.Rows() {
		isCovered := false
		for col, value := range q.Matrix.Row(row) {
			isCovered = isCovered || value <= levels[col]
		}
		if !isCovered {
			rows = append(rows, row)
		}
	}
	return rows
}

// MinimalPlans tries every level in every column. It returns the levels of each minimal plan, lightest first.
func (q Question) MinimalPlans() (plans [][]float64) {
	choices := slices.Repeat([][]float64{{NoPick}}, q.Matrix.Cols())
	for _, e := range Entries(q.Matrix) {
		choices[e.Col] = append(slices.Clip(choices[e.Col]), q.Matrix.Value(e))
	}
	for col := range choices {
		slices.Sort(choices[col])
		choices[col] = slices.Compact(choices[col])
	}
	levels := make([]float64, len(choices))
	canFall := func(col int) bool {
		lowered, at := slices.Clone(levels), slices.Index(choices[col], levels[col])
		lowered[col] = choices[col][max(at-1, 0)]
		return at > 0 && q.Keeps(lowered)
	}
	var try func(col int)
	try = func(col int) {
		if col < len(choices) {
			for _, levels[col] = range choices[col] {
				try(col + 1)
			}
			return
		}
		isMinimal := q.Keeps(levels)
		for col := range choices {
			isMinimal = isMinimal && !canFall(col)
		}
		if isMinimal {
			plans = append(plans, slices.Clone(levels))
		}
	}
	try(0)
	slices.SortFunc(plans, func(a, b []float64) int { return cmp.Compare(q.Weight(a), q.Weight(b)) })
	return plans
}
