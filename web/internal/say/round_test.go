package say

import (
	"math"
	"math/rand/v2"
	"strconv"
	"testing"
)

func TestABoundIsRoundedDownToItsLastDigit(t *testing.T) {
	for _, c := range []struct {
		value float64
		want  string
	}{{0, "0"}, {0.3, "0.3"}, {1.99996, "1.999"}, {9.99996, "9.999"}, {1.0004, "1"}, {123456.9, "123456"}, {-1.0004, "-1.001"}, {-9.9994, "-10"}} {
		if got := English.RoundedDown(c.value, 4); got != c.want {
			t.Errorf("%v: got %s, want %s", c.value, got, c.want)
		}
	}
	random := rand.New(rand.NewPCG(2, 2))
	for range 5000 {
		value, digits := random.NormFloat64()*math.Pow10(random.IntN(60)-30), 1+random.IntN(15)
		shown, err := strconv.ParseFloat(English.RoundedDown(value, digits), 64)
		if err != nil || shown > value || value-shown > 1.1*math.Abs(value)*math.Pow10(1-digits) {
			t.Fatalf("%v to %d digits is shown as %v (%v)", value, digits, shown, err)
		}
	}
}
