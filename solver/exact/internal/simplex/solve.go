package simplex

import (
	"math"

	"dsmw/solver/internal/buffer"
)

// A Status says why a solve ended.
type Status int

// The statuses.
const (
	// Unfinished is for a solve that has had its work. Its prices still give a bound.
	Unfinished Status = iota
	Optimal
	// Passed says that the objective is above the limit, as it is where there is no solution.
	Passed
)

const (
	// A value may pass its bound by primalTolerance, and a reduced cost may have the wrong
	// sign by dualTolerance.
	primalTolerance = 1e-7
	dualTolerance   = 1e-11
	// flipTolerance is well above the drift of the reduced costs between two factorizations.
	flipTolerance = 1e-9
)

// Perturb changes each cost by up to a share of itself, which breaks the ties that would
// stall the method. It must be called before the first solve.
func (p *Program) Perturb(share float64) {
	const golden = 0x9E3779B97F4A7C15
	for j, v := range p.variables {
		mixed := uint64(j+1) * golden
		mixed = (mixed ^ mixed>>29) * golden
		p.cost[j] = v.cost + float64(v.cost*share*float64(mixed>>40)/(1<<24))
	}
}

// Solve goes on from the present basis, until the objective passes limit or goOn says no.
func (p *Program) Solve(limit float64, goOn func() bool) Status {
	if len(p.basis) == 0 {
		p.factorize()
	}
	p.computeDuals()
	p.computeValues()
	for goOn() {
		if p.factors.isWorn() {
			p.refresh()
		}
		status, isSound := p.pivot(limit)
		switch {
		case !isSound && p.isFresh:
			return Unfinished
		case !isSound:
			p.refresh()
		case status != Unfinished:
			return status
		}
	}
	return Unfinished
}

func (p *Program) refresh() {
	p.factorize()
	p.computeDuals()
	p.computeValues()
}

// computeDuals finds the reduced costs of the basis, and moves each other variable to the
// bound that its reduced cost asks for.
func (p *Program) computeDuals() {
	duals := &p.iteration.row
	duals.clear()
	for row, at := range p.basis {
		if cost := p.cost[at.variable]; cost != 0 {
			duals.add(int32(row), cost)
		}
	}
	prices := duals.values
	p.Work += p.factors.solveTransposed(duals) + len(p.terms) + 2*len(p.side)
	var paid float64
	for j, v := range p.variables {
		if v.own == v.first {
			paid = 0
		}
		for _, t := range p.terms[v.own:v.end] {
			paid += float64(prices[t.index] * float64(t.amount))
		}
		p.reduced[j] = p.cost[j] - paid
	}
	for row, price := range prices {
		p.reduced[len(p.variables)+row] = -price
	}
	for j, side := range p.side {
		switch wrong := -float64(side) * p.reduced[j]; {
		case wrong > flipTolerance:
			p.side[j] = -side
		case wrong >= 0:
			p.reduced[j] = 0
		}
	}
}

// computeValues finds the basic variables, and the objective.
func (p *Program) computeValues() {
	values := &p.iteration.column
	values.clear()
	p.objective = 0
	for j := range p.side {
		if value := p.restingValue(j); value != 0 {
			p.addColumn(values, j, -value)
			p.objective += float64(value * p.reduced[j])
		}
	}
	p.Work += p.factors.solve(values) + len(p.side) + p.rows
	for row := range p.basis {
		at := &p.basis[row]
		at.value, at.lower, at.upper = values.values[row], p.lower[at.variable], p.upper[at.variable]
		p.iteration.change(int32(row))
	}
}

// factorize makes a basis of as many basic variables as are independent in the tight
// rows, and of the other rows' slacks. It puts each in the place of its pivot's row.
func (p *Program) factorize() {
	count := len(p.variables)
	weights := p.iteration.alpha
	for _, at := range p.basis {
		weights[at.variable] = at.weight
	}
	e := &p.factors.elimination
	e.reset(p.side[count:])
	for j, v := range p.variables {
		if p.side[j] == 0 {
			e.addColumn(int32(j), p.terms[v.first:v.end])
			p.side[j] = 1
		}
	}
	pivots, work := p.factors.factorize()
	p.Work += work + len(p.side)
	buffer.Resize(&p.basis, p.rows)
	for row, j := range pivots {
		if j == none {
			j = int32(count + row)
		}
		p.side[j] = 0
		p.basis[row] = place{variable: j, weight: weights[j]}
		if weights[j] == 0 || math.IsNaN(weights[j]) {
			p.basis[row].weight = 1
		}
	}
	clear(weights)
	p.isFresh = true
}
