package exact

import "math/bits"

// A ranking is a tournament tree: it keeps the least of some keys, the first in a
// tie, at O(log n) for each change. Unlike container/heap it allocates nothing and
// calls through no interface, which matters as every greedy cover fills one anew.
type ranking struct {
	// Match k is between matches 2k and 2k+1, and the second half are the keys.
	winners []ranked
}

type ranked struct {
	key   float64
	index int
}

func (r *ranking) fill(count int, key func(index int) float64) {
	leaves := 1 << bits.Len(uint(max(count, 1)-1))
	winners := resize(&r.winners, 2*leaves)
	for i := range leaves {
		winners[leaves+i] = ranked{noRate, i}
		if i < count {
			winners[leaves+i].key = key(i)
		}
	}
	for match := leaves - 1; match > 0; match-- {
		r.play(match)
	}
}

func (r *ranking) play(match int) {
	winner := 2 * match
	if r.winners[winner+1].key < r.winners[winner].key {
		winner++
	}
	r.winners[match] = r.winners[winner]
}

func (r *ranking) leaf(index int) int { return len(r.winners)/2 + index }

func (r *ranking) set(index int, key float64) {
	r.winners[r.leaf(index)].key = key
	for match := r.leaf(index) / 2; match > 0; match /= 2 {
		r.play(match)
	}
}

func (r *ranking) least() (index int, key float64) { return r.winners[1].index, r.winners[1].key }

// leastTwo returns the index of the least key, and the least of the other keys.
func (r *ranking) leastTwo() (index int, second float64) {
	index, second = r.winners[1].index, noRate
	for match := r.leaf(index); match > 1; match /= 2 {
		if beaten := r.winners[match^1].key; beaten < second {
			second = beaten
		}
	}
	return index, second
}
