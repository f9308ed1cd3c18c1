package bound

import (
	"math"
	"slices"

	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/simplex"
	"dsmw/solver/internal/work"
)

const (
	// perturbation is the most that a cost is lowered by, as a share of itself. As no cost is
	// raised, the prices are fair for the true costs too.
	perturbation = 1e-6
	// A level in the basis has a primal value that is at least basicMargin from 0 and from 1,
	// and a tight row has a price above 0. So a node has its basis, wherever it goes.
	basicMargin = 2e-6
)

// Linear gives a node the best prices there are, by the simplex method.
type Linear struct {
	*work.Meter
	program simplex.Program
	unit    float64 // the cost that counts as 1
	levels  []int32 // the entry of each variable
	layout  node.Layout
	values  []float64
}

// Solve leaves the prices and the primal values in a node, and makes it linear. It reports
// whether it came to the end before workLimit.
func (l *Linear) Solve(n *node.Node, cutoff, granularity node.Cost, workLimit int) (isSolved bool) {
	p := &l.program
	l.build(n, cutoff-n.FixedCost)
	if n.IsLinear {
		l.suggestBasis(n)
	}
	goOn := func() bool {
		l.Work += p.Work
		p.Work = 0
		return l.Within(workLimit)
	}
	// The limit is past the cutoff even once each price is rounded.
	limit := float64(cutoff-n.FixedCost+node.Cost(2*len(n.Rows))) / l.unit * (1 + 1e-10)
	p.Perturb(-perturbation)
	status := p.Solve(limit, goOn)
	// The perturbation matters only if it may hide that the bound is past the cutoff.
	const oddsAgainst = 100
	doubt := float64(2 * perturbation * limit)
	if status == simplex.Optimal && p.Objective()+doubt > limit && float64(granularity) < oddsAgainst*doubt*l.unit {
		p.Perturb(0)
		p.Solve(limit, goOn)
	}
	l.storePrices(n)
	l.storePrimal(n)
	n.IsLinear = true
	return status != simplex.Unfinished || l.Work < workLimit
}

// build makes a variable of each level within a budget. The rows are the node's, and then its counts.
func (l *Linear) build(n *node.Node, budget node.Cost) {
	p := &l.program
	l.unit = float64(budget+1) / math.Sqrt(float64(len(n.Rows)))
	l.Work += l.layout.Load(n) + 4*(len(n.Entries)+len(l.layout.Terms))
	l.levels = l.levels[:0]
	terms := l.layout.Terms
	p.Reset()
	for _, c := range n.Columns {
		top := c.From + c.PrefixAt(n, c.Floor+budget)
		for k := c.From; k < top; k++ {
			e := n.Entries[k]
			p.AddTerm(e.Row, 1)
			for ; len(terms) > 0 && terms[0].Entry <= k; terms = terms[1:] {
				if terms[0].Entry == k {
					p.AddTerm(int32(len(n.Rows))+terms[0].Count, terms[0].Amount)
				}
			}
			if e.Cost < node.Excluded {
				p.AddVariable(float64(e.Cost) / l.unit)
				l.levels = append(l.levels, k)
			}
		}
		p.EndChain()
	}
	p.Finish(slices.Concat(slices.Repeat([]int32{1}, len(n.Rows)), l.layout.Needs))
}

func (l *Linear) suggestBasis(n *node.Node) {
	p := &l.program
	for variable, k := range l.levels {
		if primal := n.Entries[k].Primal; primal >= 1 {
			p.SuggestFull(variable)
		} else if primal > 0 {
			p.SuggestBasic(variable)
		}
	}
	for i, row := range slices.Concat(n.Rows, n.CountRows) {
		if row.Price > 0 {
			p.SuggestTight(i)
		}
	}
}

func (l *Linear) storePrices(n *node.Node) {
	p := &l.program
	room := node.Cost(maxPriceSum)
	store := func(row *node.Row, index int, reach node.Cost) {
		row.Price, row.Subgradient = 0, 0
		if value := float64(p.Price(index) * l.unit); p.IsTight(index) && value >= 0 {
			rounded := node.Cost(min(value, maxPriceSum) + 0.5)
			row.Price = min(max(rounded, 1), room/reach)
		}
		room -= row.Price * reach
	}
	for i := range n.Rows {
		store(&n.Rows[i], i, 1)
	}
	n.CountRows = slices.Clone(n.CountRows)
	for i := range n.CountRows {
		store(&n.CountRows[i], len(n.Rows)+i, node.Cost(n.Counts.List[i].Reach))
	}
}

func (l *Linear) storePrimal(n *node.Node) {
	for k := range n.Entries {
		n.Entries[k].Primal = 0
	}
	n.PrimalUnit = 1
	for variable, value := range l.program.Values(&l.values) {
		if l.program.IsBasic(variable) {
			value = max(basicMargin, min(value, 1-basicMargin))
		}
		if value > 0 { // This also keeps out what is no number.
			n.Entries[l.levels[variable]].Primal = float32(value)
		}
	}
}
