// Package exact finds a lightest cover, by Lagrangian branch and bound. It needs
// no LP solver. Most callers need only [Solve].
//
// # The bound
//
// A cover is one level for each column: 0, or the value of one of its entries.
// The level covers the rows whose entries are no larger. Give each row a price
// λ ≥ 0, which is the Lagrange multiplier of the rule that the row be covered.
// Then no cover weighs less than
//
//	L(λ) = Σλ + Σ over the columns of min over the levels of (level − the prices of the rows that it covers)
//
// One pass over the entries computes L(λ). At the best prices it equals the
// bound of the linear relaxation.
//
// # The search
//
// The incumbent is the lightest cover found so far. At each node, subgradient
// ascent raises L(λ), reduced-cost fixing drops the levels that cannot beat the
// incumbent, and presolve shrinks what is left. A node whose bound does not rule
// out a lighter cover is split on the level of one column, and the tree is
// explored depth first. New incumbents come from a greedy heuristic, and from a
// neighbourhood search at the root.
//
// Floating point only steers the search: every bound is computed in whole numbers.
// docs/exact.md explains the search with worked examples.
//
// # The files
//
//	exact.go          Solve, its options and its result
//	problem.go        the matrix in fixed point, and the root node
//	node.go           what is left of the problem at a node
//	search.go         the depth-first search, and the work at one node
//	relaxation.go     the Lagrangian bound L(λ)
//	subgradient.go    the ascent of the prices, by the volume algorithm
//	fixing.go         reduced-cost fixing
//	presolve.go       covered rows, needless levels and singleton rows
//	branch.go         the branching rule
//	incumbent.go      the incumbent, and the cutoff that follows from it
//	greedy.go         the greedy heuristic
//	neighbourhood.go  the neighbourhood search
//	scheduler.go      tasks in a fixed order, for one answer on any number of cores
//	worker.go         the goroutines and helpers that do the tasks
//	wire.go           a task as bytes, for a helper
//	monitor.go        progress, the time limit and cancellation
//	result.go         from fixed point back to picks and claims
//	recorder.go       the search tree as a proof
//	dual.go           dual feasible prices, which can be checked by hand
//	sort.go           a radix sort of entries
//	tournament.go     a priority queue for the greedy heuristic
package exact
