package tree

import (
	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/search"
	"dsmw/solver/exact/internal/wire"
)

// A tightening that closes this share of the gap is followed by another.
const usefulGain = 0.002

// Tightening brings the bound of a copy of the root closer to that of the linear relaxation.
type Tightening struct {
	tightFor node.Cost // the cost of the incumbent for which it has nothing more to gain
}

// Promise is 0 once the root is tight, until there is a better incumbent.
func (g *Tightening) Promise(_ *node.Node, incumbent node.Cover) float64 {
	if g.tightFor == incumbent.Cost {
		return 0
	}
	return 1
}

// Carry takes along how far it has come.
func (g *Tightening) Carry(w *wire.Wire) { wire.Ints(w, &g.tightFor) }

// Run replaces the root.
func (g *Tightening) Run(s *search.Search, t *search.Task) {
	before, incumbent := t.Root.Bound, s.Incumbent.Cost
	t.Root = t.Root.Clone()
	t.Record = s.Recorder.Fresh()
	t.Root.Record = t.Record
	if alive := s.Settle(t.Root, &search.RootEffort, t.Allowance); !alive {
		t.Root.Bound = node.Infinity
	}
	t.Proved = t.Root.Bound
	if float64(t.Root.Bound-before) < usefulGain*float64(incumbent-before) {
		g.tightFor = incumbent
	}
}
