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
// out a lighter cover is split on the level of one column.
//
// The search is a series of tasks. Most search the tree, from the open nodes of least
// bound. The others raise the root's bound, or look for incumbents: by a local search, and
// by searching neighbourhoods of the incumbent. The longer the tree looks like taking, the
// more of the work they get. Open nodes keep within a fixed budget of memory.
//
// Floating point only steers the search: every bound is computed in whole numbers.
// docs/exact.md explains the search with worked examples.
//
// # The files
//
// From a matrix to a result:
//
//	exact.go          Solve, its options and its result
//	problem.go        the matrix in fixed point
//	columns.go        the matrix as the root node
//	monitor.go        progress, the time limit and cancellation
//	result.go         from fixed point back to picks and claims
//	recorder.go       the search tree as a proof
//	dual.go           dual feasible prices, which can be checked by hand
//
// Which task comes next, and who does it:
//
//	plan.go           the state of the whole search, and the next task
//	portfolio.go      each method's share of the work
//	outlook.go        how far off the end is
//	frontier.go       the open nodes, within their budget
//	sweep.go          which of them a task gets, and how deep it goes
//	scheduler.go      tasks in a fixed order, for one answer on any number of cores
//	worker.go         the goroutines and helpers that do the tasks
//	wire.go           a task as bytes, for a helper
//	task.go           a task, and its methods
//	search.go         what a goroutine needs to do one, and the count of its work
//
// The branch and bound:
//
//	root.go           the opening, and the tightening of the root
//	tree.go           the depth-first search of one task
//	node.go           what is left of the problem at a node
//	storage.go        the nodes' memory
//	parking.go        a node as its splits alone, and back again
//	bound.go          the rounds of work at one node
//	effort.go         how long those go on
//	relaxation.go     the Lagrangian bound L(λ)
//	subgradient.go    the ascent of the prices, by the volume algorithm
//	core.go           the levels that the ascent looks at
//	fixing.go         reduced-cost fixing
//	presolve.go       covered rows, needless levels and singleton rows
//	branch.go         the branching rule
//
// The heuristics:
//
//	incumbent.go      the incumbent, and the cutoff that follows from it
//	greedy.go         price-guided greedy covers
//	shortlist.go      the most promising levels
//	walk.go           the row-weighting local search
//	weighting.go      its levels, weights and scores
//	moves.go          its choice of a move
//	neighbourhood.go  the search around what the incumbent and the relaxation share
//	sifting.go        that search on the shortlist of a wide matrix
//	region.go         the search of one region of the incumbent after another
//
// Tools:
//
//	random.go         draws that are the same in every release of Go
//	sort.go           a radix sort of entries
//	tournament.go     a priority queue for the greedy heuristic
package exact
