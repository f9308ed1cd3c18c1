package greedy

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestATournamentAgreesWithAScan(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	var queue tournament
	for count := 40; count > 1; count-- {
		keys := make([]float64, count)
		queue.fill(count, func(i int) float64 {
			keys[i] = float64(random.IntN(9))
			return keys[i]
		})
		for range 50 {
			sorted := slices.Sorted(slices.Values(keys))
			if first, second := queue.leastTwo(); first != slices.Index(keys, sorted[0]) || second != sorted[1] {
				t.Fatalf("%v: got index %d and then %v", keys, first, second)
			}
			changed := random.IntN(count)
			keys[changed] = float64(random.IntN(9))
			queue.set(changed, keys[changed])
		}
	}
}
