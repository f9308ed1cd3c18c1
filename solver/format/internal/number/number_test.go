package number_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"dsmw/solver/format/internal/number"
)

func TestAValueIsRoundedAsStrconvRoundsIt(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		// The lengths lie on both sides of the 15 digits that a float64 holds exactly.
		text := strconv.FormatFloat(random.Float64()*math.Pow10(random.IntN(10)), 'f', random.IntN(13), 64)
		for _, exponent := range []int{0, -3, 2} {
			want, _ := strconv.ParseFloat(fmt.Sprint(text, "e", exponent), 64)
			point, comma := number.Value(text, number.Point, exponent), number.Value(strings.Replace(text, ".", ",", 1), number.Comma, exponent)
			if point != want || comma != want {
				t.Fatalf("%s × 10^%d: got %v and %v, want %v", text, exponent, point, comma, want)
			}
		}
	}
}

func TestTheOtherMarkGroupsOnlyThousands(t *testing.T) {
	t.Parallel()
	// Each has its value with a decimal point, and then with a decimal comma.
	for text, want := range map[string]string{
		"1,250": "1250 1.25", "1.250": "1.25 1250", "12,5": "NaN 12.5", "0,250": "NaN 0.25", "1,250.5": "1250.5 NaN", "1.250.000": "NaN 1.25e+06", "1 250": "1250 1250",
	} {
		point, comma := number.Value(text, number.Point, 0), number.Value(text, number.Comma, 0)
		fitsPoint, fitsComma, _ := number.Fits(text)
		if got := fmt.Sprint(point, comma); got != want || fitsPoint == math.IsNaN(point) || fitsComma == math.IsNaN(comma) {
			t.Errorf("%q: got %s, fitting %v and %v, want %s", text, got, fitsPoint, fitsComma, want)
		}
	}
}

func TestACellIsClassifiedByWhatItWasMeantAs(t *testing.T) {
	t.Parallel()
	for want, texts := range map[number.Kind][]string{
		number.Empty:    {"", "\u00A0\u200B"},
		number.Missing:  {"—", "N/A", "Inf", "#N/A"},
		number.Number:   {".5", "-3", "2E-3", "€4,50", "\uFEFF７"},
		number.Faulty:   {"1O0", "#VALUE!", "#####", "-inf"},
		number.Ellipsis: {"...", "⋮"},
		number.Text:     {"P12", "#1", "1.2.3", "0x10", "Nancy"},
	} {
		for _, text := range texts {
			if got := number.Classify(number.Trim(text)); got != want {
				t.Errorf("%q: got %v, want %v", text, got, want)
			}
		}
	}
}

func TestACellWithoutAValueIsExplained(t *testing.T) {
	t.Parallel()
	for text, want := range map[string]string{
		"−2": "is negative", "1e999": "past the limit", "8:30": "a time or a date", "12 km": "not in a unit", "2,5": "with a decimal point",
	} {
		if value, got := number.Value(text, number.Point, 0), number.Explain(text, number.Point).Error(); !math.IsNaN(value) || !strings.Contains(got, want) {
			t.Errorf("%q: got %v, %q, want %q", text, value, got, want)
		}
	}
}
