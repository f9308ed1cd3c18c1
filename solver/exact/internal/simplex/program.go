// Package simplex is a dual simplex method for the linear programs of covering:
//
//	least c·x, where A x ≥ b and 0 ≤ x ≤ 1
//
// The variables come in chains, where each has the terms of the one before and some of its
// own, as the levels of a column do. A chain is stored, and priced, in one pass.
//
// No library for Go has a sparse dual simplex that starts from a given basis, and those in
// C cannot be linked into Go's wasm. This one is small because it need not be trusted: the
// search takes its prices as a suggestion, and computes their bound in whole numbers.
//
// Each float64(…) around a product forbids a fused multiply-add, which only some
// processors have, and which would make the picks depend on the machine.
package simplex

import "dsmw/solver/internal/buffer"

// A Program is a linear program with a basis. Every variable has two bounds, the slacks
// too, so any basis is dual feasible once each variable stands at the right one.
type Program struct {
	// Work counts the entries scanned, for the caller to collect.
	Work int

	terms     []term
	variables []variable
	chainEnds []int32
	rows      int
	// byRow lists, row by row, the variables that have a term of their own there.
	byRow     []term
	rowStarts []int32

	// The slack of a row is minus its sum. Its index follows those of the variables.
	cost         []float64 // perturbed
	lower, upper []float64
	reduced      []float64
	// side is +1 for a variable at its lower bound, −1 at its upper one, and 0 if it is basic.
	side      []int8
	basis     []place // by row
	objective float64

	factors   factors
	isFresh   bool // No pivot has followed the last factorization.
	iteration iteration
}

// A place holds a basic variable.
type place struct {
	value, lower, upper float64
	// weight is the squared norm of its row of the basis's inverse, for steepest edge pricing.
	weight   float64
	variable int32
}

type term struct {
	index  int32
	amount float32
}

type variable struct {
	cost            float64
	first, own, end int32 // its terms, of which those from own are not the previous variable's
	chain           int32
}

// Reset starts a program with no variables.
func (p *Program) Reset() {
	p.Work = 0
	p.terms = p.terms[:0]
	p.variables = p.variables[:0]
	p.chainEnds = p.chainEnds[:0]
}

// AddTerm adds to the next variable, and to the rest of its chain.
func (p *Program) AddTerm(row int32, amount int32) {
	p.terms = append(p.terms, term{row, float32(amount)})
}

// AddVariable takes the terms that have been added since the chain began. Costs should be about 1.
func (p *Program) AddVariable(cost float64) {
	v := variable{cost: cost, end: int32(len(p.terms)), chain: int32(len(p.chainEnds))}
	if last := len(p.variables) - 1; last >= 0 {
		previous := p.variables[last]
		v.first, v.own = previous.end, previous.end
		if previous.chain == v.chain {
			v.first = previous.first
		}
	}
	p.variables = append(p.variables, v)
}

// EndChain makes the next variable the first of a new chain. No term may follow the last variable.
func (p *Program) EndChain() { p.chainEnds = append(p.chainEnds, int32(len(p.variables))) }

// Finish ends the building. needs has the least sum of each row. The basis is the slacks.
func (p *Program) Finish(needs []int32) {
	p.rows = len(needs)
	count := len(p.variables)
	p.listByRow()
	buffer.Zeroed(&p.lower, count+p.rows)
	buffer.Zeroed(&p.upper, count+p.rows)
	buffer.Zeroed(&p.side, count+p.rows)
	buffer.Zeroed(&p.cost, count+p.rows)
	buffer.Resize(&p.reduced, count+p.rows)
	for row, need := range needs {
		p.upper[count+row] = -float64(need)
		p.lower[count+row] = -float64(max(need, 0) + 1) // With the terms below, no solution reaches it.
	}
	for j, v := range p.variables {
		p.upper[j] = 1
		p.side[j] = 1
		for _, t := range p.terms[v.own:v.end] {
			p.lower[count+int(t.index)] -= float64(float64(max(t.amount, 0)) * float64(p.chainEnds[v.chain]-int32(j)))
		}
	}
	p.basis = p.basis[:0]
	p.iteration.reset(count+p.rows, p.rows, len(p.chainEnds))
	p.Work += 4 * (len(p.terms) + count + p.rows)
}

func (p *Program) listByRow() {
	starts := buffer.Zeroed(&p.rowStarts, p.rows+2)
	for _, t := range p.terms {
		starts[t.index+2]++
	}
	for row := range p.rows {
		starts[row+2] += starts[row+1]
	}
	buffer.Resize(&p.byRow, len(p.terms))
	for j, v := range p.variables {
		for _, t := range p.terms[v.own:v.end] {
			p.byRow[starts[t.index+1]] = term{int32(j), t.amount}
			starts[t.index+1]++
		}
	}
}

// SuggestBasic asks for a variable in the first basis. The suggestions need not fit together.
func (p *Program) SuggestBasic(variable int) { p.side[variable] = 0 }

// SuggestTight asks for a first basis without a row's slack.
func (p *Program) SuggestTight(row int) { p.side[len(p.variables)+row] = -1 }

// SuggestFull asks that a variable stand at its upper bound at first.
func (p *Program) SuggestFull(variable int) { p.side[variable] = -1 }

// IsBasic reports whether a variable is in the basis.
func (p *Program) IsBasic(variable int) bool { return p.side[variable] == 0 }

// IsTight reports whether a row's slack is out of the basis.
func (p *Program) IsTight(row int) bool { return p.side[len(p.variables)+row] != 0 }

// Price returns the dual value of a row.
func (p *Program) Price(row int) float64 { return max(-p.reduced[len(p.variables)+row], 0) }

// Objective returns the value of the prices, which no solution is under.
func (p *Program) Objective() float64 { return p.objective }

// Values writes the value of each variable into a buffer.
func (p *Program) Values(into *[]float64) []float64 {
	values := buffer.Resize(into, len(p.variables))
	for j := range values {
		values[j] = p.restingValue(j)
	}
	for _, at := range p.basis {
		if int(at.variable) < len(values) {
			values[at.variable] = max(at.lower, min(at.value, at.upper))
		}
	}
	return values
}

// restingValue returns the bound at which a variable stands, or 0 if it is basic.
func (p *Program) restingValue(j int) float64 {
	switch p.side[j] {
	case 1:
		return p.lower[j]
	case -1:
		return p.upper[j]
	}
	return 0
}

// addColumn adds a multiple of the column of a variable or a slack to a vector.
func (p *Program) addColumn(to *vector, j int, times float64) {
	if j >= len(p.variables) {
		to.add(int32(j-len(p.variables)), times)
		return
	}
	v := &p.variables[j]
	p.Work += int(v.end - v.first)
	for _, t := range p.terms[v.first:v.end] {
		to.add(t.index, float64(times*float64(t.amount)))
	}
}
