package structured

import (
	"math/rand/v2"

	"dsmw/solver"
)

// line has evenly spaced points, each a site that reaches a few others.
func line(random *rand.Rand, size int) *solver.Matrix {
	reach := 4 + random.IntN(5)
	opening := 5 + random.IntN(20)
	s := make(sketch, size)
	for row := range s {
		for col := max(row-reach, 0); col <= min(row+reach, size-1); col++ {
			s[row] = append(s[row], solver.Cell{Col: col, Value: float64(opening + (row-col)*(row-col))})
		}
	}
	return s.matrix()
}

// intervals are shifts that cover consecutive hours, at about the same cost for each hour.
func intervals(random *rand.Rand, hours int) *solver.Matrix {
	s := make(sketch, hours)
	for col := range 4 * hours {
		first, length := random.IntN(hours), 3+random.IntN(20)
		cell := solver.Cell{Col: col, Value: float64(10*length) + upTo(random, 20)}
		for row := first; row < min(first+length, hours); row++ {
			s[row] = append(s[row], cell)
		}
	}
	return s.matrix()
}

// arcs are intervals round a clock. Each starts at its own hour, and may be made longer.
func arcs(random *rand.Rand, hours int) *solver.Matrix {
	const longest = 12
	s := make(sketch, hours)
	for col := range hours {
		value := 30 + upTo(random, 10)
		for length := range longest {
			value += upTo(random, 1+length)
			row := (col + length) % hours
			s[row] = append(s[row], solver.Cell{Col: col, Value: value})
		}
	}
	return s.matrix()
}
