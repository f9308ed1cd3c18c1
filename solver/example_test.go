package solver_test

import (
	"fmt"

	"dsmw/solver"
)

func ExampleMatrix_Verify() {
	m, _ := solver.New([][]float64{
		{0.1, 9},
		{9, 0.2},
		{solver.Missing(), 0.15},
	})
	picks := solver.Cover{{Row: 0, Col: 0}}
	fmt.Println(m.Verify(picks))

	picks = append(picks, solver.Entry{Row: 1, Col: 1})
	fmt.Println(m.Verify(picks), m.Weight(picks))
	// Output:
	// row 2: no pick covers it
	// <nil> 0.3
}

func ExampleMatrix_Shortcuts() {
	m, _ := solver.New([][]float64{{5, 8}, {3, 1}})
	for _, shortcut := range m.Shortcuts() {
		fmt.Println("by Property", shortcut.Property, m.Name(shortcut.Pick), "alone is optimal")
	}
	// Output:
	// by Property 8 A1 alone is optimal
	// by Property 9 A1 alone is optimal
	// by Property 10 A1 alone is optimal
}
