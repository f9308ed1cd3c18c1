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
// lies under f. [Minimize] evaluates f where h is least, adds that row, and goes on
// until the best value and the least of h meet. To find the least of h is the
// [Subproblem], which [Reduce] turns into a search for a lightest cover.
package cutangle
