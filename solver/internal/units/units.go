// Package units turns a matrix's decimals into whole numbers, in which sums
// and comparisons are exact.
package units

import (
	"math"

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

// Units converts an entry or a sum of entries.
func (s Scale) Units(value float64) float64 {
	if s.factor == 1 {
		return value
	}
	return math.RoundToEven(value * s.factor)
}

// Value is the inverse of Units.
func (s Scale) Value(units float64) float64 { return units / s.factor }
