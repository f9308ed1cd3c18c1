package exact_test

import (
	"math"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/internal/sample"
)

func TestNoEntryCostsLessThanTheFairPricesUnderIt(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		checkFair(t, sample.Draw(t, 10, 6))
		checkFair(t, sample.DrawSpread(t, 8, 6))
	})
}

func checkFair(t fataler, m *solver.Matrix) {
	prices := exact.FairPrices(m)
	for _, read := range sample.Readings(m) {
		for _, e := range sample.Entries(m) {
			paid := new(big.Rat)
			for _, row := range m.Covered(e) {
				paid.Add(paid, sample.Decimal(prices.Rows[row]))
			}
			if paid.Cmp(read(m.Value(e))) > 0 {
				t.Fatalf("%v pays %v for %v: %+v", e, m.Value(e), paid, prices)
			}
		}
		if optimum := read.Optimum(m); read(prices.Bound).Cmp(optimum) > 0 || prices.Sum > prices.Bound {
			t.Fatalf("%+v, but the optimum is %v", prices, optimum)
		}
	}
}

func TestWholePricesProveTheWorkedExample(t *testing.T) {
	prices := exact.FairPrices(sample.Worked())
	fractional := func(price float64) bool { return price != math.Floor(price) }
	if prices.Sum != 18 || len(prices.Rows) != 6 || slices.ContainsFunc(prices.Rows, fractional) {
		t.Errorf("got %+v", prices)
	}
}
