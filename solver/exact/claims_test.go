package exact_test

import (
	"context"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/internal/sample"
	"dsmw/solver/proof"
	"dsmw/solver/staged"
)

func TestClaimsHoldOverManyOrdersOfMagnitude(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := sample.DrawSpread(t, 11, 9)
		solveHonestly(t, m, exact.Options{}, optimaOf(m)...)
	})
}

func TestAnOptimalResultKeepsItsBoundUnderALighterCover(t *testing.T) {
	m := sample.Parse("4e9 2e-10 4e9 / 1 8 8 / 8 3e-10 2e-10")
	if r := solveHonestly(t, m, exact.Options{}, optimaOf(m)...); r.LowerBound > 1.0000000003 || r.Weight != 1.0000000004 || r.Tolerance != 1e-9 {
		t.Errorf("got %+v", r)
	}
}

// Here the last place of a subnormal weight is about as large as the tolerance.
func TestSubnormalWeightsAreProved(t *testing.T) {
	for places := 3e8; places < 2e9; places += 1e7 {
		entry := places * math.SmallestNonzeroFloat64
		m, _ := solver.New([][]float64{{entry, 1}, {1, entry}})
		solveHonestly(t, m, exact.Options{}, optimaOf(m)...)
	}
}

func TestWholeNumbersBesideAHugeEntryCloseTheGap(t *testing.T) {
	m := sample.Parse("3 1e30 9 / 1e30 4 9")
	if r := solveHonestly(t, m, exact.Options{}); r.LowerBound != 7 || exact.FairPrices(m).Bound != 7 {
		t.Errorf("got %+v and %+v", r, exact.FairPrices(m))
	}
}

func TestASearchStoppedAtAnyReportClaimsOnlyWhatIsTrue(t *testing.T) {
	unproved := 0
	rapid.Check(t, func(t *rapid.T) {
		m := sample.DrawSpread(t, 11, 9)
		ctx, stop := context.WithCancel(t.Context())
		defer stop()
		reports := rapid.IntRange(1, 6).Draw(t, "reports")
		r, err := exact.Solve(ctx, m, exact.Options{Proof: true, OnProgress: func(exact.Result) {
			reports--
			if reports == 0 {
				stop()
			}
		}})
		checkHonest(t, m, r, optimaOf(m)...)
		if r.Optimal != (err == nil) || r.Optimal != (r.Proof != nil) {
			t.Fatalf("got %+v, %v", r, err)
		}
		if !r.Optimal {
			unproved++
		} else if err := proof.Check(m, r.Proof); err != nil {
			t.Fatal(err)
		}
	})
	if unproved < 50 {
		t.Errorf("only %d searches were stopped in time", unproved)
	}
}

func TestAResultIsNeverHeavierThanItsStart(t *testing.T) {
	stopped, stop := context.WithCancel(t.Context())
	stop()
	rapid.Check(t, func(t *rapid.T) {
		for _, m := range []*solver.Matrix{sample.Draw(t, 9, 7), sample.DrawSpread(t, 9, 7)} {
			optima := optimaOf(m)
			for _, start := range []solver.Cover{staged.Solve(m, nil), solveHonestly(t, m, exact.Options{}).Picks} {
				options := exact.Options{Start: start}
				atOnce, _ := exact.Solve(stopped, m, options)
				checkHonest(t, m, atOnce, optima...)
				if r := solveHonestly(t, m, options, optima...); max(r.Weight, atOnce.Weight) > m.Weight(start) {
					t.Fatalf("from %v came %+v, and at once %+v", start, r, atOnce)
				}
			}
		}
	})
}

// The small entries cost nothing in the search's unit, but together outweigh what they save.
func TestRoundingDoesNotMakeAResultHeavierThanItsStart(t *testing.T) {
	m := sample.Parse("1 inf inf / 1.0000000000000002 4e-16 inf / 1.0000000000000002 inf 4e-16")
	start := solver.Cover{{Row: 1, Col: 0}}
	if r := solveHonestly(t, m, exact.Options{Start: start}); r.Weight > m.Weight(start) {
		t.Errorf("got %+v", r)
	}
}

func TestAStartThatIsNoCoverIsIgnored(t *testing.T) {
	m := sample.Worked()
	want := solveHonestly(t, m, exact.Options{})
	for _, start := range []solver.Cover{{}, {{Row: 1, Col: 1}}, {{Row: -1}}, {{Row: 0, Col: 99}}} {
		if got := solveHonestly(t, m, exact.Options{Start: start}); !slices.Equal(got.Picks, want.Picks) {
			t.Errorf("from %v came %+v", start, got)
		}
	}
}

// Rows are few enough for brute force, and the columns run to the limit.
func TestAMatrixWithAMillionColumnsIsSolvedAndProved(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	narrow := sample.Wide(random, 12, 40, func(int) float64 { return float64(10 + random.IntN(30)) })
	rows := make([][]solver.Cell, narrow.Rows())
	for _, e := range sample.Entries(narrow) {
		col := (e.Col+1)*solver.MaxCols/narrow.Cols() - 1
		rows[e.Row] = append(rows[e.Row], solver.Cell{Col: col, Value: narrow.Value(e)})
	}
	solveHonestly(t, sparse(t, solver.MaxCols, rows), exact.Options{}, optimaOf(narrow)...)
}

func sparse(t *testing.T, cols int, rows [][]solver.Cell) *solver.Matrix {
	t.Helper()
	m, err := solver.NewSparse(cols, rows)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// The first cover takes 4,000 entries of 0.999 where a single 1 would do. In its
// unit the other rows' entries round to 0, though they add up to more than the tolerance.
func TestTheToleranceIsRelativeToTheAnswerAndNotToTheFirstCover(t *testing.T) {
	const count, tiny = 4000, 4e-13
	var rows [][]solver.Cell
	for i := range count {
		rows = append(rows,
			[]solver.Cell{{Col: 0, Value: 1}, {Col: 2 + i, Value: 0.999}},
			[]solver.Cell{{Col: 1, Value: 1.1 * tiny}, {Col: 2 + count + i, Value: tiny}})
	}
	m := sparse(t, 2+2*count, rows)
	optimum := new(big.Rat).Add(sample.Binary(1), sample.Binary(1.1*tiny))
	r, _ := exact.Solve(t.Context(), m, exact.Options{Proof: true})
	checkHonest(t, m, r, optimum)
	if !r.Optimal || proof.Check(m, r.Proof) != nil {
		t.Errorf("weight %v, optimal %v", r.Weight, r.Optimal)
	}
}
