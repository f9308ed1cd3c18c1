package exact

import (
	"math/rand/v2"
	"testing"

	"pgregory.net/rapid"

	"dsmw/solver"
	"dsmw/solver/generate"
	"dsmw/solver/internal/sample"
)

var heuristics = map[string]method{"walking": walking, "sifting": sifting, "agreeing": agreeing, "freeing": freeing}

// bounded returns a problem with its first cover, and its root after a few steps of the
// ascent. Nothing is fixed, so that the heuristics have all their work before them.
func bounded(s *search, m *solver.Matrix) (*problem, *node) {
	p := newProblem(m, firstCover(m, nil))
	root := s.rootOf(p)
	s.granularity = p.granularity
	s.accept(p.first)
	if len(root.rows) > 0 {
		s.ascend(root, &rootEffort.pace)
		root.normalizePrimal()
	}
	return p, root
}

func heuristicTask(p *problem, root *node, m method, allowance int) task {
	return task{
		method: m, allowance: allowance, granularity: p.granularity, incumbent: p.first, root: root,
		walk: newWalk(0), regionSize: firstRegionSize,
	}
}

// A small matrix is settled before the heuristics get a turn, so they are run by themselves.
func TestEachHeuristicFindsTrueCoversAndMostlyTheOptimum(t *testing.T) {
	for name, heuristic := range heuristics {
		t.Run(name, func(t *testing.T) {
			improvable, solved := 0, 0
			rapid.Check(t, func(t *rapid.T) {
				for _, m := range []*solver.Matrix{sample.Draw(t, 14, 10), sample.DrawSpread(t, 11, 9)} {
					s := newSearch(nil, neverStop)
					p, root := bounded(s, m)
					if len(root.rows) == 0 {
						continue
					}
					task := heuristicTask(p, root, heuristic, 50_000)
					s.runTask(&task)
					s.close()
					picks := p.tidy(p.picks(task.incumbent))
					if m.Verify(picks) != nil || costOf(p, picks) > task.incumbent.cost || task.incumbent.cost > p.first.cost {
						t.Fatalf("%+v gives the picks %v", task.incumbent, picks)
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

func costOf(p *problem, picks solver.Cover) (total cost) {
	for _, pick := range picks {
		total += p.cost(p.m.Value(pick))
	}
	return total
}

func TestTheScoresOfAWalkAreThoseOfARecount(t *testing.T) {
	m, _ := generate.Recipe{Family: generate.Power, Rows: 60, Cols: 15, Seed: 1, Max: 50}.Matrix()
	s := newSearch(nil, neverStop)
	_, root := bounded(s, m)
	w := &s.weighting
	w.load(root, &walk{weights: firstWeights(root)})
	random := rand.New(rand.NewPCG(1, 1))
	for range 2000 {
		w.weighOpenRows()
		to := int32(random.IntN(len(w.rungs)))
		if at := w.columns[w.rungs[to].column].at; to > at {
			w.raise(to)
		} else if to < at {
			w.lower(to)
		}
		prefixes := make([]int32, len(w.columns))
		for i, c := range w.columns {
			prefixes[i] = w.rungs[c.at].end - root.columns[i].from
		}
		counts := s.coverCounts(root, prefixes)
		for _, c := range w.columns {
			for l := c.floor + 1; l <= c.top; l++ {
				var want int64
				for _, e := range w.ownEntries(l) {
					if l > c.at && counts[e.row] == 0 || l <= c.at && counts[e.row] == 1 {
						want += w.rows[e.row].weight
					}
				}
				if w.scores[l] != want {
					t.Fatalf("level %d has the score %d, and not %d", l, w.scores[l], want)
				}
			}
		}
	}
}
