package structured

import (
	"math/rand/v2"

	"dsmw/solver"
)

// ties is a square matrix of marks from 1 to 20.
func ties(random *rand.Rand, size int) *solver.Matrix {
	return denseRows(random, size, 0, size, 20).matrix()
}

func sparseTies(random *rand.Rand, rows int) *solver.Matrix { return sparseRows(random, rows, 3) }

func sparse(random *rand.Rand, rows int) *solver.Matrix { return sparseRows(random, rows, 1000) }

// sparseRows have four entries each, in two thirds as many columns as there are rows.
func sparseRows(random *rand.Rand, rows, most int) *solver.Matrix {
	s := make(sketch, rows)
	for row := range s {
		for range 4 {
			s[row] = append(s[row], solver.Cell{Col: random.IntN(1 + rows*2/3), Value: upTo(random, most)})
		}
	}
	return s.matrix()
}
