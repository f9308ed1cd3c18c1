package main

import (
	"math"
	"strconv"
	"strings"
)

// shownDigits leaves out those that are only rounding.
const shownDigits = 10

func digits(value float64) string { return strconv.FormatFloat(value, 'g', shownDigits, 64) }

// boundDigits rounds down, so that a lower bound is still one as it is printed.
func boundDigits(bound float64) string { return digits(-roundUp(-bound, shownDigits)) }

// roundUp returns the least number of so many significant digits that is not under value.
func roundUp(value float64, significant int) float64 {
	step := max(math.Abs(value)*math.Pow10(-significant-1), math.SmallestNonzeroFloat64)
	for raised := value; ; raised += step {
		nearest, err := strconv.ParseFloat(strconv.FormatFloat(raised, 'g', significant, 64), 64)
		if err != nil || nearest >= value || math.IsNaN(value) {
			return nearest
		}
	}
}

func pointText(x []float64) string {
	parts := make([]string, len(x))
	for i, value := range x {
		parts[i] = digits(value)
	}
	return "(" + strings.Join(parts, ", ") + ")"
}
