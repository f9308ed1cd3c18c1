package exact_test

import (
	"cmp"
	"context"
	"errors"
	"math/big"
	"os"
	"slices"
	"testing"
	"time"

	"pgregory.net/rapid"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/format"
	"dsmw/solver/generate"
	"dsmw/solver/internal/sample"
	"dsmw/solver/proof"
)

func TestMain(m *testing.M) { sample.Main(m) }

type fataler interface{ Fatalf(string, ...any) }

// optimaOf returns the optimum under each of [sample.Readings], by brute force.
func optimaOf(m *solver.Matrix) (optima []*big.Rat) {
	for _, read := range sample.Readings(m) {
		optima = append(optima, read.Optimum(m))
	}
	return optima
}

// checkHonest fails unless a result is a cover, and all that it claims is true.
func checkHonest(t fataler, m *solver.Matrix, r exact.Result, optima ...*big.Rat) {
	if err := m.Verify(r.Picks); err != nil || m.Weight(r.Picks) != r.Weight {
		t.Fatalf("%+v: %v", r, err)
	}
	if !slices.IsSortedFunc(r.Picks, func(a, b solver.Entry) int { return cmp.Compare(m.Value(b), m.Value(a)) }) {
		t.Fatalf("%+v: the heaviest pick is not first", r)
	}
	if _, exact := m.Decimals(); exact != (r.Tolerance == 0) || r.Tolerance > solver.Tolerance || r.LowerBound > r.Weight {
		t.Fatalf("%+v has a wrong tolerance or bound", r)
	}
	for i, optimum := range optima {
		read := sample.Readings(m)[i]
		nearOptimum := func(value float64) bool { return sample.Within(read(value), optimum, r.Tolerance) }
		if read(r.LowerBound).Cmp(optimum) > 0 || r.Optimal && !(nearOptimum(r.Weight) && nearOptimum(r.LowerBound)) {
			t.Fatalf("%+v, but the optimum is %.25g", r, new(big.Float).SetRat(optimum))
		}
	}
}

// solveHonestly checks every report on the way, the result and its proof.
func solveHonestly(t fataler, m *solver.Matrix, options exact.Options, optima ...*big.Rat) exact.Result {
	options.Proof = true
	options.OnProgress = func(r exact.Result) { checkHonest(t, m, r, optima...) }
	result, err := exact.Solve(context.Background(), m, options)
	if err != nil || !result.Optimal {
		t.Fatalf("%+v: %v", result, err)
	}
	checkHonest(t, m, result, optima...)
	if err := proof.Check(m, result.Proof); err != nil {
		t.Fatalf("the proof: %v", err)
	}
	return result
}

func TestTheOptimumIsThatOfBruteForce(t *testing.T) {
	branched := 0
	rapid.Check(t, func(t *rapid.T) {
		m := sample.Draw(t, 16, 12)
		if solveHonestly(t, m, exact.Options{}, optimaOf(m)...).Nodes > 1 {
			branched++
		}
	})
	if branched == 0 {
		t.Error("no matrix needed a branch")
	}
}

func TestTheOptimumIsThatOfHiGHS(t *testing.T) {
	for _, known := range sample.Instances {
		t.Run(known.Name, func(t *testing.T) {
			m := known.Matrix()
			first := solveHonestly(t, m, exact.Options{}, sample.Decimal(known.Optimum))
			second := solveHonestly(t, m, exact.Options{}, sample.Decimal(known.Optimum))
			if !slices.Equal(first.Picks, second.Picks) {
				t.Errorf("the picks were %v, then %v", first.Picks, second.Picks)
			}
		})
	}
}

func hard(t *testing.T) *solver.Matrix {
	m, err := generate.Recipe{Family: generate.Power, Rows: 2000, Cols: 200, Seed: 1, Max: 10000}.Matrix()
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func TestAnInterruptedSearchKeepsItsBestCover(t *testing.T) {
	m := hard(t)
	cancelled, cancel := context.WithCancel(context.Background())
	defer cancel()
	expiring, release := context.WithTimeout(context.Background(), 30*time.Millisecond)
	defer release()
	for _, c := range []struct {
		ctx     context.Context
		options exact.Options
		want    error
	}{
		{expiring, exact.Options{}, context.DeadlineExceeded},
		{cancelled, exact.Options{OnProgress: func(exact.Result) { cancel() }}, context.Canceled},
		{context.Background(), exact.Options{TimeLimit: 30 * time.Millisecond}, nil},
	} {
		r, err := exact.Solve(c.ctx, m, c.options)
		if !errors.Is(err, c.want) || r.Optimal || m.Verify(r.Picks) != nil || r.LowerBound <= 0 || r.LowerBound >= r.Weight {
			t.Errorf("want %v, got %v with %+v", c.want, err, r)
		}
	}
}

// Past the reach of brute force, the independent checker vouches for the optimum.
func TestLargerMatricesHaveProofsThatHold(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		solveHonestly(t, sample.Draw(t, 70, 12), exact.Options{})
		solveHonestly(t, sample.DrawSpread(t, 70, 12), exact.Options{})
	})
}

func TestANodeWhoseFloorsPassTheBestWeightIsClosed(t *testing.T) {
	file, err := os.Open("testdata/floors-past-best.txt")
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	m, err := format.Read(file)
	if err != nil {
		t.Fatal(err)
	}
	solveHonestly(t, m, exact.Options{}, sample.Decimal(0.5054928508399))
}
