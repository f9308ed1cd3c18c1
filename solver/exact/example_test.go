package exact_test

import (
	"context"
	"fmt"

	"dsmw/solver"
	"dsmw/solver/exact"
)

func ExampleSolve() {
	m, _ := solver.New([][]float64{{14, 4, 7}, {19, 12, 5}, {13, 11, 6}, {1, 10, 15}})
	result, _ := exact.Solve(context.Background(), m, exact.Options{})
	fmt.Println("weight", result.Weight, "optimal", result.Optimal)
	for _, pick := range result.Picks {
		fmt.Println(pick, "covers", m.Covered(pick))
	}
	// Output:
	// weight 8 optimal true
	// {0 2} covers [0 1 2]
	// {3 0} covers [3]
}

// A search that is stopped still returns a cover, and a later one can go on from it.
func ExampleSolve_resume() {
	m, _ := solver.New([][]float64{{14, 4, 7}, {19, 12, 5}, {13, 11, 6}, {1, 10, 15}})
	ctx, stop := context.WithCancel(context.Background())
	stop()
	early, err := exact.Solve(ctx, m, exact.Options{})
	fmt.Println("from", early.LowerBound, "to", early.Weight, "as", err)

	result, _ := exact.Solve(context.Background(), m, exact.Options{Start: early.Picks})
	fmt.Println("weight", result.Weight, "optimal", result.Optimal)
	// Output:
	// from 6 to 11 as context canceled
	// weight 8 optimal true
}

// No entry is less than the prices of the rows that it covers, so no cover is less than their sum.
func ExampleFairPrices() {
	m, _ := solver.New([][]float64{{14, 4, 7}, {19, 12, 5}, {13, 11, 6}, {1, 10, 15}})
	prices := exact.FairPrices(m)
	fmt.Println(prices.Rows, "add up to", prices.Sum)
	// Output: [3 2 2 1] add up to 8
}
