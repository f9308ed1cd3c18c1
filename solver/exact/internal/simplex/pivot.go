package simplex

import (
	"math"

	"dsmw/solver/internal/buffer"
)

const (
	// negligible is the size under which an element of a vector counts as 0.
	negligible = 1e-12
	// leastPivot is the smallest element that may be divided by.
	leastPivot = 1e-7
	// A pivot is computed from its row and from its column, which may differ by this share.
	pivotTolerance = 1e-6
	leastWeight    = 1e-4
)

// An iteration holds the buffers of a pivot.
type iteration struct {
	row, column, flipped vector
	// The rows are in groups, each of which keeps its best one to leave until any of them changes.
	leaders []leader
	changed bitset // groups
	// alpha is the leaving variable's row of the tableau. It is all 0 between pivots.
	alpha      []float64
	nonzero    []int32 // in alpha
	firstInRow []int32 // by chain: the first variable with an alpha, or else unmarked
	chains     []int32 // that are marked
	candidates []candidate
}

const (
	unmarked  = math.MaxInt32
	groupSize = 32
)

type leader struct {
	merit float64
	row   int
}

func (it *iteration) change(row int32) { it.changed.set(row / groupSize) }

// A candidate is a variable whose reduced cost moves toward 0.
type candidate struct {
	room, speed float64 // its distance from 0, and how fast that shrinks
	variable    int32
}

func (it *iteration) reset(variables, rows, chains int) {
	it.row.reset(rows)
	it.column.reset(rows)
	it.flipped.reset(rows)
	it.changed.reset(len(buffer.Zeroed(&it.leaders, rows/groupSize+1)))
	buffer.Zeroed(&it.alpha, variables)
	for chain := range buffer.Resize(&it.firstInRow, chains) {
		it.firstInRow[chain] = unmarked
	}
}

// pivot makes one step of the dual simplex method. If rounding has made that unsafe, it
// changes nothing, and is not sound.
func (p *Program) pivot(limit float64) (status Status, isSound bool) {
	if p.objective > limit {
		return Passed, true
	}
	row, excess := p.chooseLeaving()
	if row == none {
		return Optimal, true
	}
	it := &p.iteration
	direction := math.Copysign(1, excess)
	norm := p.priceRow(row)
	defer it.clearAlpha()
	entering, flips, slope := p.chooseEntering(direction, math.Abs(excess))
	if entering.variable == none {
		// The objective rises without end. It goes well past the limit, to be clear of rounding.
		step := max(entering.room, 0) + (2*(limit-p.objective)+1)/slope
		p.moveDuals(row, direction, step, excess, flips)
		return Passed, true
	}

	it.column.clear()
	p.addColumn(&it.column, int(entering.variable), 1)
	p.Work += p.factors.solve(&it.column)
	pivot := it.column.values[row]
	if !(math.Abs(pivot-it.alpha[entering.variable]) <= pivotTolerance*math.Abs(pivot)) {
		return Unfinished, false
	}
	p.moveDuals(row, direction, max(entering.room, 0)/entering.speed, excess, flips)
	p.reduced[entering.variable] = 0
	p.flip(flips)
	p.exchange(row, int(entering.variable), direction, norm)
	return Unfinished, true
}

// chooseLeaving returns the row whose variable is furthest out of bounds for its weight,
// and by how much it is above the upper bound, or under the lower one.
func (p *Program) chooseLeaving() (leaving int, excess float64) {
	it := &p.iteration
	for group := range it.changed.all {
		first := int(group) * groupSize
		it.leaders[group] = leader{}
		for i := range p.basis[first:min(first+groupSize, p.rows)] {
			at := &p.basis[first+i]
			if beyond := at.excess(); beyond*beyond > it.leaders[group].merit*at.weight {
				it.leaders[group] = leader{beyond * beyond / at.weight, first + i}
			}
		}
		p.Work += 2 * groupSize
	}
	clear(it.changed)
	best := leader{row: none}
	for _, l := range it.leaders {
		if l.merit > best.merit {
			best = l
		}
	}
	p.Work += len(it.leaders)
	if best.row == none {
		return none, 0
	}
	return best.row, p.basis[best.row].excess()
}

func (at *place) excess() float64 {
	if above := at.value - at.upper; above > primalTolerance {
		return above
	}
	if below := at.value - at.lower; below < -primalTolerance {
		return below
	}
	return 0
}

// priceRow computes a row of the basis's inverse and of the tableau. It returns the former's squared norm.
func (p *Program) priceRow(leaving int) (norm float64) {
	it := &p.iteration
	it.row.clear()
	it.row.add(int32(leaving), 1)
	p.Work += p.factors.solveTransposed(&it.row)
	alpha := it.alpha
	isDense := false
	marked := 0
	for row := range it.row.marks.all {
		value := it.row.values[row]
		if math.Abs(value) < negligible {
			continue
		}
		norm += float64(value * value)
		slack := len(p.variables) + int(row)
		alpha[slack] = value
		it.nonzero = append(it.nonzero, int32(slack))
		terms := p.byRow[p.rowStarts[row]:p.rowStarts[row+1]]
		for _, t := range terms {
			alpha[t.index] += float64(value * float64(t.amount))
		}
		p.Work += len(terms) + 4
		marked += len(terms)
		if isDense = marked > len(p.chainEnds); !isDense {
			p.markChains(terms)
		}
	}
	p.sumChains(isDense)
	return norm
}

func (p *Program) markChains(terms []term) {
	it := &p.iteration
	for _, t := range terms {
		chain := p.variables[t.index].chain
		if it.firstInRow[chain] == unmarked {
			it.chains = append(it.chains, chain)
		}
		it.firstInRow[chain] = min(it.firstInRow[chain], t.index)
	}
}

// sumChains adds each variable's alpha to the later ones of its chain: in all chains, or in the marked ones.
func (p *Program) sumChains(all bool) {
	it := &p.iteration
	for _, chain := range it.chains {
		if !all {
			it.sumUp(it.firstInRow[chain], p.chainEnds[chain])
		}
		it.firstInRow[chain] = unmarked
	}
	it.chains = it.chains[:0]
	if all {
		var first int32
		for _, end := range p.chainEnds {
			it.sumUp(first, end)
			first = end
		}
		p.Work += len(p.variables)
	}
	p.Work += 6 * len(it.nonzero)
}

func (it *iteration) sumUp(first, end int32) {
	sum := 0.0
	for j := first; j < end; j++ {
		sum += it.alpha[j]
		it.alpha[j] = 0
		if math.Abs(sum) >= negligible {
			it.alpha[j] = sum
			it.nonzero = append(it.nonzero, j)
		}
	}
}

func (it *iteration) clearAlpha() {
	for _, j := range it.nonzero {
		it.alpha[j] = 0
	}
	it.nonzero = it.nonzero[:0]
}

// chooseEntering is the ratio test, with Harris's tolerance and with bound flipping. The
// objective rises at the slope, which falls with each variable that is passed and flips.
// If it never falls to 0, no variable enters, and the room is that of the last step.
func (p *Program) chooseEntering(direction, slope float64) (entering candidate, flips []candidate, lastSlope float64) {
	it := &p.iteration
	candidates := it.candidates[:0]
	reach := math.Inf(1)
	for _, j := range it.nonzero {
		side := float64(p.side[j])
		if speed := direction * side * it.alpha[j]; speed > leastPivot {
			c := candidate{float64(side * p.reduced[j]), speed, j}
			candidates = append(candidates, c)
			reach = c.nearer(reach)
		}
	}
	it.candidates = candidates
	passed, step := 0, 0.0
	for passed < len(candidates) {
		end, fall, next := passed, 0.0, math.Inf(1)
		entering = candidate{}
		for k := passed; k < len(candidates); k++ {
			c := candidates[k]
			if c.room/c.speed > reach {
				next = c.nearer(next)
				continue
			}
			fall += float64(c.speed * (p.upper[c.variable] - p.lower[c.variable]))
			if c.speed > entering.speed {
				entering = c
			}
			candidates[k], candidates[end] = candidates[end], c
			end++
		}
		p.Work += 2 * (len(candidates) - passed)
		if slope-fall <= primalTolerance {
			return entering, candidates[:passed], slope
		}
		passed, step, slope, reach = end, reach, slope-fall, next
	}
	return candidate{room: step, variable: none}, candidates, slope
}

// nearer returns the step at which the candidate's reduced cost passes the tolerance, or else a shorter one.
func (c candidate) nearer(step float64) float64 {
	if room := max(c.room, 0) + dualTolerance; room < step*c.speed {
		return room / c.speed
	}
	return step
}

// moveDuals takes a step along the row of the tableau.
func (p *Program) moveDuals(row int, direction, step, excess float64, flips []candidate) {
	it := &p.iteration
	p.objective += float64(step * math.Abs(excess))
	for _, c := range flips {
		p.objective -= float64((float64(step*c.speed) - c.room) * (p.upper[c.variable] - p.lower[c.variable]))
	}
	signed := direction * step
	for _, j := range it.nonzero {
		p.reduced[j] -= float64(signed * it.alpha[j])
	}
	p.reduced[p.basis[row].variable] = -signed
}

// flip moves some variables to their other bounds.
func (p *Program) flip(flips []candidate) {
	if len(flips) == 0 {
		return
	}
	change := &p.iteration.flipped
	change.clear()
	for _, c := range flips {
		j := c.variable
		p.addColumn(change, int(j), float64(p.side[j])*(p.upper[j]-p.lower[j]))
		p.side[j] = -p.side[j]
	}
	p.Work += p.factors.solve(change)
	for row := range change.marks.all {
		p.basis[row].value -= change.values[row]
		p.iteration.change(row)
	}
}

// exchange puts a variable in the place of a row's, and updates the values, the weights and the factors.
func (p *Program) exchange(leaving, entering int, direction, norm float64) {
	it := &p.iteration
	p.Work += p.factors.solve(&it.row)
	at := &p.basis[leaving]
	bound := at.lower
	if direction > 0 {
		bound = at.upper
	}
	inverse := 1 / it.column.values[leaving]
	step := float64((at.value - bound) * inverse)
	updates := &p.factors.updates
	it.change(int32(leaving))
	for row := range it.column.marks.all {
		value := it.column.values[row]
		if math.Abs(value) < negligible || int(row) == leaving {
			continue
		}
		it.change(row)
		updates.add(row, value)
		other := &p.basis[row]
		other.value -= float64(step * value)
		ratio := float64(value * inverse)
		other.weight += float64(ratio * (float64(ratio*norm) - float64(2*it.row.values[row])))
		if other.weight < leastWeight {
			other.weight = leastWeight
		}
	}
	p.Work += 6 * updates.end(int32(leaving), inverse)
	p.side[at.variable] = -int8(direction)
	*at = place{
		value: p.restingValue(entering) + step, lower: p.lower[entering], upper: p.upper[entering],
		weight: max(norm*inverse*inverse, leastWeight), variable: int32(entering),
	}
	p.side[entering] = 0
	p.isFresh = false
}
