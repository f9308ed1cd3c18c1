package sample

import (
	"math/rand/v2"

	"dsmw/solver"
)

// Wide returns a sparse matrix with up to five entries in each column but the
// last, which has one in every row. Its values come from value.
func Wide(random *rand.Rand, rows, cols int, value func(col int) float64) *solver.Matrix {
	cells := make([][]solver.Cell, rows)
	for col := range cols - 1 {
		for range 5 {
			row := &cells[random.IntN(rows)]
			if len(*row) == 0 || (*row)[len(*row)-1].Col != col {
				*row = append(*row, solver.Cell{Col: col, Value: value(col)})
			}
		}
	}
	for row := range cells {
		cells[row] = append(cells[row], solver.Cell{Col: cols - 1, Value: 50 * value(cols-1)})
	}
	return must(solver.NewSparse(cols, cells))
}
