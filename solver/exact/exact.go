package exact

import (
	"context"
	"sync"
	"time"

	"dsmw/solver"
	"dsmw/solver/exact/internal/record"
	"dsmw/solver/exact/internal/schedule"
	"dsmw/solver/proof"
)

// Options adjust a search. The zero value searches to the end, silently, on every core.
type Options struct {
	// TimeLimit, if positive, ends the search early with the best cover so far.
	TimeLimit time.Duration
	// OnProgress is called with each better cover, and at least ten times a second,
	// on the goroutine that called Solve. On a large matrix, of covers that follow
	// closely on one another, only the last is reported.
	OnProgress func(Result)
	// Proof asks for a proof of optimality in the result.
	Proof bool
	// Start is a cover to go on from, such as the picks of a stopped search. The
	// result is never heavier. It is ignored unless it passes [solver.Matrix.Verify].
	Start solver.Cover
	// Threads limits the goroutines of a long search. 0 means one for each core.
	Threads int
	// Helpers is for wasm, where goroutines share a thread. It is called once, if
	// the search proves long and no proof is asked for, and its helpers take over.
	// It exists for the page; other programs rarely need it.
	Helpers func() []Helper
}

// A Helper has [Help] called on another thread of the same program, and returns
// its result. If it fails, the task is done here instead.
// It exists for the page; other programs rarely need it.
type Helper func(task []byte) ([]byte, error)

// A Result is the best cover known, with what is proved about it.
type Result struct {
	Picks  solver.Cover // heaviest first; they pass [solver.Matrix.Verify]
	Weight float64
	// LowerBound is never above the optimum. Where there is a Tolerance it may
	// stay under Weight even if the picks are Optimal.
	LowerBound float64
	// Optimal says that no cover is lighter by more than Tolerance × Weight.
	Optimal bool
	// Tolerance is 0 if the matrix's sums are exact, and else [solver.Tolerance].
	Tolerance float64
	Nodes     int // of the search tree, so far
	Elapsed   time.Duration
	// Proof is there if it was asked for, the picks are optimal, and it stayed
	// within [proof.MaxPrices].
	Proof *proof.Proof
	// ProofTooLarge says that a proof was asked for, and has passed [proof.MaxPrices]. It is
	// set in the first report after that, so the caller need not wait for the end.
	ProofTooLarge bool
}

// Solve searches for a lightest cover of m. A search that runs to its end gives
// the same picks on every machine, whatever the options, except that a Start
// may lead to another cover that is optimal too.
//
// The result always holds a cover. If ctx ends first, the error is that of ctx;
// reaching the time limit is no error.
func Solve(ctx context.Context, m *solver.Matrix, options Options) (Result, error) {
	if options.Helpers != nil {
		options.Helpers = sync.OnceValue(options.Helpers)
	}
	mon := newMonitor(ctx, options)
	result := solveFrom(mon, m, firstCover(m, options.Start), Result{})
	if !result.Optimal && !mon.stopped {
		// The first cover was so far above the answer that its unit proved too coarse.
		result = solveFrom(mon, m, result.Picks, result)
	}
	if result.Optimal {
		return result, nil
	}
	return result, mon.err
}

// solveFrom runs one branch and bound, with first as its incumbent and in a unit
// that suits it. It keeps the bound and the count of nodes of an earlier search.
func solveFrom(mon *monitor, m *solver.Matrix, first solver.Cover, earlier Result) Result {
	return solveWith(newScheduler(mon), mon, m, first, earlier)
}

// solveWith states a scheduler's progress and its outcome as results.
func solveWith(s *schedule.Scheduler, mon *monitor, m *solver.Matrix, first solver.Cover, earlier Result) Result {
	p := newProblem(m, first)
	r := reporter{problem: p, start: first}
	mon.result = func(fresh bool) Result {
		if fresh {
			r.update(s.Best, s.IsSettled())
		}
		result := r.result(s.LowerBound(), earlier.Nodes+s.Nodes)
		result.LowerBound = max(result.LowerBound, earlier.LowerBound)
		result.ProofTooLarge = s.Recorder.IsFull()
		return result
	}
	s.Run(p.goal(), p.root)
	mon.flush()

	result := mon.timedResult(true)
	if result.Optimal && s.Recorder.IsRecording() {
		result.Proof = p.claim(result)
		s.Recorder.Write(result.Proof, m.Rows())
	}
	return result
}

// helpersAfter is a few times what it takes to start a Web Worker.
const helpersAfter = 250 * time.Millisecond

func newScheduler(mon *monitor) *schedule.Scheduler {
	s := &schedule.Scheduler{Poll: mon.poll, Threads: mon.options.Threads}
	if mon.options.Proof {
		s.Recorder = &record.Recorder{}
	} else if mon.options.Helpers != nil { // A helper sends back no proof.
		s.HelpersAfter = helpersAfter
		s.Helpers = func() (helpers []schedule.Helper) {
			for _, helper := range mon.options.Helpers() {
				helpers = append(helpers, helper)
			}
			return helpers
		}
	}
	return s
}

// Help does a task that a [Helper] was given, usually in a fraction of a second, and
// returns the outcome. Both are opaque, and no format for storage.
// It exists for the page; other programs rarely need it.
func Help(encoded []byte) []byte { return schedule.Help(encoded) }
