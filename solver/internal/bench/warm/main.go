// Command warm times a solve as the page's worker does it, after its warm-up, and prints
// what dsmw solve --json would. Usage: warm FILE LIMIT.
package main

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"runtime"
	"time"

	"dsmw/solver/exact"
	"dsmw/solver/format"
	"dsmw/solver/generate"
)

// idle is far shorter than a user takes to bring a matrix. The engine compiles meanwhile.
const idle = 500 * time.Millisecond

func main() {
	if err := run(os.Args[1], os.Args[2]); err != nil {
		fmt.Fprintln(os.Stderr, "warm:", err)
		os.Exit(1)
	}
}

func run(file, limitText string) error {
	// The page keeps the same block, so that a small heap is not collected all the time.
	defer runtime.KeepAlive(make([]byte, 32<<20))
	limit, err := time.ParseDuration(limitText)
	if err != nil {
		return err
	}
	data, err := os.ReadFile(file)
	if err != nil {
		return err
	}
	reading, err := format.Parse(data, format.Options{})
	if err != nil {
		return err
	}
	// This is the matrix of warmUp in web/internal/search.
	practice, err := generate.Recipe{Family: generate.Uniform, Rows: 200, Cols: 50, Seed: 0, Max: 10000}.Matrix()
	if err != nil {
		return err
	}
	if _, err := exact.Solve(context.Background(), practice, exact.Options{Threads: 1}); err != nil {
		return err
	}
	time.Sleep(idle)
	result, err := exact.Solve(context.Background(), reading.Matrix, exact.Options{Threads: 1, TimeLimit: limit})
	if err != nil {
		return err
	}
	return json.NewEncoder(os.Stdout).Encode(map[string]any{"weight": result.Weight, "optimal": result.Optimal, "seconds": result.Elapsed.Seconds()})
}
