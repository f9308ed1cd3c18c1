// Package units turns a matrix's decimals into whole numbers, in which sums
// and comparisons are exact.
package units

import (
	"math"
	"strconv"

	"dsmw/solver"
)

// A Scale converts between values and units. For a matrix whose sums are not
// exact, a unit is the value itself.
type Scale struct {
	factor float64
	Exact  bool
}

// Of returns m's scale.
func Of(m *solver.Matrix) Scale {
	decimals, exact := m.Decimals()
	return Scale{math.Pow10(decimals), exact}
}

// UpTo returns a scale for the entries and sums that are no larger than limit.
// Whole numbers are then exact even beside a huge entry that stands for "never".
func UpTo(m *solver.Matrix, limit float64) Scale {
	const exactSumLimit = 1e15 // as for a whole matrix
	scale := Of(m)
	if scale.Exact || limit >= exactSumLimit {
		return scale
	}
	for row := range m.Rows() {
		for _, value := range m.Row(row) {
			if value <= limit && value != math.Floor(value) {
				return scale
			}
		}
	}
	return Scale{1, true}
}

// Units converts an entry or a sum of entries.
func (s Scale) Units(value float64) float64 {
	if s.factor == 1 {
		return value
	}
	return math.RoundToEven(value * s.factor)
}

// Value is the inverse of Units.
func (s Scale) Value(units float64) float64 { return units / s.factor }

// GCD returns the greatest common divisor.
func GCD(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// Significant rounds a value to so many significant digits.
func Significant(value float64, digits int) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'g', digits, 64), 64)
	return rounded
}
