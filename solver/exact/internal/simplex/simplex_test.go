package simplex_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"dsmw/solver/exact/internal/simplex"
)

// A model is a program written out in full.
type model struct {
	columns [][]float64
	costs   []float64
	needs   []int32
}

// drawInto builds a program whose rows may need several, or be limits. Half of them are all ties.
func drawInto(p *simplex.Program, random *rand.Rand) (m model) {
	rows, top := 1+random.IntN(70), []int{1, 1000}[random.IntN(2)]
	p.Reset()
	for chain := range rows + random.IntN(rows) {
		column, cost := make([]float64, rows+1), 0.0
		add := func(row int, amount int32) {
			p.AddTerm(int32(row), amount)
			column[row] += float64(amount)
		}
		add(rows, -1)
		add(chain%rows, 1)
		for range 1 + random.IntN(3) {
			for range 1 + random.IntN(3) {
				add(random.IntN(rows), 1+random.Int32N(2))
			}
			cost += float64(1+random.IntN(top)) / float64(top)
			p.AddVariable(cost)
			m.columns, m.costs = append(m.columns, slices.Clone(column)), append(m.costs, cost)
		}
		p.EndChain()
	}
	for range rows {
		m.needs = append(m.needs, 1+random.Int32N(8)/7)
	}
	m.needs = append(m.needs, -int32(rows/5+random.IntN(rows)))
	p.Finish(m.needs)
	return m
}

// dualValue is a lower bound for any prices that are not negative.
func (m model) dualValue(p *simplex.Program) (value float64) {
	for row, need := range m.needs {
		value += p.Price(row) * float64(need)
	}
	for j, column := range m.columns {
		reduced := m.costs[j]
		for row, amount := range column {
			reduced -= p.Price(row) * amount
		}
		value += min(reduced, 0)
	}
	return value
}

// A solution that is feasible and costs what its prices prove is optimal, whatever found it.
func TestASolutionIsFeasibleAndCostsWhatItsPricesProve(t *testing.T) {
	const limit, tolerance = 1000, 1e-5
	random := rand.New(rand.NewPCG(1, 1))
	var p simplex.Program
	ends := map[simplex.Status]int{}
	for trial := range 1500 {
		m := drawInto(&p, random)
		for range trial % 2 * len(m.needs) { // Any suggestions will do for a start.
			p.SuggestBasic(random.IntN(len(m.costs)))
			p.SuggestFull(random.IntN(len(m.costs)))
			p.SuggestTight(random.IntN(len(m.needs)))
		}
		p.Perturb(-1e-9)
		pivots := 0
		status := p.Solve(limit, func() bool { pivots++; return pivots < 10_000 })
		ends[status]++
		if status == simplex.Passed {
			if m.dualValue(&p) < limit {
				t.Fatalf("trial %d: the prices prove only %v", trial, m.dualValue(&p))
			}
			continue
		}
		cost, sums := 0.0, make([]float64, len(m.needs))
		for j, value := range p.Values(new([]float64)) {
			cost += value * m.costs[j]
			for row, amount := range m.columns[j] {
				sums[row] += value * amount
			}
		}
		for row, need := range m.needs {
			if sums[row] < float64(need)-tolerance {
				t.Fatalf("trial %d: row %d has %v of %d", trial, row, sums[row], need)
			}
		}
		if math.Abs(cost-m.dualValue(&p)) > tolerance {
			t.Fatalf("trial %d: it costs %v, and the prices prove %v", trial, cost, m.dualValue(&p))
		}
	}
	if ends[simplex.Optimal] < 1000 || ends[simplex.Passed] < 20 || ends[simplex.Unfinished] > 0 {
		t.Errorf("the statuses were %v", ends)
	}
}
