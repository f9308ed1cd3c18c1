package heuristic

import (
	"cmp"
	"math/rand/v2"

	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/search"
	"dsmw/solver/exact/internal/wire"
	"dsmw/solver/internal/buffer"
)

const (
	// firstRegionSize is in picks of the incumbent.
	firstRegionSize = 8.0
	// A region grows by this factor after one that was searched to the end, and
	// shrinks by it after one that was not.
	regionGrowth = 1.1
	// A region's search takes at most so much work, beyond passesPerRegion over the root.
	workPerRegion   = 3_000_000
	passesPerRegion = 10
	// A level links its column to its rows if so many of the relaxed solutions reached it.
	linkingPrimal float32 = 0.05
)

// Regions is a large neighbourhood search for sparse matrices, where a pick has a
// bearing on few others. Each try frees some picks of the incumbent that lie close
// together, forces all the others, and searches what is left, as in POPMUSIC (Taillard
// and Voß, 2002).
type Regions struct {
	size     float64 // the number of picks to free, which it adapts
	first    []int32
	prefixes []int32
}

// Promise leaves a wide root to [Sifting].
func (*Regions) Promise(root *node.Node, _ node.Cover) float64 { return oneIf(!isWide(root)) }

// Carry takes the size along.
func (r *Regions) Carry(w *wire.Wire) { w.Floats(&r.size) }

// Run searches one region after another.
func (r *Regions) Run(s *search.Search, t *search.Task) {
	root, random, workLimit := t.Root, t.Random(), s.Work+t.Allowance
	r.size = cmp.Or(r.size, firstRegionSize)
	for s.Within(workLimit) {
		view := s.Presolver.View(root)
		picks := force(view, s.Incumbent)
		r.free(view, random)
		s.Work += 3 * len(root.Entries)
		finished := true
		if n := s.Presolver.Presolved(view); n != nil {
			finished = dive(s, n, &search.BriskEffort, s.Work+workPerRegion+passesPerRegion*len(root.Entries))
		}
		if finished {
			r.size = min(r.size*regionGrowth, float64(picks+1))
		} else {
			r.size = max(r.size/regionGrowth, 2)
		}
	}
}

// force forces each column as near to a cover's level as it may go without passing it.
// It returns how many columns then rise.
func force(n *node.Node, c node.Cover) (count int) {
	for _, l := range c.Levels {
		if column := n.ColumnOf(l.Col); column != nil {
			prefix := column.PrefixAt(n, l.Height)
			if prefix > 0 && column.Forced == 0 {
				count++
			}
			column.Forced = max(column.Forced, prefix)
		}
	}
	return count
}

// free frees so many forced columns, by a search outward from a random row. It goes
// from a row to the columns that cover it, in the incumbent or in some relaxed solutions.
func (r *Regions) free(n *node.Node, random *rand.PCG) {
	size := int(r.size)
	// Each row's links are a list in links, where 0 ends the list.
	type link struct{ column, next int32 }
	links := make([]link, 1, len(n.Rows))
	first := buffer.Resize(&r.first, len(n.Rows))
	clear(first)
	prefixes := buffer.Resize(&r.prefixes, len(n.Columns))
	for i, c := range n.Columns {
		prefixes[i] = max(c.Forced, node.LikelyPrefix(n.Column(c), linkingPrimal))
		for _, e := range n.Column(c)[:prefixes[i]] {
			links = append(links, link{int32(i), first[e.Row]})
			first[e.Row] = int32(len(links) - 1)
		}
	}

	queue := []node.Entry{{Row: int32(below(random, len(n.Rows)))}}
	for ; len(queue) > 0 && size > 0; queue = queue[1:] {
		for l := first[queue[0].Row]; l != 0 && size > 0; l = links[l].next {
			i := links[l].column
			c := &n.Columns[i]
			queue = append(queue, n.Column(*c)[:prefixes[i]]...)
			prefixes[i] = 0
			if c.Forced > 0 {
				c.Forced = 0
				size--
			}
		}
		first[queue[0].Row] = 0
	}
}
