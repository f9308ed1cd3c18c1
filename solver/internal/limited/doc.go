// Package limited finds the lightest plans of a [model.Model], whose limits on the picks and on the
// skipped demand would break the presolve, the dominance and the parts of package exact.
//
// It is a depth-first Lagrangian branch and bound on one thread. The relaxation keeps both limits,
// and so needs prices for the rows alone. docs/limits.md explains the search and its proofs.
//
// Each float64(…) around a product forbids a fused multiply-add, which would make the picks depend on the machine.
//
//	solve.go       Solve: a first plan, the tree, and the result
//	plain.go       what package exact can do for a model
//	ranking.go     the next lightest plans, by Lawler's method
//	table.go       the sorted columns, in whole numbers
//	node.go        the levels that are left, and the rules that need no prices
//	relaxation.go  the bound, and reduced-cost fixing
//	ascent.go      the prices
//	fraction.go    a fractional plan: its rounding, and where to split it
//	tree.go        the walk of the tree
//	scout.go       when and where the local search starts
//	draft.go, greedy.go, moves.go  the local search
//	record.go      the tree, as a proof
package limited
