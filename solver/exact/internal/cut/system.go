package cut

import (
	"cmp"
	"slices"

	"dsmw/solver/internal/buffer"
)

// A system is the sources modulo 2. Elimination adds them up so that their odd levels cancel.
type system struct {
	rows    []combination
	byLevel [][]int32 // the rows that are odd there, and some that were
	order   []int32
	found   []combination
	seen    map[uint64]bool
	seed    uint64
	spare   []int32
}

// A combination is a sum of sources, modulo 2.
type combination struct {
	odd, sources        []int32 // levels and sources, rising
	surplus             float64
	violation, efficacy float64
	hash                uint64 // of the sources
	isOdd               bool   // its need is
	isRetired           bool
}

func mix(value uint64) uint64 {
	const golden = 0x9E3779B97F4A7C15
	value *= golden
	value = (value ^ value>>32) * golden
	return value ^ value>>29
}

// weightOf returns what an odd amount at a level takes from the violation, doubled.
func weightOf(l supportLevel) float64 {
	if l.isLessened() {
		return 1 - l.value
	}
	return l.value
}

// solve returns the combinations that give violated cuts.
func (y *system) solve(s *Separator, seed uint64) []combination {
	y.found, y.seen = y.found[:0], map[uint64]bool{}
	for try := range s.tries {
		y.seed = mix(seed) + uint64(try)
		y.load(s)
		y.eliminateAll(s)
	}
	return y.found
}

// eliminateAll takes the levels in a few classes, the heaviest first, and within a class by chance.
func (y *system) eliminateAll(s *Separator) {
	y.order = y.order[:0]
	for level := range s.support {
		y.order = append(y.order, int32(level))
	}
	const classes = 8
	key := func(level int32) uint64 {
		return uint64(classes*(1+negligible-weightOf(s.support[level])))<<32 | mix(uint64(level)+y.seed<<32)>>32
	}
	slices.SortFunc(y.order, func(a, b int32) int { return cmp.Or(cmp.Compare(key(a), key(b)), int(a-b)) })
	s.Work += 60 * len(y.order)
	for _, level := range y.order {
		if !s.GoOn() {
			break
		}
		y.eliminate(s, level)
	}
}

func (y *system) load(s *Separator) {
	y.rows = y.rows[:0]
	buffer.Lists(&y.byLevel, len(s.support))
	for i, source := range s.sources {
		if source.surplus >= maxWeight {
			continue
		}
		row := combination{sources: []int32{int32(i)}, surplus: max(source.surplus, 0), hash: mix(uint64(i + 1)), isOdd: source.need%2 == 1}
		for _, a := range source.levels {
			if a.amount%2 == 0 {
				continue
			}
			l := s.support[a.level]
			row.isOdd = row.isOdd != l.isLessened()
			if weightOf(l) > negligible {
				row.odd = append(row.odd, a.level)
				y.byLevel[a.level] = append(y.byLevel[a.level], int32(len(y.rows)))
			}
		}
		slices.Sort(row.odd)
		y.rows = append(y.rows, row)
		y.consider(s, &row)
		s.Work += 40 + 10*len(source.levels)
	}
}

// eliminate adds the best row that is odd at a level to the others that are, and retires it.
func (y *system) eliminate(s *Separator, level int32) {
	rows := y.byLevel[level]
	slices.Sort(rows)
	rows = slices.DeleteFunc(slices.Compact(rows), func(i int32) bool {
		_, isOdd := slices.BinarySearch(y.rows[i].odd, level)
		return y.rows[i].isRetired || !isOdd
	})
	s.Work += 20 * len(y.byLevel[level])
	if len(rows) == 0 {
		return
	}
	burden := func(i int32) float64 {
		row := &y.rows[i]
		chance := float64(float64(mix(row.hash+y.seed)>>40) / (1 << 24))
		return float64(s.surplusBurden*row.surplus) + float64(len(row.sources)+len(row.odd)) + chance
	}
	pivot := &y.rows[slices.MinFunc(rows, func(a, b int32) int { return cmp.Compare(burden(a), burden(b)) })]
	pivot.isRetired = true
	for _, i := range rows {
		row := &y.rows[i]
		if row.isRetired {
			continue
		}
		s.Work += 30 + 4*(len(row.odd)+len(pivot.odd)+len(row.sources)+len(pivot.sources))
		y.toggle(&row.odd, pivot.odd)
		y.toggle(&row.sources, pivot.sources)
		row.hash ^= pivot.hash
		row.isOdd = row.isOdd != pivot.isOdd
		row.surplus = 0
		for _, source := range row.sources {
			row.surplus += max(s.sources[source].surplus, 0)
		}
		row.isRetired = row.surplus >= maxWeight || len(row.sources) > s.maxSources
		if !row.isRetired {
			for _, other := range pivot.odd {
				if other != level {
					y.byLevel[other] = append(y.byLevel[other], i)
				}
			}
			y.consider(s, row)
		}
	}
}

// toggle makes a list the symmetric difference of itself and another.
func (y *system) toggle(list *[]int32, other []int32) {
	own, merged := *list, y.spare[:0]
	for len(own) > 0 && len(other) > 0 {
		switch a, b := own[0], other[0]; {
		case a < b:
			merged, own = append(merged, a), own[1:]
		case b < a:
			merged, other = append(merged, b), other[1:]
		default:
			own, other = own[1:], other[1:]
		}
	}
	*list, y.spare = append(append(merged, own...), other...), *list
}

// consider keeps a combination if its cut is violated.
func (y *system) consider(s *Separator, row *combination) {
	if !row.isOdd {
		return
	}
	weight := row.surplus
	for _, level := range row.odd {
		if weight += weightOf(s.support[level]); weight >= maxWeight {
			return
		}
	}
	if !y.seen[row.hash] {
		y.seen[row.hash] = true
		y.found = append(y.found, combination{sources: slices.Clone(row.sources)})
	}
}
