package exact

import "math/rand/v2"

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

// searchRegions is a large neighbourhood search for sparse matrices, where a pick has a
// bearing on few others. Each try frees some picks of the incumbent that lie close
// together, forces all the others, and searches what is left, as in POPMUSIC (Taillard
// and Voß, 2002). size is the number of picks to free, which it adapts.
func (s *search) searchRegions(root *node, size *float64, random *rand.PCG, workLimit int) {
	for s.work < workLimit && s.goOn() {
		view := s.view(root)
		picks := view.force(s.incumbent)
		s.freeRegion(view, int(*size), random)
		finished := true
		if n := s.presolved(view); n != nil {
			finished = s.searchBriefly(n, &briskEffort, s.work+workPerRegion+passesPerRegion*len(root.entries))
		}
		if finished {
			*size = min(*size*regionGrowth, float64(picks+1))
		} else {
			*size = max(*size/regionGrowth, 2)
		}
	}
}

// force forces each column as near to a cover's level as it may go without passing it.
// It returns how many columns then rise.
func (n *node) force(c cover) (count int) {
	for _, l := range c.levels {
		if column := n.columnOf(l.col); column != nil {
			prefix := column.prefixAt(n, l.height)
			if prefix > 0 && column.forced == 0 {
				count++
			}
			column.forced = max(column.forced, prefix)
		}
	}
	return count
}

// freeRegion frees so many forced columns, by a search outward from a random row. It goes
// from a row to the columns that cover it, in the incumbent or in some relaxed solutions.
func (s *search) freeRegion(n *node, size int, random *rand.PCG) {
	s.work += 3 * len(n.entries)
	// Each row's links are a list in links, where 0 ends the list.
	type link struct{ column, next int32 }
	links := make([]link, 1, len(n.rows))
	first := resize(&s.newIndex, len(n.rows))
	clear(first)
	prefixes := resize(&s.prefixes, len(n.columns))
	for i, c := range n.columns {
		prefixes[i] = max(c.forced, likelyPrefix(n.column(c), linkingPrimal))
		for _, e := range n.column(c)[:prefixes[i]] {
			links = append(links, link{int32(i), first[e.row]})
			first[e.row] = int32(len(links) - 1)
		}
	}

	queue := []entry{{row: int32(below(random, len(n.rows)))}}
	for ; len(queue) > 0 && size > 0; queue = queue[1:] {
		for l := first[queue[0].row]; l != 0 && size > 0; l = links[l].next {
			i := links[l].column
			c := &n.columns[i]
			queue = append(queue, n.column(*c)[:prefixes[i]]...)
			prefixes[i] = 0
			if c.forced > 0 {
				c.forced = 0
				size--
			}
		}
		first[queue[0].row] = 0
	}
}
