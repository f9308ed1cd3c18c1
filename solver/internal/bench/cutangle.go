//go:build unix

package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"time"

	"dsmw/solver/cutangle"
	"dsmw/solver/formula"
)

// cuttingAngle is the part whose method docs/benchmarks.md gives.
func cuttingAngle() error {
	return errors.Join(keptWork(), exactOrAlgorithmA(), practicalSize())
}

// A trial is a timed run of the method.
type trial struct {
	cutangle.Result
	steps   []cutangle.Step
	seconds float64
}

// minimize counts reaching the time limit as no error.
func minimize(text string, dim int, o cutangle.Options, limit time.Duration) (t trial, err error) {
	f, err := formula.Parse(text, dim)
	if err != nil {
		return t, err
	}
	ctx, release := context.WithTimeout(context.Background(), limit)
	defer release()
	o.OnStep = func(step cutangle.Step) { t.steps = append(t.steps, step) }
	start := time.Now()
	t.Result, err = cutangle.Minimize(ctx, f.Eval, dim, o)
	t.seconds = time.Since(start).Seconds()
	if errors.Is(err, context.DeadlineExceeded) {
		err = nil
	}
	return t, err
}

func keptWork() error {
	const bowl = "x1^2+x2^2+x3^2"
	fmt.Println("\n| Three variables | Whole run, ms | Subproblems afresh, ms | Ratio |\n|---|--:|--:|--:|")
	t, err := minimize(bowl, 3, cutangle.Options{Lipschitz: 1, MaxSteps: 1000}, *limit)
	if err != nil {
		return err
	}
	theirs, err := afresh(t.steps)
	if err != nil {
		return err
	}
	printRatio("1,000 steps, native, beside the exact solver", t.seconds, theirs)

	ours, err := executeJSON(*limit, slices.Concat(wasm,
		build{"minimize", bowl, "--dim", "3", "--lipschitz", "1", "--max-steps", "100", "--json"})...)
	if err != nil {
		return err
	}
	theirs, err = afreshByHighs(t.steps[:100])
	if err != nil {
		return err
	}
	printRatio("100 steps, wasm, beside HiGHS-wasm", ours.Seconds, theirs)
	return nil
}

func printRatio(name string, ours, theirs float64) {
	fmt.Printf("| %s | %s | %s | %s |\n", name, figure(1000*ours), figure(1000*theirs), figure(theirs/ours))
}

// afresh returns the time to solve a run's subproblems one by one, and checks the run's bounds.
func afresh(steps []cutangle.Step) (seconds float64, err error) {
	for k := len(steps[0].X); k <= len(steps); k++ {
		l, err := cutangle.Supports(steps[:k], steps[0].Shift)
		if err != nil {
			return 0, err
		}
		start := time.Now()
		_, value, err := cutangle.Subproblem(context.Background(), l)
		seconds += time.Since(start).Seconds()
		if err := errors.Join(err, agrees(steps[k-1], value, 1e-7)); err != nil {
			return 0, err
		}
	}
	return seconds, nil
}

// afreshByHighs is afresh with HiGHS-wasm, in one process, timing only its solves.
func afreshByHighs(steps []cutangle.Step) (seconds float64, err error) {
	dim, command := len(steps[0].X), []string{"node", "solver/internal/bench/highsmany.cjs"}
	sumD := 0.0
	for _, vertex := range steps[:dim] {
		sumD += 1 / (vertex.Value + vertex.Shift)
	}
	for k := dim + 1; k <= len(steps); k++ {
		l, err := cutangle.Supports(steps[:k], steps[0].Shift)
		if err != nil {
			return 0, err
		}
		r, err := cutangle.Reduce(l)
		if err != nil {
			return 0, err
		}
		command = append(command, filepath.Join(folder, fmt.Sprint("step", k, ".lp")))
		if err := save(command[len(command)-1], r.U, "lp"); err != nil {
			return 0, err
		}
	}
	output, _, err := execute(*limit, command...)
	if err != nil {
		return 0, err
	}
	if output == nil {
		return 0, fmt.Errorf("HiGHS-wasm needs more than -limit %v for the subproblems", *limit)
	}
	var answer struct {
		Weights []float64
		Seconds float64
	}
	err = json.Unmarshal(output, &answer)
	for i, weight := range answer.Weights {
		err = errors.Join(err, agrees(steps[dim+i], 1/(sumD-weight), 1e-3))
	}
	return answer.Seconds, err
}

func agrees(step cutangle.Step, least, tolerance float64) error {
	if kept := step.Bound + step.Shift; math.Abs(kept-least) > tolerance*least {
		return fmt.Errorf("the least of h is %v with the work kept, but %v afresh", kept, least)
	}
	return nil
}
