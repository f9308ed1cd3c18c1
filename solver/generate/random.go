package generate

import (
	"math/bits"
	"math/rand/v2"
)

// random takes only raw bits from the library: PCG is a fixed algorithm, while
// the library's ranges and shuffles may change between releases.
type random struct{ source *rand.PCG }

func newRandom(seed uint64) *random {
	const stream = 0x9e3779b97f4a7c15
	return &random{rand.NewPCG(seed, stream)}
}

// below returns a number in 0..n−1, with a bias under n/2⁶⁴.
func (r *random) below(n int) int {
	high, _ := bits.Mul64(r.source.Uint64(), uint64(n))
	return int(high)
}

// fill draws each entry of row from 0..top.
func (r *random) fill(row []float64, top int) []float64 {
	for col := range row {
		row[col] = float64(r.below(top + 1))
	}
	return row
}

func shuffle[T any](r *random, items []T) {
	for i := len(items) - 1; i > 0; i-- {
		j := r.below(i + 1)
		items[i], items[j] = items[j], items[i]
	}
}
