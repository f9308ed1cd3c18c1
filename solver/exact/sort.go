package exact

import (
	"math/bits"

	"dsmw/solver/exact/internal/node"
)

const (
	// digitBits keeps the table of counts small, as each pass over a column fills it anew.
	digitBits = 7
	digitMask = 1<<digitBits - 1
)

// sortByCost is a stable radix sort, from the least significant digit up. On most
// matrices sorting the columns is a large share of the whole solve, and comparison
// sorts are slow in wasm.
//
// The costs must not be negative, and spare must be as long as entries. It takes
// O(entries) for each digit in the range of bits where the costs differ.
func sortByCost(entries, spare []node.Entry) {
	var varying node.Cost
	for _, e := range entries {
		varying |= e.Cost ^ entries[0].Cost
	}
	lowBit := bits.TrailingZeros64(uint64(varying))
	endBit := bits.Len64(uint64(varying))
	from, to := entries, spare
	for shift := lowBit; shift < endBit; shift += digitBits {
		var next [digitMask + 1]int32 // first each digit's count, then its next place
		for _, e := range from {
			next[e.Cost>>shift&digitMask]++
		}
		var position int32
		for digit, count := range next {
			next[digit] = position
			position += count
		}
		for _, e := range from {
			digit := e.Cost >> shift & digitMask
			to[next[digit]] = e
			next[digit]++
		}
		from, to = to, from
	}
	copy(entries, from)
}
