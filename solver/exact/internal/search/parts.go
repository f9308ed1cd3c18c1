package search

import (
	"slices"

	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/record"
)

// A Division is a node as its parts, each of which is a problem of its own.
type Division struct {
	Parts []*Part // the smallest first
	// Least is what no cover of the node costs less than: its floors, and the parts' bounds.
	Least  node.Cost
	labels []int32 // by row
}

// A Part has a node until someone takes that to search it.
type Part struct {
	Node *node.Node
	Goal
	// Least is what is proved of the part.
	Least  node.Cost
	Record *record.Part
	label  int32
}

// Raise takes in a higher bound on a part.
func (d *Division) Raise(p *Part, bound node.Cost) {
	least := max(p.Least, p.Proved(bound))
	d.Least = min(d.Least+least-p.Least, node.MaxCost)
	p.Least = least
	if p.Record != nil {
		p.Record.Least = p.Record.Floors + least
	}
}

// Limit gives a part the cutoff that the others' bounds leave it.
func (d *Division) Limit(p *Part, cutoff node.Cost) {
	unit := max(p.Granularity, 1)
	p.Cutoff = (cutoff - d.Least + p.Least) / unit * unit
	p.Incumbent.Cost = p.Cutoff + unit
}

// Records returns those of some parts, for the proof.
func Records(parts []*Part) (records []*record.Part) {
	for _, p := range parts {
		records = append(records, p.Record)
	}
	return records
}

// Divide returns a presolved node's parts, with the bounds that its prices give them, or
// nil if it is in one piece.
func (s *Search) Divide(n *node.Node) *Division {
	labels, count := s.divider.Label(n)
	if count < 2 {
		return nil
	}
	d := &Division{Least: n.FixedCost, labels: slices.Clone(labels)}
	for label, piece := range s.divider.Split(n, d.labels, count) {
		p := &Part{Node: piece, label: int32(label), Record: s.Recorder.NewPart(len(piece.Columns))}
		p.Cutoff = node.MaxCost
		if s.Granularity > 0 {
			p.Granularity = piece.Granularity(s.Granularity)
		}
		if p.Record != nil {
			piece.Record = &p.Record.Record
			for _, c := range piece.Columns {
				p.Record.Cols = append(p.Record.Cols, int(c.ID)+1)
				p.Record.Floors += c.Floor
			}
		}
		d.Raise(p, s.applyPrices(piece))
		d.Parts = append(d.Parts, p)
	}
	slices.SortStableFunc(d.Parts, func(a, b *Part) int { return len(a.Node.Entries) - len(b.Node.Entries) })
	return d
}

// DetachParts solves the parts of a node, the smallest first, but for the largest. It
// returns what is left, which has their covers as floors, and uses the node up. That is
// marked as divided if a part proves hard. It is not alive if the parts pass the cutoff.
func (s *Search) DetachParts(n *node.Node) (rest *node.Node, alive bool) {
	if _, count := s.divider.Label(n); count < 2 {
		return n, true
	}
	if !s.Presolver.Presolve(n) || n.Bound > s.Cutoff {
		return n, false
	}
	d := s.Divide(n)
	if d == nil {
		return n, s.isOpen(n)
	}
	solved := 0
	for solved < len(d.Parts)-1 && d.Least <= s.Cutoff && s.solvePart(d, d.Parts[solved]) {
		solved++
	}
	for _, p := range d.Parts[solved:] {
		if p.Node != nil {
			p.Node.Recycle()
		}
	}
	if d.Least > s.Cutoff {
		s.Recorder.Parts(n.Record, Records(d.Parts))
		return n, false
	}
	if solved > 0 {
		n = s.without(n, d.Parts[:solved], d.labels)
	}
	n.IsDivided = solved < len(d.Parts)-1
	return n, true
}

// solvePart searches a part for less than a task of its own would take, and reports whether it came to the end.
func (s *Search) solvePart(d *Division, p *Part) (finished bool) {
	d.Limit(p, s.Cutoff)
	p.Goal = s.aside(p.Goal, func() {
		s.GreedyCover(p.Node)
		finished = s.Dive(p.Node, &BriskEffort, s.Work+s.grain)
	})
	p.Node = nil
	if finished {
		d.Raise(p, node.Infinity)
	}
	return finished
}

// without returns a node less its solved parts, and uses it up. labels are those of its rows.
func (s *Search) without(n *node.Node, solved []*Part, labels []int32) *node.Node {
	newLabels := make([]int32, len(labels)) // The rest is 0.
	heritage := n.Heritage
	for _, p := range solved {
		newLabels[p.label] = 1
		heritage.FixedCost += p.Least
		heritage.Slack += p.Incumbent.Cost - p.Least
		for _, l := range p.Incumbent.Levels {
			heritage.Floors = &node.Floor{Level: l, Next: heritage.Floors}
		}
	}
	for row, label := range labels {
		labels[row] = newLabels[label]
	}
	rest := s.divider.Split(n, labels, 1)[0]
	heritage.Counts, heritage.CountRows = rest.Counts, rest.CountRows
	heritage.Bound = max(heritage.Bound, heritage.FixedCost)
	heritage.Record = s.Recorder.Parts(n.Record, Records(solved))
	heritage.Detachments++
	rest.Heritage = heritage
	n.Recycle()
	return rest
}
