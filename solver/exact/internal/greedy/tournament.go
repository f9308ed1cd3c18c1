package greedy

import (
	"math/bits"

	"dsmw/solver/internal/buffer"
)

// maxKey is above every real key. It fills the leaves that are not in use.
const maxKey = 1e300

// A tournament is a priority queue in the form of a tournament tree: it keeps the
// least of some keys, the first in a tie, at O(log n) for each change. Unlike
// container/heap it allocates nothing and calls through no interface, which matters
// as every greedy cover fills one anew.
type tournament struct {
	// Match k is between the winners of matches 2k and 2k+1. Match 1 is the final,
	// and the second half of the slice are the leaves, which hold the keys.
	winners []player
}

type player struct {
	key   float64
	index int
}

// fill starts again, with count keys. It takes O(count).
func (t *tournament) fill(count int, key func(index int) float64) {
	leaves := 1 << bits.Len(uint(max(count, 1)-1)) // the next power of two
	winners := buffer.Resize(&t.winners, 2*leaves)
	for i := range leaves {
		winners[leaves+i] = player{maxKey, i}
		if i < count {
			winners[leaves+i].key = key(i)
		}
	}
	for match := leaves - 1; match > 0; match-- {
		t.play(match)
	}
}

func (t *tournament) play(match int) {
	winner := 2 * match
	if t.winners[winner+1].key < t.winners[winner].key {
		winner++
	}
	t.winners[match] = t.winners[winner]
}

func (t *tournament) leaf(index int) int { return len(t.winners)/2 + index }

func (t *tournament) set(index int, key float64) {
	t.winners[t.leaf(index)].key = key
	for match := t.leaf(index) / 2; match > 0; match /= 2 {
		t.play(match)
	}
}

func (t *tournament) least() (index int, key float64) { return t.winners[1].index, t.winners[1].key }

// leastTwo returns the index of the least key, and the least of the other keys.
// That one lost to the winner, so it lies beside the winner's path.
func (t *tournament) leastTwo() (index int, second float64) {
	index = t.winners[1].index
	second = maxKey
	for match := t.leaf(index); match > 1; match /= 2 {
		if beaten := t.winners[match^1].key; beaten < second {
			second = beaten
		}
	}
	return index, second
}
