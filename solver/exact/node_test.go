package exact

import (
	"math/rand/v2"
	"slices"
	"testing"

	"dsmw/solver"
)

// Without the first column each row needs its own, at nearly the cost of the whole first cover.
func TestThousandsOfForcedLevelsDoNotOverflow(t *testing.T) {
	rows := make([][]solver.Cell, 4000)
	for row := range rows {
		rows[row] = []solver.Cell{{Col: 0, Value: 6.0 / 7}, {Col: 1 + row, Value: 5.0 / 7}}
	}
	m, _ := solver.NewSparse(1+len(rows), rows)
	p := newProblem(m, firstCover(m, nil))
	below, _ := new(search).divide(p.root(), split{column: 0, stop: int32(len(rows))})
	if below.spent <= p.first.cost {
		t.Errorf("%d levels cost %d, and the first cover %d", len(rows), below.spent, p.first.cost)
	}
}

func TestARankingAgreesWithAScan(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	var r ranking
	for count := 40; count > 1; count-- {
		keys := make([]float64, count)
		r.fill(count, func(i int) float64 {
			keys[i] = float64(random.IntN(9))
			return keys[i]
		})
		for range 50 {
			sorted := slices.Sorted(slices.Values(keys))
			if first, second := r.leastTwo(); first != slices.Index(keys, sorted[0]) || second != sorted[1] {
				t.Fatalf("%v: got index %d and then %v", keys, first, second)
			}
			changed := random.IntN(count)
			keys[changed] = float64(random.IntN(9))
			r.set(changed, keys[changed])
		}
	}
}
