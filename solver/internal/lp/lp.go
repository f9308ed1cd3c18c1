// Package lp writes the problem as an integer program, in CPLEX's LP format.
package lp

import (
	"bufio"
	"fmt"
	"io"
	"slices"

	"dsmw/solver"
	"dsmw/solver/internal/model"
	"dsmw/solver/message"
)

// Write writes a model with O(entries) nonzeros. For the distinct values
// a₁ < a₂ < … of a column, a binary says that the level is at least a_k. It
// costs a_k − a_(k−1), and implies the one before. Entries above the smallest
// column maximum are of no use, and are left out. A row that may be skipped has a binary too.
// The limits' clauses go into comments.
func Write(w io.Writer, of *model.Model, limits ...message.Message) error {
	m, levels := of.Matrix, usefulLevels(of)
	out := bufio.NewWriter(w)
	eachLevel := func(write func(col, k int)) {
		for col := range levels {
			for k := range levels[col] {
				write(col, k)
			}
		}
	}
	for _, limit := range limits {
		fmt.Fprintln(out, "\\ Limit:", limit.Error())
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
	skips := writeRows(out, of, levels)
	writeLimits(out, of, levels, skips)
	eachLevel(func(col, k int) {
		if k > 0 {
			fmt.Fprintf(out, " order%[1]d_%[2]d: z%[1]d_%[2]d - z%[1]d_%[3]d <= 0\n", col+1, k+1, k)
		}
	})
	fmt.Fprint(out, "Binaries\n")
	eachLevel(func(col, k int) { fmt.Fprintf(out, " z%d_%d\n", col+1, k+1) })
	for _, row := range skips {
		fmt.Fprintf(out, " skip%d\n", row+1)
	}
	fmt.Fprint(out, "End\n")
	return out.Flush()
}

// writeRows returns those that may be skipped.
func writeRows(out io.Writer, of *model.Model, levels [][]float64) (skips []int) {
	for row := range of.Matrix.Rows() {
		if of.IsStranded(row) && of.IsHopeless() {
			fmt.Fprintf(out, "\\ No entry may cover this row.\n row%d: 0 nothing >= 1\n", row+1)
		}
		if of.IsStranded(row) {
			continue
		}
		fmt.Fprintf(out, " row%d:\n", row+1)
		for col, value := range of.Matrix.Row(row) {
			if k, useful := slices.BinarySearch(levels[col], value); useful {
				fmt.Fprintf(out, " + z%d_%d\n", col+1, k+1)
			}
		}
		if of.Demand(row) <= of.Spare {
			skips = append(skips, row)
			fmt.Fprintf(out, " + skip%d\n", row+1)
		}
		fmt.Fprint(out, " >= 1\n")
	}
	return skips
}

func writeLimits(out io.Writer, of *model.Model, levels [][]float64, skips []int) {
	if of.MaxPicks > 0 && !of.IsHopeless() {
		fmt.Fprint(out, " picks:\n")
		for col := range levels {
			if levels[col] != nil {
				fmt.Fprintf(out, " + z%d_1\n", col+1)
			}
		}
		fmt.Fprintf(out, " <= %d\n", of.MaxPicks)
	}
	if skips != nil {
		fmt.Fprint(out, "\\ skipR = 1: row R need not be covered. Its demand is in whole units.\n skipped:\n")
		for _, row := range skips {
			fmt.Fprintf(out, " + %d skip%d\n", of.Demand(row), row+1)
		}
		fmt.Fprintf(out, " <= %d\n", of.Spare)
	}
}

func usefulLevels(of *model.Model) [][]float64 {
	m, limit := of.Matrix, solver.Missing()
	if upper, exists := m.UpperBound(); exists {
		limit = m.Value(upper)
	}
	levels := make([][]float64, m.Cols())
	for row := range m.Rows() {
		for col, value := range m.Row(row) {
			if value <= limit && !of.IsStranded(row) {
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
