package exact

import (
	"testing"

	"pgregory.net/rapid"

	"dsmw/solver"
	"dsmw/solver/exact/internal/bound"
	"dsmw/solver/exact/internal/heuristic"
	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/search"
	"dsmw/solver/internal/sample"
)

// priced returns a problem with its first cover, and its root with prices and primal values.
// Nothing is fixed, so that the heuristics have all their work before them.
func priced(s *search.Search, m *solver.Matrix) (*problem, *node.Node) {
	p := newProblem(m, firstCover(m, nil))
	s.Begin(p.goal(), 1_000_000)
	root := p.root(&s.Meter)
	bound.SetFirstPrices(root)
	if len(root.Rows) > 0 {
		ascent := bound.Ascent{Meter: &s.Meter}
		ascent.Ascend(root, &search.RootEffort.Pace, p.first.Cost, s.Cutoff)
		root.NormalizePrimal()
	}
	return p, root
}

var heuristics = map[string]func() search.Method{
	"walk":    func() search.Method { return heuristic.Walks()[0] },
	"sifting": func() search.Method { return heuristic.Sifting{} },
	"RINS":    func() search.Method { return heuristic.RINS{} },
	"regions": func() search.Method { return &heuristic.Regions{} },
}

// A small matrix is settled before the heuristics get a turn, so they are run by themselves.
func TestEachHeuristicFindsTrueCoversAndMostlyTheOptimum(t *testing.T) {
	for name, method := range heuristics {
		t.Run(name, func(t *testing.T) {
			improvable, solved := 0, 0
			rapid.Check(t, func(t *rapid.T) {
				for _, m := range []*solver.Matrix{sample.Draw(t, 14, 10), sample.DrawSpread(t, 11, 9)} {
					s := search.New(nil, nil)
					p, root := priced(s, m)
					if len(root.Rows) == 0 {
						continue
					}
					s.Unrecorded(method(), &search.Task{Root: root, Allowance: 50_000})
					found := s.Incumbent
					s.Close()
					picks := p.tidy(p.picks(found))
					if m.Verify(picks) != nil || costOf(p, picks) > found.Cost || found.Cost > p.first.Cost {
						t.Fatalf("%+v gives the picks %v", found, picks)
					}
					if optimum := sample.Optimum(m); !sample.SameWeight(m, p.upperBound, optimum) {
						improvable++
						if sample.SameWeight(m, m.Weight(picks), optimum) {
							solved++
						}
					}
				}
			})
			if improvable < 100 || solved < improvable*3/4 {
				t.Errorf("it solved %d of %d", solved, improvable)
			}
		})
	}
}

func costOf(p *problem, picks solver.Cover) (total node.Cost) {
	for _, pick := range picks {
		total += p.cost(p.m.Value(pick))
	}
	return total
}
