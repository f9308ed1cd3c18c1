package exact

import (
	"context"
	"errors"
	"reflect"
	"sync/atomic"
	"testing"
	"time"

	"dsmw/solver"
	"dsmw/solver/generate"
	"dsmw/solver/proof"
	"dsmw/solver/staged"
)

func TestALongSearchIsTheSameHoweverItIsShared(t *testing.T) {
	m, _ := generate.Recipe{Family: generate.Power, Rows: 1000, Cols: 95, Seed: 3, Max: 20000}.Matrix()
	var helped atomic.Int64
	var prompt Helper = func(task []byte) ([]byte, error) {
		helped.Add(1)
		return Help(task), nil
	}
	late := func(task []byte) ([]byte, error) {
		time.Sleep(40 * time.Millisecond)
		return prompt(task)
	}
	broken := func([]byte) ([]byte, error) { return nil, errors.New("gone") }
	dawdle := func(r Result) { time.Sleep(helpersAfter - r.Elapsed) }

	var first Result
	for i, options := range []Options{
		{Threads: 1},
		{Threads: 3, Proof: true},
		{OnProgress: dawdle, Helpers: func() []Helper { return []Helper{prompt, late, broken} }},
	} {
		r, err := Solve(context.Background(), m, options)
		if err == nil && options.Proof {
			err = proof.Check(m, r.Proof)
		}
		r.Elapsed = 0
		r.Proof = nil
		if i == 0 {
			first = r
		}
		if err != nil || !r.Optimal || !reflect.DeepEqual(r, first) {
			t.Errorf("options %d gave %+v (%v), want %+v", i, r, err, first)
		}
	}
	if helped.Load() < 2 {
		t.Errorf("the helpers had %d tasks", helped.Load())
	}
}

func TestARoundedSearchOnThreadsFromAStartHasAProofThatHolds(t *testing.T) {
	whole, _ := generate.Recipe{Family: generate.Power, Rows: 1000, Cols: 95, Seed: 3, Max: 20000}.Matrix()
	sevenths := make([][]float64, whole.Rows())
	for row := range sevenths {
		for _, value := range whole.Row(row) {
			sevenths[row] = append(sevenths[row], value/7)
		}
	}
	m, _ := solver.New(sevenths)
	r, err := Solve(t.Context(), m, Options{Threads: 3, Proof: true, Start: staged.Solve(m, nil)})
	if err != nil || !r.Optimal || r.LowerBound >= r.Weight {
		t.Fatalf("weight %v, bound %v, %v", r.Weight, r.LowerBound, err)
	}
	if err := proof.Check(m, r.Proof); err != nil {
		t.Error(err)
	}
}

func TestTheLastCoverIsReportedThoughReportsAreResting(t *testing.T) {
	m, _ := solver.New([][]float64{{14, 4, 7}, {19, 12, 5}, {13, 11, 6}, {1, 10, 15}})
	var weights []float64
	mon := newMonitor(t.Context(), Options{})
	mon.options.OnProgress = func(r Result) {
		weights = append(weights, r.Weight)
		mon.restUntil = time.Now().Add(time.Hour)
	}
	solveFrom(mon, m, firstCover(m, nil), Result{})
	if weights[0] != 11 || weights[len(weights)-1] != 8 {
		t.Errorf("the reports had the weights %v", weights)
	}
}

func TestAShortSearchAsksForNoHelpers(t *testing.T) {
	m, _ := generate.Recipe{Family: generate.Paper, Rows: 35, Cols: 25, Seed: 1, Max: 10000}.Matrix()
	r, err := Solve(context.Background(), m, Options{Helpers: func() []Helper {
		t.Error("helpers were started")
		return nil
	}})
	// Frozen, so that native and wasm runs of this test show that they take the same path.
	if err != nil || r.Nodes != 29 {
		t.Errorf("%d nodes, %v", r.Nodes, err)
	}
}
