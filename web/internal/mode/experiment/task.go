package experiment

import (
	"context"
	"sync/atomic"
	"time"

	"dsmw/solver/experiment"
	"dsmw/web/internal/work"
)

// largeTable is the number of the last table. A trial of it takes a thousand times as long as one of the others.
const largeTable = 4

// A plan is what to run.
type plan struct {
	Seed        uint64
	Trials      int // of each size
	LargeTrials int // the same, in the large table
}

// opening runs when the mode opens. It has enough trials for each verdict, and the first three come at once.
var opening = plan{Seed: 1, Trials: 40, LargeTrials: 1}

func (p plan) trialsOf(table experiment.Table) int {
	if table.Number == largeTable {
		return p.LargeTrials
	}
	return p.Trials
}

// opened is the opening run, once this process has finished it. Times differ from run to run,
// and the catalog's tests, which open the mode many times, compare its exports byte for byte.
var opened atomic.Pointer[[]experiment.Table]

var repeat = work.Declare("experiment", func(p plan, run work.Run[[]experiment.Table]) ([]experiment.Table, error) {
	if known := opened.Load(); known != nil && p == opening {
		return *known, nil
	}
	tables, err := p.carryOut(run.Report)
	if err == nil && p == opening {
		opened.Store(&tables)
	}
	return tables, err
})

func (p plan) carryOut(report func([]experiment.Table)) ([]experiment.Table, error) {
	const interval = 100 * time.Millisecond
	var reported time.Time
	tables := experiment.Plan(nil)
	for i, table := range tables {
		options := experiment.Options{Seed: p.Seed, Trials: p.trialsOf(table), Tables: []int{table.Number}}
		done, err := experiment.Run(context.Background(), options, func(soFar []experiment.Table) {
			tables[i] = soFar[0]
			if time.Since(reported) > interval {
				reported = time.Now()
				report(tables)
			}
		})
		if err != nil {
			return nil, err
		}
		tables[i] = done[0]
		report(tables) // The next table's first trial may be long in coming.
	}
	return tables, nil
}
