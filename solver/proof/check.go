package proof

import (
	"slices"

	"dsmw/solver"
	"dsmw/solver/internal/model"
	"dsmw/solver/message"
)

// With weights and the sums of prices under these, no sum overflows.
const (
	maxWeight   = 1 << 56
	maxPriceSum = 1 << 60
)

// Check returns nil if the proof's picks cover m, weigh what it says, and no
// cover is lighter. That is exact unless the proof is Rounded, which it must be
// just where the sums of m are not exact; then it holds to [solver.Tolerance].
// It refuses a proof that assumes wishes, which [CheckUnderWishes] takes.
// Errors are of type [message.Message].
func Check(m *solver.Matrix, p *Proof) error {
	if !p.Wishes.FromZero().IsZero() {
		return message.New("the proof assumes wishes, so it does not give the optimum of the matrix alone")
	}
	return CheckUnderWishes(m, p)
}

// checkArgument checks all but the version and the fingerprints.
func (p *Proof) checkArgument(of *model.Model) error {
	m := of.Matrix
	if err := p.checkUnit(m); err != nil {
		return err
	}
	values, err := p.checkPicks(of)
	if err != nil {
		return err
	}
	cutoff, err := p.checkWeight(values)
	if err != nil {
		return err
	}
	if p.Limited {
		return p.checkLimitedTree(of, cutoff)
	}
	if of.Demands != nil {
		return message.New("the proof's tree does not allow for the rows that may be skipped")
	}
	d := newDomains(m, p, cutoff, nil)
	closed, err := d.reduce(p.Dominance)
	if err == nil {
		err = d.deriveCuts(p.Cuts)
	}
	if err != nil {
		return err
	}
	return d.checkTree(p.Nodes, closed, d)
}

// A branch leads to a node that is yet to come in the proof.
type branch struct {
	scope       *scope
	split       *Split // if it is a side of one
	above       bool
	trailLength int  // at its parent
	closed      bool // already at its parent
}

// rules rule levels out, and report whether the branch is closed.
type rules interface {
	propagate() (closed bool)
	fixByReducedCost(list []int64) (closed bool)
}

// checkTree walks the tree in preorder, as the proof lists it, and fails unless every
// leaf is closed. It propagates at each node, and again after each list of prices.
func (d *domains) checkTree(nodes []Node, closedAtOnce bool, r rules) error {
	stack := []branch{{scope: d.scope, closed: closedAtOnce}}
	for index, node := range nodes {
		number := index + 1
		if len(stack) == 0 {
			return message.New("node {1} of the proof lies outside its tree", number)
		}
		b := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		d.backtrack(b.trailLength)
		d.enter(b.scope)
		if b.split != nil {
			d.restrict(b.split.Col-1, b.split.Height, b.above)
		}

		closed := b.closed || r.propagate()
		for _, list := range node.Prices {
			if !d.isPriceList(list) {
				return message.New("node {1} of the proof has a price or a row out of range", number)
			}
			closed = closed || r.fixByReducedCost(list) || r.propagate()
		}
		children, err := d.branchesOf(node, number, closed)
		if err != nil {
			return err
		}
		slices.Reverse(children)
		stack = append(stack, children...)
	}
	if len(stack) > 0 {
		return message.New("a branch of the proof is missing")
	}
	return nil
}

// branchesOf returns those of a node whose prices have been applied.
func (d *domains) branchesOf(node Node, number int, closed bool) ([]branch, error) {
	children := slices.Repeat([]branch{{scope: d.scope, trailLength: len(d.trail), closed: closed}}, node.Children())
	switch {
	case node.Split != nil:
		if node.Split.Col < 1 || node.Split.Col > len(d.columns) {
			return nil, message.New("node {1} of the proof splits a column that the matrix does not have", number)
		}
		children[0].split, children[1].split = node.Split, node.Split
		children[0].above = true
	case closed:
	case len(node.Parts) > 0:
		scopes, err := d.divide(node.Parts, number)
		for i, s := range scopes {
			children[i].scope = s
		}
		return children, err
	case node.Rejoin != 0:
		if children[0].scope = d.around(node.Rejoin); children[0].scope == nil {
			return nil, message.New("node {1} of the proof joins parts that were not divided", number)
		}
	default:
		return nil, message.New("the prices at node {1} of the proof do not rule out a lighter cover", number)
	}
	return children, nil
}

// isPriceList reports whether the rows of a list exist, no price is negative, and their sum
// is within maxPriceSum. The price of a cut counts as often as a column can earn it.
func (d *domains) isPriceList(list []int64) bool {
	var sum int64
	for ; len(list) >= 2; list = list[2:] {
		row, price := list[0], list[1]
		if row < 1 || row > int64(len(d.rows)+len(d.cuts)) {
			return false
		}
		times := int64(1)
		if cut := int(row) - 1 - len(d.rows); cut >= 0 {
			times = max(d.cuts[cut].reach, 1)
		}
		if price < 0 || price > (maxPriceSum-sum)/times {
			return false
		}
		sum += price * times
	}
	return len(list) == 0
}
