package exact

import "math/rand/v2"

const (
	// A smaller root is searched to the end in about the time that polishing takes.
	polishedEntries = 3000
	// A try searches for as long as so many passes over the root would take.
	passesPerTry = 60
	// Polishing ends after so many tries in a row that find nothing.
	fruitlessTries = 6
	// A try keeps a level if this share of the relaxed solutions reached it. After
	// a fruitless try each column draws its own share, up to mostShare.
	firstShare, mostShare = 0.3, 1.2
)

// polish looks for better covers near the best one, and reports whether it found any.
// Each try keeps those of the best cover's levels that the relaxed solutions
// agree with, and searches the rest for a while.
func (s *search) polish(root *node) (improved bool) {
	// A single pick has no part worth keeping.
	if len(root.entries) < polishedEntries || len(s.best.levels) == 1 {
		return false
	}
	recorder, start := s.recorder, s.best.cost
	s.recorder = nil // a try proves nothing
	defer func() { s.recorder = recorder }()
	random := rand.NewPCG(1, 1)
	for fruitless := 0; fruitless < fruitlessTries && s.goOn(); {
		before := s.best.cost
		near := s.nearBest(root, func() float32 {
			if fruitless == 0 {
				return firstShare
			}
			return mostShare * float32(random.Uint64()>>48) / (1 << 16)
		})
		s.descend(&near, s.work+passesPerTry*len(root.entries))
		if fruitless++; s.best.cost < before {
			fruitless = 0
		}
	}
	return s.best.cost < start
}

// nearBest returns the root with columns raised toward the best cover, as a stack.
func (s *search) nearBest(root *node, share func() float32) []*node {
	heights := make([]cost, root.columns[len(root.columns)-1].id+1)
	for _, l := range s.best.levels {
		if int(l.col) < len(heights) {
			heights[l.col] = max(heights[l.col], l.height)
		}
	}
	for i, c := range root.columns {
		entries, wanted := root.column(c), share()
		var reached float32
		for k := len(entries) - 1; k >= 0; k-- {
			if reached += entries[k].share; reached >= wanted && entries[k].cost <= heights[c.id]-c.floor {
				root.columns[i].raise = int32(k + 1)
				break
			}
		}
	}
	near := newNode()
	feasible := s.compact(near, root)
	for i := range root.columns {
		root.columns[i].raise = 0
	}
	if near.depth++; !feasible {
		return nil
	}
	return []*node{near}
}
