//go:build unix

package main

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"dsmw/solver/exact"
	"dsmw/solver/generate"
)

// longSolves take seconds, or nearly. The last three are tall.
var longSolves = []shape{
	{generate.Power, 1200, 120}, {generate.Uniform, 280, 140},
	{generate.Power, 3000, 100}, {generate.Uniform, 3000, 95}, {generate.Uniform, 3000, 200},
}

func targets() error {
	for _, part := range []func() error{largestSize, growth, earlyCovers, twoCores} {
		if err := part(); err != nil {
			return err
		}
	}
	return nil
}

// meanOver returns the geometric mean time over a shape's seeds, and the peak memory.
func meanOver(s shape, solve solve) (seconds, megabytes float64, err error) {
	g, err := s.group(*seeds)
	var times []float64
	for i := 0; i < len(g.instances) && err == nil; i++ {
		var o outcome
		o, err = solve(g.instances[i])
		times, megabytes = append(times, o.Seconds), max(megabytes, o.megabytes)
	}
	return geometricMean(times), megabytes, err
}

func (b build) with(flags ...string) solve {
	return func(in instance) (outcome, error) { return b.solve(in, flags...) }
}

func largestSize() error {
	yardstick, _, err := meanOver(shape{generate.Uniform, 100, 25}, highs)
	if err != nil {
		return err
	}
	fmt.Printf("\nHiGHS-wasm needs %s s for uniform 100x25. In wasm, and as shares of that:\n\n", figure(yardstick))
	fmt.Println("| 1000x95 | Exact, ms | Share | Algorithm A, ms | Share |\n|---|--:|--:|--:|--:|")
	for _, family := range []generate.Family{generate.Uniform, generate.Radius, generate.Power} {
		fmt.Print("| ", family, " |")
		for _, method := range []string{"exact", "paper"} {
			seconds, _, err := meanOver(shape{family, 1000, 95}, wasm.with("--method", method))
			if err != nil {
				return err
			}
			fmt.Printf(" %s | %s%% |", figure(1000*seconds), figure(100*seconds/yardstick))
		}
		fmt.Println()
	}
	return nil
}

func growth() error {
	fmt.Println("\n| Native | Algorithm A, ms | Its MB | Exact, ms | Its MB |\n|---|--:|--:|--:|--:|")
	for _, rows := range []int{1000, 3000, 10_000} {
		s := shape{generate.Uniform, rows, 95}
		fmt.Print("| ", s, " |")
		for _, method := range []string{"paper", "exact"} {
			seconds, megabytes, err := meanOver(s, native.with("--method", method, "--threads", "1"))
			if err != nil {
				return err
			}
			fmt.Printf(" %s | %.0f |", figure(1000*seconds), megabytes)
		}
		fmt.Println()
	}
	return nil
}

func earlyCovers() error {
	fmt.Println("\n| Native | Whole solve, ms | Share of it until within 1% |\n|---|--:|--:|")
	for _, s := range longSolves {
		var times, shares []string
		for seed := 1; seed <= *seeds; seed++ {
			m, err := s.matrix(seed)
			if err != nil {
				return err
			}
			var seen []exact.Result
			result, err := exact.Solve(context.Background(), m, exact.Options{
				Threads: 1, TimeLimit: *limit, OnProgress: func(r exact.Result) { seen = append(seen, r) },
			})
			if err != nil {
				return err
			}
			near := result.Elapsed
			for _, r := range seen {
				if r.Weight <= 1.01*result.Weight {
					near = min(near, r.Elapsed)
				}
			}
			times = append(times, outcome{Seconds: result.Elapsed.Seconds(), Optimal: result.Optimal}.time(float64(time.Second/time.Millisecond)))
			shares = append(shares, figure(100*near.Seconds()/result.Elapsed.Seconds())+"%")
		}
		fmt.Printf("| %s | %s | %s |\n", s, strings.Join(times, ", "), strings.Join(shares, ", "))
	}
	return nil
}

func twoCores() error {
	fmt.Println("\n| Native | One thread, ms | Two, ms | Ratio | Most that the machine allows |\n|---|--:|--:|--:|--:|")
	for _, s := range append([]shape{{generate.Paper, 35, 25}}, longSolves...) {
		one, _, err := meanOver(s, native.with("--threads", "1"))
		if err != nil {
			return err
		}
		two, _, err := meanOver(s, native.with("--threads", "2"))
		if err != nil {
			return err
		}
		together, _, err := meanOver(s, twiceAtOnce)
		if err != nil {
			return err
		}
		fmt.Printf("| %s | %s | %s | %.2f | %.2f |\n", s, figure(1000*one), figure(1000*two), one/two, 2*one/together)
	}
	return nil
}

// twiceAtOnce shows how much two busy cores slow each other, whatever the program.
func twiceAtOnce(in instance) (outcome, error) {
	var other outcome
	failed := make(chan error)
	go func() {
		var err error
		other, err = native.solve(in, "--threads", "1")
		failed <- err
	}()
	o, err := native.solve(in, "--threads", "1")
	err = errors.Join(err, <-failed)
	o.Seconds = (o.Seconds + other.Seconds) / 2
	return o, err
}
