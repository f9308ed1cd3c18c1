package exact

import "math/bits"

// sortByCost is a stable radix sort. On most matrices sorting the columns is a
// large share of the whole solve, and comparison sorts are slow in wasm.
func sortByCost(entries, spare []entry) {
	var varying cost
	for _, e := range entries {
		varying |= e.cost ^ entries[0].cost
	}
	const digitBits = 7
	const digitMask = 1<<digitBits - 1
	from, to := entries, spare
	for shift := bits.TrailingZeros64(uint64(varying)); shift < bits.Len64(uint64(varying)); shift += digitBits {
		var next [digitMask + 1]int32
		for _, e := range from {
			next[e.cost>>shift&digitMask]++
		}
		var position int32
		for digit, count := range next {
			next[digit] = position
			position += count
		}
		for _, e := range from {
			digit := e.cost >> shift & digitMask
			to[next[digit]] = e
			next[digit]++
		}
		from, to = to, from
	}
	copy(entries, from)
}
