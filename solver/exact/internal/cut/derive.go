package cut

import (
	"slices"

	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/record"
)

// A term is a step of a source, in the node.
type term struct {
	node.Place
	amount int32
}

// derive adds the cut of some sources to a list.
func (s *Separator) derive(sources []int32, recorder *record.Recorder, cuts *node.Counts) {
	levels, need := s.sum(sources)
	less := s.lessened(levels)
	for _, level := range levels {
		s.amounts[level] = 0
	}
	first := len(cuts.Steps)
	count := node.Count{Need: (need - int32(len(less)) + 1) / 2, Reach: (s.reachOf(sources) + 1) / 2}
	terms := s.terms[:0]
	for _, source := range sources {
		s.eachStep(source, func(at node.Place, amount int32) { terms = append(terms, term{at, amount}) })
	}
	slices.SortFunc(terms, func(a, b term) int { return int(a.Entry - b.Entry) })
	s.terms = terms
	s.Work += 12 * len(terms)

	var reached int32
	for k, t := range terms {
		if k == 0 || t.Column != terms[k-1].Column {
			reached = 0
			if slices.Contains(less, t.Column) {
				reached = -1
			}
		}
		before := (reached + 1) / 2
		reached += t.amount
		c := &s.node.Columns[t.Column]
		step := node.Step{Count: int32(len(cuts.List)), Col: c.ID, Height: c.Floor + s.node.Entries[t.Entry].Cost&^node.Excluded, Amount: (reached+1)/2 - before}
		last := len(cuts.Steps) - 1
		switch {
		case step.Amount == 0:
		case last >= first && cuts.Steps[last].Col == step.Col && cuts.Steps[last].Height == step.Height:
			cuts.Steps[last].Amount += step.Amount
		default:
			cuts.Steps = append(cuts.Steps, step)
		}
	}
	if recorder.Reserve(len(sources) + len(less)) {
		count.Cut = s.describe(sources, less)
	}
	cuts.List = append(cuts.List, count)
}

func (s *Separator) reachOf(sources []int32) (reach int32) {
	for _, source := range sources {
		if count := int(source) - len(s.node.Rows); count >= 0 {
			reach += s.node.Counts.List[count].Reach
		} else {
			reach++
		}
	}
	return reach
}

// describe states a cut in terms of the whole matrix. There a source's paid steps still
// stand, so their columns are let off what they have paid.
func (s *Separator) describe(sources, less []int32) *record.Cut {
	n := s.node
	c := &record.Cut{Divisor: 2}
	for _, column := range less {
		c.Less = append(c.Less, int(n.Columns[column].ID)+1)
	}
	for _, source := range sources {
		if int(source) < len(n.Rows) {
			c.Rows = append(c.Rows, int(n.Rows[source].ID)+1)
			continue
		}
		count := n.Counts.List[int(source)-len(n.Rows)]
		c.Cuts = append(c.Cuts, count.Cut)
		for _, paid := range count.Paid {
			c.Less = append(c.Less, int(paid)+1)
		}
	}
	return c
}
