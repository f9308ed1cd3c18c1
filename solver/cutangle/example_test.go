package cutangle_test

import (
	"context"
	"fmt"

	"dsmw/solver"
	"dsmw/solver/cutangle"
	"dsmw/solver/exact"
)

func ExampleMinimize() {
	f := func(x []float64) float64 { return (x[0]-0.3)*(x[0]-0.3) + 1 }
	result, _ := cutangle.Minimize(context.Background(), f, 2, cutangle.Options{Lipschitz: 0.7})
	fmt.Printf("%.3f at %.2f, and nowhere under %.3f\n", result.Value, result.X, result.LowerBound)
	fmt.Println(result.Basis)
	// Output:
	// 1.000 at [0.30 0.70], and nowhere under 0.999
	// The lower bound rests on the given Lipschitz constant, 0.7.
}

func ExampleSolveSubproblem() {
	l, _ := solver.New([][]float64{{2, 0, 0}, {0, 4, 0}, {0, 0, 5}, {4, 10, 20}, {10, 5, 10}})
	solution, _ := cutangle.SolveSubproblem(context.Background(), l)
	fmt.Printf("min h = %.2f at %.3f, optimal %v\n", solution.Value, solution.X, solution.Optimal)
	// Output: min h = 1.25 at [0.625 0.125 0.250], optimal true
}

func ExampleReduce() {
	l, _ := solver.New([][]float64{{2, 0, 0}, {0, 4, 0}, {0, 0, 5}, {4, 10, 20}, {10, 5, 10}})
	r, _ := cutangle.Reduce(l)
	for row := range r.U.Rows() {
		fmt.Println(r.U.At(row, 0), r.U.At(row, 1), r.U.At(row, 2))
	}
	lightest, _ := exact.Solve(context.Background(), r.U, exact.Options{})
	_, least := r.Back(lightest.Picks)
	fmt.Printf("W = %v, min h = %.2f\n", lightest.Weight, least)
	// Output:
	// 0.25 0.15 0.15
	// 0.4 0.05 0.1
	// W = 0.15, min h = 1.25
}
