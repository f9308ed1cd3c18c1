package cut

import (
	"math"
	"slices"

	"dsmw/solver/exact/internal/node"
	"dsmw/solver/internal/buffer"
)

func (s *Separator) listSupport() {
	n := s.node
	s.Work += 2 * len(n.Entries)
	s.support = s.support[:0]
	buffer.Resize(&s.firstSupport, len(n.Entries))
	for i, c := range n.Columns {
		first := len(s.support)
		for k := c.From; k < c.To; k++ {
			s.firstSupport[k] = int32(len(s.support))
			if e := n.Entries[k]; e.Primal > s.leastValue && e.Cost < node.Excluded {
				s.support = append(s.support, supportLevel{value: float64(e.Primal), column: int32(i)})
			}
		}
		for l := first; l < len(s.support); l++ {
			s.support[l].end = int32(len(s.support))
		}
	}
	buffer.Zeroed(&s.amounts, len(s.support))
}

// supportFrom returns the levels of the support that reach an entry.
func (s *Separator) supportFrom(at node.Place) (first, end int32) {
	first = s.firstSupport[at.Entry]
	if int(first) == len(s.support) || s.support[first].column != at.Column {
		return first, first
	}
	return first, s.support[first].end
}

// eachStep visits the steps of a source. A row has one at each of its entries.
func (s *Separator) eachStep(source int32, visit func(at node.Place, amount int32)) {
	n := s.node
	if int(source) < len(n.Rows) {
		s.Work += 3 * len(s.index.Row(source))
		for _, at := range s.index.Row(source) {
			visit(at, 1)
		}
		return
	}
	terms := s.termsByCount[int(source)-len(n.Rows)]
	s.Work += 3 * len(terms)
	for _, t := range terms {
		visit(t.Place, t.Amount)
	}
}

func (s *Separator) listSources() {
	n := s.node
	s.sources = slices.Grow(s.sources[:0], len(n.Rows)+len(n.CountRows))[:len(n.Rows)+len(n.CountRows)]
	for i := range s.sources {
		own := &s.sources[i]
		own.need, own.levels = 1, own.levels[:0]
		if i >= len(n.Rows) {
			own.need = s.layout.Needs[i-len(n.Rows)]
		}
		s.eachStep(int32(i), func(at node.Place, added int32) {
			first, end := s.supportFrom(at)
			for level := first; level < end; level++ {
				if s.amounts[level] == 0 {
					own.levels = append(own.levels, amount{level: level})
				}
				s.amounts[level] += added
			}
		})
		own.surplus = -float64(own.need)
		for k := range own.levels {
			a := &own.levels[k]
			a.amount, s.amounts[a.level] = s.amounts[a.level], 0
			own.surplus += float64(float64(a.amount) * s.support[a.level].value)
		}
		if !n.IsLinear && i < len(n.Rows) && n.Rows[i].Price == 0 {
			own.surplus = 1 // The ascent's rough surplus says less than its price.
		}
	}
}

// sum adds up some sources on the support. The caller clears s.amounts at the levels that it returns.
func (s *Separator) sum(sources []int32) (levels []int32, need int32) {
	for _, i := range sources {
		need += s.sources[i].need
		s.Work += 3 * len(s.sources[i].levels)
		for _, a := range s.sources[i].levels {
			if s.amounts[a.level] == 0 {
				levels = append(levels, a.level)
			}
			s.amounts[a.level] += a.amount
		}
	}
	return levels, need
}

// lessened returns the columns that are let off their first 1 in the sum.
func (s *Separator) lessened(levels []int32) (columns []int32) {
	for _, level := range levels {
		if l := s.support[level]; l.isLessened() && s.amounts[level]%2 == 1 {
			columns = append(columns, l.column)
		}
	}
	return columns
}

// measure returns by how much the primal values miss the cut of some sources, and how far
// they lie from it within the support.
func (s *Separator) measure(sources []int32) (violation, efficacy float64) {
	levels, need := s.sum(sources)
	less := s.lessened(levels)
	violation = float64((need - int32(len(less)) + 1) / 2)
	squaredNorm := 0.0
	for _, level := range levels {
		l, amount := s.support[level], s.amounts[level]
		s.amounts[level] = 0
		if slices.Contains(less, l.column) {
			amount--
		}
		halved := float64((amount + 1) / 2)
		violation -= float64(halved * l.value)
		squaredNorm += float64(halved * halved)
	}
	return violation, violation / math.Sqrt(max(squaredNorm, 1))
}
