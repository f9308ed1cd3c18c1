package simplex

import (
	"math/bits"

	"dsmw/solver/internal/buffer"
)

const wordBits = 64

// A bitset has a bit for each index.
type bitset []uint64

func (b *bitset) reset(size int) { buffer.Zeroed((*[]uint64)(b), size/wordBits+1) }

func (b bitset) set(index int32) { b[uint32(index)/wordBits] |= 1 << (uint32(index) % wordBits) }

// all yields the indices that are set, rising. That takes in any higher ones that are set meanwhile.
func (b bitset) all(yield func(int32) bool) {
	for word := range b {
		for done := uint64(0); b[word]&^done != 0; {
			bit := bits.TrailingZeros64(b[word] &^ done)
			done = 2<<bit - 1
			if !yield(int32(word*wordBits + bit)) {
				return
			}
		}
	}
}

// A vector has a value for each row. In a large program nearly all of them are 0, so it
// marks the others, and a pivot costs far less than a pass over the rows.
type vector struct {
	values []float64
	marks  bitset
}

func (v *vector) reset(rows int) {
	buffer.Zeroed(&v.values, rows)
	v.marks.reset(rows)
}

func (v *vector) clear() {
	for row := range v.marks.all {
		v.values[row] = 0
	}
	clear(v.marks)
}

func (v *vector) add(row int32, value float64) {
	v.values[row] += value
	v.marks.set(row)
}
