// Package solver defines the Dominating Subset with Minimal Weight problem.
//
// A [Matrix] has entries that are not negative. Picking an [Entry] covers every
// row whose entry in the same column is not larger. A [Cover] is a list of
// picks that covers all rows, and the problem is to find the lightest.
//
//	m, err := solver.New([][]float64{{9, 35}, {26, 1}})
//	result, err := exact.Solve(ctx, m, exact.Options{})
//	for _, pick := range result.Picks {
//		fmt.Println(pick, "covers", m.Covered(pick))
//	}
//
// This package holds the matrix, the check of a cover, and the definitions and
// properties of the paper by U. G. Nuriyev and B. Ordin, under its numbers.
// Package exact finds the optimum, staged is the paper's heuristic, generate
// draws random matrices, and format reads and writes them.
//
// Rows and columns count from 0 here, and from 1 in all that a user reads.
package solver
