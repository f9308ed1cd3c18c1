package cutangle

import (
	"context"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/internal/sample"
)

// height is h, from its definition.
func height(l [][]float64, x []float64) (h float64) {
	for _, row := range l {
		least := math.Inf(1)
		for i, value := range row {
			if value > 0 {
				least = min(least, value*x[i])
			}
		}
		h = max(h, least)
	}
	return h
}

// leastHeight knows nothing of Theorem 1. It tries every choice of the term that is
// least in each row. A choice leaves max c[i]·x[i], which is least where all are equal.
func leastHeight(l [][]float64, c []float64) float64 {
	if len(l) == 0 {
		total := 0.0
		for _, slope := range c {
			total += 1 / slope
		}
		return 1 / total
	}
	least := math.Inf(1)
	for i, value := range l[0] {
		if value > 0 {
			old := c[i]
			c[i] = max(old, value)
			least = min(least, leastHeight(l[1:], c))
			c[i] = old
		}
	}
	return least
}

// randomSupports has zeros, ties, repeated rows and rows that are covered for nothing.
func randomSupports(random *rand.Rand, entry func() float64) (l [][]float64) {
	dim := 1 + random.IntN(5)
	for i := range dim {
		l = append(l, make([]float64, dim))
		l[i][i] = entry()
	}
	for range random.IntN(8) {
		row := make([]float64, dim)
		for i := range row {
			if random.IntN(4) > 0 {
				row[i] = 3 * entry()
			}
		}
		if slices.Max(row) == 0 {
			row = l[random.IntN(len(l))]
		}
		l = append(l, row)
	}
	return l
}

func near(a, b float64) bool { return math.Abs(a-b) <= 2e-7*math.Abs(b) }

func TestBothWaysOfSolvingAgreeWithEnumeration(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(1, 2))
	entries := []func() float64{
		func() float64 { return float64(1 + random.IntN(6)) },
		func() float64 { return 0.1 + random.Float64() },
		func() float64 { return math.Pow(10, 24*random.Float64()-12) },
	}
	for trial := range 1500 {
		rows := randomSupports(random, entries[trial%len(entries)])
		dim := len(rows[0])
		want := leastHeight(rows, make([]float64, dim))
		l, _ := solver.New(rows)
		x, value, err := Subproblem(t.Context(), l)
		if err != nil || !near(value, want) || !near(height(rows, x), want) || !near(sum(x), 1) || slices.Min(x) < 0 {
			t.Fatalf("%v: got %v at %v (%v), want %v", rows, value, x, err, want)
		}

		r, _ := Reduce(l)
		minima := newLocalMinima(r.cuts[:dim])
		for _, row := range r.cuts[dim:] {
			minima.best(t.Context(), 0)
			minima.add(row)
		}
		if y := minima.best(t.Context(), 0); !near(1/sum(y), want) || !near(height(rows, onSimplex(y)), want) {
			t.Fatalf("%v: the local minima give %v, want %v", rows, 1/sum(y), want)
		}
	}
}

// exactLeastHeight is leastHeight in rationals.
func exactLeastHeight(l [][]float64, c []float64) (least *big.Rat) {
	if len(l) == 0 {
		total := new(big.Rat)
		for _, slope := range c {
			total.Add(total, new(big.Rat).Inv(sample.Binary(slope)))
		}
		return total.Inv(total)
	}
	for i, value := range l[0] {
		if value > 0 && value <= c[i] { // the row lies under an earlier one
			return exactLeastHeight(l[1:], c)
		}
	}
	for i, value := range l[0] {
		if value > 0 {
			old := c[i]
			c[i] = value
			if h := exactLeastHeight(l[1:], c); least == nil || h.Cmp(least) < 0 {
				least = h
			}
			c[i] = old
		}
	}
	return least
}

func TestASubproblemsBoundHoldsHoweverItsSearchEnds(t *testing.T) {
	t.Parallel()
	stopped, stop := context.WithCancel(t.Context())
	stop()
	random := rand.New(rand.NewPCG(9, 10))
	unproved := map[string]int{}
	for trial := range 900 {
		orders := []float64{1, 8, 24}[trial%3]
		rows := randomSupports(random, func() float64 { return math.Pow(10, orders*(random.Float64()-0.5)) })
		least := exactLeastHeight(rows, make([]float64, len(rows[0])))
		l, _ := solver.New(rows)
		finished, _ := SolveSubproblem(t.Context(), l)
		interrupted, _ := SolveSubproblem(stopped, l)
		r, _ := Reduce(l)
		y, maxSum, _ := r.solve(t.Context())
		cramped := solutionAt(r.confirm(t.Context(), y, maxSum, len(y)))
		for end, s := range map[string]Solution{"finished": finished, "interrupted": interrupted, "out of room": cramped} {
			if sample.Binary(s.LowerBound).Cmp(least) > 0 || s.Optimal && !sample.Within(sample.Binary(s.Value), least, SubproblemTolerance) {
				t.Fatalf("%v, %s: got %+v, but the least is %s", rows, end, s, least.FloatString(30))
			}
			if !s.Optimal {
				unproved[end]++
			}
		}
	}
	if unproved["finished"] > 0 || unproved["interrupted"] == 0 || unproved["out of room"] == 0 {
		t.Errorf("unproved: %v", unproved)
	}
}

func TestEveryCoverComesBackAsAPointNoHigherThanItsWeightSays(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(3, 4))
	for range 300 {
		rows := randomSupports(random, func() float64 { return 0.1 + random.Float64() })
		l, _ := solver.New(rows)
		if r, _ := Reduce(l); r.U != nil {
			picks := r.U.SuperiorCritical()
			x, value := r.Back(picks)
			if !near(value, 1/(sum(r.D)-r.U.Weight(picks))) || height(rows, x) > value*(1+1e-12) {
				t.Fatalf("%v: %v came back as %v at %v", rows, picks, value, x)
			}
		}
	}
}

func TestAFaultInTheMatrixIsNamed(t *testing.T) {
	t.Parallel()
	for want, rows := range map[string][][]float64{
		"row 2, column 1 must be 0":        {{1, 0}, {3, 1}},
		"row 2, column 2 must be positive": {{1, 0}, {0, solver.Missing()}},
		"row 2 is lacking":                 {{1, 0}},
		"row 3 has no positive entry":      {{1, 0}, {0, 1}, {0, 0}},
		"too small":                        {{1e-200}},
	} {
		l, _ := solver.New(rows)
		if _, err := Reduce(l); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: got %v, want %q", rows, err, want)
		}
	}
}

func TestASequenceOutOfRoomGoesOnAfresh(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(5, 6))
	diagonal := func() []cut { return []cut{{1, absent, absent}, {absent, 1, absent}, {absent, absent, 1}} }
	roomy, cramped := newSequence(diagonal(), false), newSequence(diagonal(), false)
	cramped.minima.capacity = 12
	for range 30 {
		y, want, _ := roomy.solve(t.Context(), 2)
		if _, got, err := cramped.solve(t.Context(), 2); err != nil || !near(got, want) || got > want*(1+1e-12) {
			t.Fatalf("got %v (%v), want %v", got, err, want)
		}
		dropToFace(y, 0.9)
		row := cutAt(onSimplex(y), 1+random.Float64()/10)
		roomy.add(row)
		cramped.add(row)
	}
	if cramped.minima != nil {
		t.Error("the capacity was never used up")
	}
}
