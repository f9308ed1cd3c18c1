package search

import (
	"context"
	"sync"

	"dsmw/solver/exact"
	"dsmw/solver/generate"
	"dsmw/web/internal/stage"
)

// warmUp solves a matrix that takes the search down all its usual paths. The browser
// compiles a function when it is first called, and compiles it well only once it has run
// for a while. That takes longer than a small search, so it is better done while idle.
var warmUp = sync.OnceFunc(func() {
	m, err := generate.Recipe{Family: generate.Uniform, Rows: 200, Cols: 50, Seed: 0, Max: 10000}.Matrix()
	stage.Must(err)
	_, err = exact.Solve(context.Background(), m, exact.Options{Threads: 1})
	stage.Must(err)
})
