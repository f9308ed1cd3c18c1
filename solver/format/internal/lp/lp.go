// Package lp writes the problem as an integer program, in CPLEX's LP format.
package lp

import (
	"bufio"
	"fmt"
	"io"
	"slices"

	"dsmw/solver"
)

// Write writes a model with O(entries) nonzeros. For the distinct values
// a₁ < a₂ < … of a column, a binary says that the level is at least a_k. It
// costs a_k − a_(k−1), and implies the one before. Entries above the smallest
// column maximum are of no use, and are left out.
func Write(w io.Writer, m *solver.Matrix) error {
	levels := usefulLevels(m)
	out := bufio.NewWriter(w)
	eachLevel := func(write func(col, k int)) {
		for col := range levels {
			for k := range levels[col] {
				write(col, k)
			}
		}
	}
	// One term to a line, as some readers limit a line's length.
	fmt.Fprint(out, "\\ Dominating Subset with Minimal Weight, written by dsmw\n",
		"\\ zC_K = 1: the level of column C is at least the K-th smallest value in it\nMinimize\n weight:\n")
	eachLevel(func(col, k int) {
		cost := levels[col][k]
		if k > 0 {
			cost = m.Sum(cost, -levels[col][k-1])
		}
		fmt.Fprintf(out, " + %s z%d_%d\n", solver.FormatValue(cost), col+1, k+1)
	})
	fmt.Fprint(out, "Subject To\n")
	for row := range m.Rows() {
		fmt.Fprintf(out, " row%d:\n", row+1)
		for col, value := range m.Row(row) {
			if k, useful := slices.BinarySearch(levels[col], value); useful {
				fmt.Fprintf(out, " + z%d_%d\n", col+1, k+1)
			}
		}
		fmt.Fprint(out, " >= 1\n")
	}
	eachLevel(func(col, k int) {
		if k > 0 {
			fmt.Fprintf(out, " order%[1]d_%[2]d: z%[1]d_%[2]d - z%[1]d_%[3]d <= 0\n", col+1, k+1, k)
		}
	})
	fmt.Fprint(out, "Binaries\n")
	eachLevel(func(col, k int) { fmt.Fprintf(out, " z%d_%d\n", col+1, k+1) })
	fmt.Fprint(out, "End\n")
	return out.Flush()
}

func usefulLevels(m *solver.Matrix) [][]float64 {
	limit := solver.Missing()
	if upper, exists := m.UpperBound(); exists {
		limit = m.Value(upper)
	}
	levels := make([][]float64, m.Cols())
	for row := range m.Rows() {
		for col, value := range m.Row(row) {
			if value <= limit {
				levels[col] = append(levels[col], value)
			}
		}
	}
	for col := range levels {
		slices.Sort(levels[col])
		levels[col] = slices.Compact(levels[col])
	}
	return levels
}
