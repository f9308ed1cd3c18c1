// Package cutangle is the Cutting Angle Method, for which the paper's problem was
// posed. It finds the global minimum of a function on the simplex x ≥ 0, Σx = 1.
//
//	result, err := cutangle.Minimize(ctx, f, 3, cutangle.Options{Lipschitz: 2})
//	fmt.Println(result.Value, "at", result.X)
//	if result.Bounded {
//		fmt.Println("and nowhere under", result.LowerBound)
//	}
//
// Let f be positive, increasing and positively homogeneous of degree one (IPH); a
// Lipschitz function becomes so when a constant, the shift, is added. Each point p
// at which f is known gives a row l[i] = f(p)/p[i], and the saw-tooth
//
//	h(x) = max over the rows of ( min over i with l[i] > 0 of l[i]·x[i] )
//
// lies under f. A row is a support vector, and its inner minimum a support function
// of f. [Minimize] evaluates f where h is least, adds that row, and goes on until the
// best value and the least of h meet. To find the least of h is the [Subproblem],
// which [Reduce] turns into a search for a lightest cover.
//
// Within a run each subproblem has one row more than the last. So the local minima
// of h are kept from step to step, and the search for a cover takes over only if
// they grow too many. docs/cutting-angle.md explains the method.
//
// # The files
//
//	minimize.go    Minimize, its steps and its result
//	run.go         the method's loop, and its bound
//	options.go     the options, their limits and their defaults
//	objective.go   the evaluation of f, and its faults
//	assumption.go  what the bound rests on: the shift, and the check of each value
//	lipschitz.go   an estimate of the Lipschitz constant, from samples
//	face.go        the move to a face of the simplex, which cures the textbook stall
//	sawtooth.go    l and h, from the steps of a run
//	cut.go         a row of l as a cut, in the coordinates y = x/h(x)
//	reduce.go      the paper's Theorem 1: from l to a matrix to cover, and back
//	subproblem.go  one subproblem, solved afresh
//	sequence.go    the subproblems of a run
//	minima.go      the local minima of h, in a heap
//	kdtree.go      the index of the cuts, and of the evaluated points
//	simplex.go     points of the simplex
//	presets.go     functions to try
package cutangle
