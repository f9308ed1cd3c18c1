package staged

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"dsmw/solver"
	"dsmw/solver/internal/sample"
)

// An observed run tries every candidate, and so owes nothing to the sieve or the repairer.
func TestAWideMatrixHasTheSameAnswerObservedOrNot(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(1, 1))
	values := []func(col int) float64{
		func(col int) float64 { return float64(1 + col%3) },
		func(int) float64 { return float64(random.IntN(12)) },
		func(int) float64 { return float64(random.IntN(900)) / 100 },
		func(int) float64 { return float64(1+random.IntN(9)) / 7 },
		func(int) float64 { return math.Pow(10, 20*random.Float64()) },
	}
	improved := 0
	for trial := range 200 {
		m := sample.Wide(random, 60+random.IntN(40), 150, values[trial%len(values)])
		if newRepairer(newCompleter(m)) == nil {
			t.Fatalf("%d × %d with %d entries is not wide", m.Rows(), m.Cols(), m.Entries())
		}
		observed := Solve(m, func(step Step) {
			if step.Kind == Improve && step.Stage > 0 {
				improved++
			}
		})
		if quick := Solve(m, nil); !slices.Equal(quick, observed) {
			t.Fatalf("trial %d: unobserved %v, observed %v", trial, quick, observed)
		}
	}
	if improved < 200 {
		t.Errorf("only %d candidates won", improved)
	}
}

func TestARepairWeighsWhatARunOfBDoes(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(2, 2))
	for range 20 {
		m := sample.Wide(random, 70, 100, func(int) float64 { return float64(random.IntN(9)) })
		b := newCompleter(m)
		r := indexColumns(b)
		b.close(m.Critical(0))
		r.beginStage()
		for _, e := range sample.Entries(m) {
			_, want := b.complete(e.Col, m.Value(e), solver.Missing())
			if got, _ := r.complete(e.Col, m.Value(e)); got != want {
				t.Fatalf("%v: got %v, want %v", e, got, want)
			}
		}
	}
}
