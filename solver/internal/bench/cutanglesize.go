//go:build unix

package main

import (
	"fmt"
	"math"
	"strings"
	"time"

	"dsmw/solver/cutangle"
)

// norm returns the IPH function √(Σ i·xi²), and its least value on the simplex.
func norm(dim int) (text string, least float64) {
	terms, harmonic := make([]string, dim), 0.0
	for i := 1; i <= dim; i++ {
		terms[i-1] = fmt.Sprintf("%d*x%[1]d^2", i)
		harmonic += 1 / float64(i)
	}
	return "sqrt(" + strings.Join(terms, "+") + ")", 1 / math.Sqrt(harmonic)
}

func exactOrAlgorithmA() error {
	fmt.Println("\n| Function | Subproblems | Steps | ms | Error | Least of h − minimum |\n|---|---|--:|--:|--:|--:|")
	type problem struct {
		name, formula string
		dim           int
		least         float64
		options       cutangle.Options
	}
	problems := []problem{
		{"Σxi², Λ = 1, n = 3", "x1^2+x2^2+x3^2", 3, 1.0 / 3, cutangle.Options{Lipschitz: 1, Tolerance: 0.2}},
		{"sin 14x1 · sin 14x2, Λ = 7, n = 3", "sin(14*x1)*sin(14*x2)", 3, -1, cutangle.Options{Lipschitz: 7, Tolerance: 1}},
	}
	for _, dim := range []int{2, 3, 5, 8} {
		text, least := norm(dim)
		problems = append(problems, problem{fmt.Sprint("norm, n = ", dim), text, dim, least, cutangle.Options{IPH: true, Tolerance: 0.02}})
	}
	for _, p := range problems {
		for i, method := range []string{"exact", "Algorithm A"} {
			p.options.Heuristic, p.options.MaxSteps = i == 1, 1000
			t, err := minimize(p.formula, p.dim, p.options, *limit)
			if err != nil {
				return err
			}
			fmt.Printf("| %s | %s | %d | %s | %.2g | %+.2g |\n", p.name, method, t.Steps,
				figure(1000*t.seconds), t.Value-p.least, t.steps[len(t.steps)-1].Bound-p.least)
		}
	}
	return nil
}

func practicalSize() error {
	fmt.Println("\n| Variables | Steps | s | Gap | Error |\n|--:|--:|--:|--:|--:|")
	for _, dim := range []int{2, 3, 4, 5, 6, 8, 12, 20, 50} {
		text, least := norm(dim)
		t, err := minimize(text, dim, cutangle.Options{IPH: true, Tolerance: least / 100, MaxSteps: cutangle.MaxSteps}, 3*time.Second)
		if err != nil {
			return err
		}
		fmt.Printf("| %d | %d | %s | %s%% | %s%% |\n", dim, t.Steps, figure(t.seconds),
			figure(100*(t.Value-t.LowerBound)/least), figure(100*max(0, t.Value-least)/least))
	}
	return nil
}
