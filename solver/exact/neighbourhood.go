package exact

import "math/rand/v2"

const (
	// A root with fewer entries is searched to the end in about the time that its
	// neighbourhoods would take.
	minNeighbourhoodEntries = 3000
	// A try searches for as long as so many passes over the root would take.
	passesPerTry = 60
	// The neighbourhood search ends after so many tries in a row that find nothing.
	maxFruitlessTries = 6
	// A try keeps a level if this share of the relaxed solutions reached it.
	firstAgreement = 0.3
	// After a fruitless try each column draws its own share, from 0 to maxAgreement.
	// That is above 1, so some columns are left wholly free.
	maxAgreement = 1.2
	// A draw has so few bits that a float32 holds it exactly.
	drawBits = 16
)

// searchNeighbourhoods is a large neighbourhood search around the incumbent, and
// reports whether it improved on it. Each try forces the part of the incumbent that
// the averaged primal values agree with, and runs the branch and bound on the rest
// for a limited amount of work. The draws have a fixed seed, so it is repeatable.
func (s *search) searchNeighbourhoods(root *node) (improved bool) {
	// A single pick has no part worth keeping.
	if len(root.entries) < minNeighbourhoodEntries || len(s.incumbent.levels) == 1 {
		return false
	}
	recorder := s.recorder
	s.recorder = nil // a try proves nothing
	defer func() { s.recorder = recorder }()

	random := rand.NewPCG(1, 1)
	fruitless := 0
	agreement := func() float32 {
		if fruitless == 0 {
			return firstAgreement
		}
		return maxAgreement * float32(random.Uint64()>>(64-drawBits)) / (1 << drawBits)
	}
	for fruitless < maxFruitlessTries && s.goOn() {
		before := s.incumbent.cost
		open := s.neighbourhood(root, agreement)
		s.depthFirst(&open, s.work+passesPerTry*len(root.entries))
		if s.incumbent.cost < before {
			improved = true
			fruitless = 0
		} else {
			fruitless++
		}
	}
	return improved
}

// neighbourhood returns a stack that holds a copy of the root, or nothing if that is
// infeasible. In the copy each column is forced to the highest level that is not above
// the incumbent's, and that a share agreement() of the relaxed solutions reached.
func (s *search) neighbourhood(root *node, agreement func() float32) []*node {
	heights := make([]cost, root.columns[len(root.columns)-1].id+1)
	for _, l := range s.incumbent.levels {
		if int(l.col) < len(heights) {
			heights[l.col] = max(heights[l.col], l.height)
		}
	}
	for i, c := range root.columns {
		entries := root.column(c)
		wanted := agreement()
		var reached float32
		for k := len(entries) - 1; k >= 0; k-- {
			reached += entries[k].primal
			if reached >= wanted && entries[k].cost <= heights[c.id]-c.floor {
				root.columns[i].forced = int32(k + 1)
				break
			}
		}
	}
	n := newNode()
	feasible := s.presolve(n, root)
	for i := range root.columns {
		root.columns[i].forced = 0
	}
	if !feasible {
		return nil
	}
	n.depth++ // so that it is not taken for the root
	return []*node{n}
}
