package schedule

import (
	"cmp"
	"slices"

	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/search"
)

const (
	// maxDivisions is how many divided nodes a plan works on at a time. Any other is split as usual.
	maxDivisions = 4
	// minMemoryShare ends the nesting of divisions within divisions.
	minMemoryShare = 1e-4
)

// A division is an open node with several hard parts, each of which has a plan of its own.
type division struct {
	*search.Division
	owner *plan
	node  node.Heritage
	plans []*plan // that are not settled
	// isWhole says that the node is all that is left of its tree.
	isWhole   bool
	isDropped bool
}

// divide makes a division of a node, which it then uses up, unless there are enough.
func (p *plan) divide(n *node.Node) bool {
	if len(p.divisions) == maxDivisions || p.frontier.share < minMemoryShare {
		return false
	}
	s := search.New(p.recorder, nil)
	defer s.Close()
	s.Begin(p.Goal, p.grain)
	d := &division{Division: s.Divide(n), owner: p, node: n.Heritage, isWhole: n.Path == nil}
	p.recorder.Parts(n.Record, search.Records(d.Parts))
	share := p.frontier.share / float64(len(d.Parts))
	if !d.isWhole {
		share /= maxDivisions
	}
	for _, part := range d.Parts {
		d.Limit(part, p.Cutoff)
		part.Incumbent.Levels = guide(p.Incumbent.Levels, part.Node)
		own := newPlan(part.Node, part.Goal, p.recorder, p.grain, share)
		own.division, own.part = d, part
		d.plans = append(d.plans, own)
	}
	n.Recycle()
	if d.bound() <= p.Cutoff {
		p.divisions = append(p.divisions, d)
	}
	return true
}

// guide returns the levels that lie in a node's columns.
func guide(levels []node.Level, n *node.Node) (own []node.Level) {
	for _, l := range levels {
		if n.IndexOf(l.Col) >= 0 {
			own = append(own, l)
		}
	}
	return own
}

func (d *division) bound() node.Cost { return max(d.node.Bound, d.Least) }

// next gives the turn to the part that has had the least work, among those that have a task.
func (d *division) next() *task {
	slices.SortStableFunc(d.plans, func(a, b *plan) int { return cmp.Compare(a.spent, b.spent) })
	for _, p := range d.plans {
		if t := p.next(); t != nil {
			p.spent += t.Allowance
			return t
		}
	}
	return nil
}

// nextOfDivisions gives the divisions every other turn of the tree, or all while the frontier is empty.
func (p *plan) nextOfDivisions() *task {
	p.isDivisionsTurn = !p.isDivisionsTurn
	if !p.isDivisionsTurn && p.frontier.len() > 0 {
		return nil
	}
	for _, d := range p.divisions {
		if t := d.next(); t != nil {
			return t
		}
	}
	return nil
}

// isLive reports whether anything still depends on a plan.
func (p *plan) isLive() bool {
	return p.division == nil || !p.division.isDropped && p.part.Least <= p.part.Cutoff && p.division.owner.isLive()
}

// passUp tells the plans around this one of its bound and its incumbent.
func (p *plan) passUp() {
	for {
		p.dropDivisions(func(d *division) bool { return d.bound() > p.Cutoff })
		d := p.division
		if d == nil {
			return
		}
		hasImproved := p.IsCover && p.Incumbent.Cost < p.part.Incumbent.Cost
		p.part.Goal = p.Goal
		d.Raise(p.part, p.lowerBound())
		if p.isSettled() {
			d.plans = slices.DeleteFunc(d.plans, func(other *plan) bool { return other == p })
		}
		if hasImproved {
			d.offerCover()
		}
		p = d.owner
	}
}

// offerCover joins the parts' incumbents, once each has one.
func (d *division) offerCover() {
	joined := node.Cover{Cost: d.node.FixedCost + d.node.Slack}
	for _, part := range d.Parts {
		if !part.IsCover {
			return
		}
		joined.Cost = min(joined.Cost+part.Incumbent.Cost, node.MaxCost)
	}
	joined.Levels = d.node.FloorLevels()
	for _, part := range d.Parts {
		joined.Levels = append(joined.Levels, part.Incumbent.Levels...)
	}
	d.owner.Take(joined)
}

func (p *plan) dropDivisions(isDone func(*division) bool) {
	p.divisions = slices.DeleteFunc(p.divisions, func(d *division) bool {
		d.isDropped = isDone(d)
		return d.isDropped
	})
}
