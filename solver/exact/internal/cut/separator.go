// Package cut finds zero-half cuts that the primal values of a node violate.
//
// Add up some rows whose needs are odd in all, halve the sum, and round everything up. The
// need gains a half, while the left side gains half the value of each level whose amount is
// odd. So the cut is violated if those values, and the rows' surpluses, add up to less than 1.
// Such sets of rows are found by Gaussian elimination modulo 2, as in Koster, Zymolka and
// Kutschka (2009).
package cut

import (
	"cmp"
	"slices"

	"dsmw/solver/exact/internal/node"
	"dsmw/solver/exact/internal/record"
	"dsmw/solver/internal/buffer"
	"dsmw/solver/internal/work"
)

const (
	negligible = 1e-4
	// A round has at most spareCuts, and one for each rowsPerCut. Its room for steps is as if the
	// node had spareEntries more.
	spareCuts    = 20
	rowsPerCut   = 3
	spareEntries = 1000
	// maxReach keeps cuts of cuts from growing without end.
	maxReach = 1 << 20
	// maxWeight is the most that a violated cut's odd values and surpluses add up to.
	maxWeight = 0.9
)

// settings say how many cuts are wanted, and how large.
type settings struct {
	leastValue float32 // A primal value under it counts as 0.
	tries      int     // of the elimination, each in another order
	maxSources int
	// The cuts of one round have at most so many steps for each entry of the node.
	stepsPerEntry float64
	// A source is fresh until so many cuts of the round use it. A cut needs a share of fresh ones.
	uses       int
	freshShare float64
	// For the choice of a pivot, a surplus of 1 counts as so many sources.
	surplusBurden float64
}

// The ascent's primal values are rough, and it pays for every step of a cut. So it gets few and small ones.
var (
	forSimplex = settings{leastValue: negligible, tries: 1, maxSources: 60, stepsPerEntry: 1, uses: 2, freshShare: 0.3, surplusBurden: 100}
	forAscent  = settings{leastValue: 0.0065, tries: 2, maxSources: 7, stepsPerEntry: 0.08, uses: 4, freshShare: 0.9, surplusBurden: 25}
)

// A Separator finds cuts.
type Separator struct {
	*work.Meter
	*settings
	node         *node.Node
	layout       node.Layout
	termsByCount [][]node.Term
	index        node.Index

	// The support is the levels that have a primal value, in the order of their entries.
	support []supportLevel
	// firstSupport is, for each entry, the first level of the support that is not before it.
	firstSupport []int32
	// The sources are the node's rows, and then its counts.
	sources []source
	system  system
	amounts []int32 // by level of the support
	terms   []term
}

type supportLevel struct {
	value       float64
	column, end int32 // end is the first level of the support in a later column
}

// isLessened reports whether an odd amount at this level is better rounded down, which takes 1 from the need.
func (l supportLevel) isLessened() bool { return l.value > 0.5+negligible }

type source struct {
	surplus float64
	need    int32
	levels  []amount // of the support
}

type amount struct{ level, amount int32 }

// Separate returns violated cuts, the strongest first. The node's counts must be narrow.
// The seed breaks ties, so that one round differs from the last.
func (s *Separator) Separate(n *node.Node, recorder *record.Recorder, seed uint64) (cuts node.Counts, shortfalls []float64) {
	s.node, s.settings = n, &forAscent
	if n.IsLinear {
		s.settings = &forSimplex
	}
	s.Work += 2*s.layout.Load(n) + s.index.Load(n)
	buffer.Lists(&s.termsByCount, len(n.CountRows))
	for _, t := range s.layout.Terms {
		s.termsByCount[t.Count] = append(s.termsByCount[t.Count], t)
	}
	s.listSupport()
	s.listSources()
	found := s.system.solve(s, seed)
	for i := range found {
		found[i].violation, found[i].efficacy = s.measure(found[i].sources)
	}
	found = slices.DeleteFunc(found, func(c combination) bool { return c.violation < (1-maxWeight)/2 })
	slices.SortStableFunc(found, func(a, b combination) int { return cmp.Compare(b.efficacy, a.efficacy) })
	uses := make([]int, len(s.sources))
	mostCuts := spareCuts + len(n.Rows)/rowsPerCut
	mostSteps := int(s.stepsPerEntry * float64(len(n.Entries)+spareEntries))
	for _, c := range found {
		if len(cuts.List) == mostCuts || len(cuts.Steps) > mostSteps {
			break
		}
		if s.reachOf(c.sources) <= maxReach && s.use(c.sources, uses) {
			s.derive(c.sources, recorder, &cuts)
			shortfalls = append(shortfalls, c.violation)
		}
	}
	return cuts, shortfalls
}

// use counts a use of some sources, unless too few of them are fresh. Cuts that share most
// of their sources do the same work.
func (s *Separator) use(sources []int32, uses []int) (isFresh bool) {
	fresh := 0
	for _, source := range sources {
		if uses[source] < s.uses {
			fresh++
		}
	}
	if float64(fresh) < s.freshShare*float64(len(sources)) {
		return false
	}
	for _, source := range sources {
		uses[source]++
	}
	return true
}
