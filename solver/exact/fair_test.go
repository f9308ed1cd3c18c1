package exact_test

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"dsmw/solver/exact"
	"dsmw/solver/internal/sample"
)

func TestNoEntryCostsLessThanTheFairPricesUnderIt(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := sample.Draw(t, 10, 6)
		prices := exact.FairPrices(m)
		for _, e := range sample.Entries(m) {
			paid := 0.0
			for _, row := range m.Covered(e) {
				paid += prices.Rows[row]
			}
			if paid > m.Value(e)*(1+1e-12) {
				t.Fatalf("%v pays %v for %v: %+v", e, m.Value(e), paid, prices)
			}
		}
		if optimum := sample.Optimum(m); prices.Bound > optimum*(1+1e-12) || prices.Sum > prices.Bound {
			t.Fatalf("%+v, but the optimum is %v", prices, optimum)
		}
	})
}

func TestWholePricesProveTheWorkedExample(t *testing.T) {
	prices := exact.FairPrices(sample.Worked())
	for _, price := range prices.Rows {
		if prices.Sum != 18 || price != math.Floor(price) {
			t.Fatalf("got %+v", prices)
		}
	}
}
