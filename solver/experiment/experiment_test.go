package experiment

import (
	"context"
	"errors"
	"math"
	"strings"
	"testing"

	"dsmw/solver/internal/sample"
	"dsmw/solver/staged"
)

// near is false of a NaN, which a test for being too far apart would let pass.
func near(a, b float64) bool { return math.Abs(a-b) <= 1e-12 }

func TestTheWorstCaseCanBeDrawnAgainAndHasThatError(t *testing.T) {
	tables, err := Run(context.Background(), Options{Seed: 1, Trials: 40, Tables: []int{2}}, nil)
	if err != nil || len(tables) != 1 {
		t.Fatal(tables, err)
	}
	size := tables[0].Sizes[1]
	m, _ := size.Worst().Matrix()
	want := m.Weight(staged.Solve(m, nil))/sample.Optimum(m) - 1
	if want == 0 || !near(size.WorstError, want) || size.Trials != 40 || size.Optimal >= 40 || size.MeanError < want/40 {
		t.Errorf("got %+v, want a worst error of %v", size, want)
	}
}

func TestAStoppedExperimentKeepsItsTrials(t *testing.T) {
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	tables, err := Run(ctx, Options{Trials: 10}, func(tables []Table) {
		if tables[0].Sizes[0].Trials == 10 {
			stop()
		}
	})
	if !errors.Is(err, context.Canceled) || tables[0].Sizes[0].Trials != 10 || tables[3].Sizes[0].Trials != 0 {
		t.Errorf("got %+v, %v", tables, err)
	}
}

func TestFishersTestOnTheTeaTasting(t *testing.T) {
	if got := fisher(4, 4, 0, 4); !near(got, 2.0/70) {
		t.Errorf("got %v, want 2/70", got)
	}
}

func TestTheVerdictAllowsForChance(t *testing.T) {
	for optimal, want := range map[int]string{3: "Does not reproduce", 8: "Too few", 38: "Agrees"} {
		if got := (Table{3, []Size{{Trials: (optimal/10 + 1) * 10, Optimal: optimal}}}).Verdict().Error(); !strings.HasPrefix(got, want) {
			t.Errorf("%d optimal: %s", optimal, got)
		}
	}
}
