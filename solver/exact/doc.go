// Package exact finds a lightest cover, by Lagrangian branch and bound. Most callers need
// only [Solve].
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
// out a lighter cover is split on the level of one column.
//
// Dominance first shrinks the matrix. A node that falls into parts has them solved one by
// one, and cuts raise the bound of the root.
//
// The search is a series of tasks, each the turn of one method. Most search the tree, from
// the open nodes of least bound. The others raise the root's bound, or look for incumbents.
// The longer the tree looks like taking, the more of the work they get. Open nodes keep
// within a fixed budget of memory.
//
// Floating point only steers the search: every bound is computed in whole numbers.
// docs/exact.md explains the search with worked examples.
//
// # The code
//
// This package turns a matrix into the root, and what the search finds into a result. The
// search is in these packages under internal, each of which imports only those below it:
//
//	schedule   which task comes next and who does it, and the list of the methods
//	tree       the methods that raise the bound: opening, tightening, cutting, packing and branching
//	heuristic  the methods that look for covers
//	search     the work at one node, and the interface of a method
//	dominance  needless rows and levels
//	cut        zero-half cuts
//	greedy     price-guided greedy covers
//	bound      the relaxation, reduced-cost fixing, and prices by the ascent or the simplex method
//	simplex    the dual simplex method
//	node       what is left of the problem: presolve, counts, parts and parking
//	record     the steps of the search, as a proof
//	wire       a task as bytes, for a helper
package exact
