package draw

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestSpreadLabelsAreApartAndInsideAndMoveOnlyIfTheyMust(t *testing.T) {
	const low, high, slack = 10, 300, 1e-9
	random := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		var wanted, lengths []float64
		for range 1 + random.IntN(9) {
			wanted = append(wanted, 320*random.Float64())
			lengths = append(lengths, 5+25*random.Float64())
		}
		slices.Sort(wanted)
		centres, end := Spread(wanted, lengths, low, high), float64(low)
		for i, centre := range centres {
			start, next := centre-lengths[i]/2, float64(high)
			if i+1 < len(centres) {
				next = centres[i+1] - lengths[i+1]/2
			}
			couldGoBack := centre > wanted[i]+slack && start > end+slack
			couldGoOn := centre < wanted[i]-slack && start+lengths[i] < next-slack
			if start < end-slack || start+lengths[i] > high+slack || couldGoBack || couldGoOn {
				t.Fatalf("%v of the lengths %v are put at %v", wanted, lengths, centres)
			}
			end = start + lengths[i]
		}
	}
}

func TestAClippedTextFitsAndKeepsWhatItCan(t *testing.T) {
	const text, size = "Kahramanmaraş", 12
	if whole := Clip(text, size, Width(text, size)); whole != text {
		t.Errorf("a text that fits is cut to %q", whole)
	}
	for width := 0.0; width < Width(text, size)-1; width++ {
		got := Clip(text, size, width)
		if Width(got, size) > width+0.01 || got == text || width-Width(got, size) > 2*size {
			t.Errorf("within %v it is %q", width, got)
		}
	}
}

func TestACoordinateHasOneDecimalAtMost(t *testing.T) {
	for value, want := range map[float64]string{0: "0", 12.34: "12.3", -0.26: "-0.3", -0.01: "0", 9.96: "10", 1e12: "1000000000000", math.Inf(1): "+Inf"} {
		if got := Coordinate(value); got != want {
			t.Errorf("%v is written as %s", value, got)
		}
	}
}
