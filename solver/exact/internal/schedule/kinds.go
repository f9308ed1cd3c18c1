package schedule

import (
	"dsmw/solver/exact/internal/heuristic"
	"dsmw/solver/exact/internal/search"
	"dsmw/solver/exact/internal/tree"
)

// A kind is a method's line in the portfolio.
type kind struct {
	// methods returns one for each of its tasks that may be pending at a time.
	methods func() []search.Method
	// share is how much it works for each unit of the branch and bound's work, if the end of
	// the search is out of reach and its merit and its promise are 1.
	share float64
	// mostShare, if it is set, limits that. Its promise then says all about what it gains.
	mostShare float64
	// wait is the share of the portfolio's delay that passes before its first task, at a promise of 1.
	wait float64
	// A task gets at least so many passes over the root.
	passes int
	// isBounding is true if it has a part in the proof.
	isBounding bool
	// skipsParts is true if it is only for the whole matrix.
	skipsParts bool
}

// The first two kinds are the plan's own, which makes their methods as it needs them.
const (
	opening = iota
	branching
	firstOptional
)

// kinds are all the methods. To add one, write a [search.Method], and list it here.
var kinds = [...]kind{
	opening:   {methods: copies(1, tree.Opening{}), passes: 600, isBounding: true},
	branching: {methods: copies(1, tree.Branching{}), isBounding: true},

	{methods: copies(1, tree.Tightening{}), share: 3.8, wait: 0.6, passes: 300, isBounding: true},
	{methods: copies(1, tree.Cutting{BySimplex: true}), share: 80, mostShare: 3.3, wait: 0.12, passes: 100, isBounding: true},
	{methods: copies(1, tree.Cutting{}), share: 90, mostShare: 3.3, wait: 0.8, passes: 600, isBounding: true},
	{methods: copies(1, tree.Packing{}), share: 2, wait: 3, passes: 600, skipsParts: true},

	{methods: heuristic.Walks, share: 3.9, wait: 0.2, passes: 45},
	{methods: copies(4, heuristic.Sifting{}), share: 50, wait: 0.02, passes: 300},
	{methods: copies(2, heuristic.RINS{}), share: 1, wait: 0.5, passes: 45},
	{methods: copies(1, heuristic.Regions{}), share: 0.6, wait: 1.25, passes: 45},
}

// copies makes so many methods that each start as the first.
func copies[T any, M interface {
	*T
	search.Method
}](count int, first T) func() []search.Method {
	return func() (methods []search.Method) {
		for range count {
			methods = append(methods, M(new(first)))
		}
		return methods
	}
}
