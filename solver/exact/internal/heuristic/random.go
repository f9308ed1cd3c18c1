package heuristic

import "math/rand/v2"

// The draws are made here from a PCG's raw output, which no release of Go changes.

// below draws a whole number from 0 to count − 1.
func below(random *rand.PCG, count int) int {
	return int(random.Uint64() >> 32 * uint64(count) >> 32)
}

// fraction draws a number from 0 to 1.
func fraction(random *rand.PCG) float64 {
	const steps = 1 << 16
	return float64(float64(below(random, steps)) / steps)
}
