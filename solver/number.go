package solver

import (
	"math"
	"strconv"
)

// Tolerance is the relative error allowed in the optimum of a matrix whose sums
// are not exact. It lies well above the rounding error of a sum of MaxSide terms.
const Tolerance = 1e-9

const (
	// A float64 keeps any decimal of 15 digits, so sums below this print exactly.
	exactSumLimit = 1e15
	// 1e22 is the largest power of ten that a float64 holds exactly.
	maxDecimals = 22
)

// Decimals returns the least d for which every entry is a whole multiple of
// 10^−d. If exact is true, any sum of one entry from each column is below 10^15
// such units, so weights are exact decimals: 0.1 + 0.2 is 0.3. Otherwise d is 0,
// sums are rounded as float64, and optima hold to [Tolerance].
func (m *Matrix) Decimals() (d int, exact bool) { return m.decimals, m.exact }

func (m *Matrix) findScale() {
	decimals, scale := 0, 1.0
	largest := make([]float64, m.cols)
	for i, value := range m.values {
		for math.RoundToEven(value*scale)/scale != value {
			decimals++
			if decimals > maxDecimals {
				return
			}
			scale *= 10
		}
		if col := m.entryCol[i]; value > largest[col] {
			largest[col] = value
		}
	}
	sum := 0.0
	for _, value := range largest {
		sum += math.RoundToEven(value * scale)
	}
	if sum < exactSumLimit {
		m.decimals, m.exact = decimals, true
	}
}

// Sum adds entries, weights or their negatives without binary rounding error,
// where the matrix is exact.
func (m *Matrix) Sum(values ...float64) float64 {
	scale, sum := math.Pow10(m.decimals), 0.0
	for _, value := range values {
		if m.exact {
			value = math.RoundToEven(value * scale)
		}
		sum += value
	}
	return sum / scale
}

// FormatValue writes a value with the fewest digits that read back to it, and
// [Missing] as "-". Only very large and very small values get an exponent.
func FormatValue(value float64) string {
	switch size := math.Abs(value); {
	case math.IsInf(value, 1):
		return "-"
	case size != 0 && (size < 1e-7 || size >= 1e18):
		return strconv.FormatFloat(value, 'e', -1, 64)
	default:
		return strconv.FormatFloat(value, 'f', -1, 64)
	}
}
