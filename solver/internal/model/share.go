package model

import (
	"math"
	"math/bits"
	"slices"

	"dsmw/solver"
	"dsmw/solver/message"
)

// mostUnits bounds the total demand, so that no sum overflows even if every row is pinned.
const mostUnits = 1e14

// share works out Demands and Spare for a percentage, or for every row if that is 0.
func (m *Model) share(own *solver.Matrix, wishes solver.Wishes, percent float64) error {
	if percent == 0 {
		m.Spare = -int64(len(m.Stranded))
		return nil
	}
	demands, total := Units(own)
	if total == 0 {
		return message.New("the demands add up to 0, so no share of them can be covered")
	}
	m.Spare = total - shareOf(total, percent)
	mustCover := m.Spare + 1
	for row, demand := range demands {
		demands[row] = min(demand, mustCover)
	}
	for _, pin := range wishes.Pinned {
		demands[pin.Row] = mustCover
	}
	demands = append(demands, slices.Repeat([]int64{mustCover}, m.Matrix.Rows()-own.Rows())...)
	for _, row := range m.Stranded {
		m.Spare -= demands[row]
		demands[row] = 0
	}
	m.setDemands(demands)
	return nil
}

// setDemands leaves them out if no row can be skipped after all.
func (m *Model) setDemands(demands []int64) {
	if m.Spare >= slices.Min(demands) {
		m.Demands = demands
	} else {
		m.Spare = min(m.Spare, 0)
	}
}

// Units returns a matrix's demands as whole numbers of a power of ten, and their sum. They are exact
// if that sum has at most 14 digits. Otherwise they are rounded, but none from above 0 to 0.
func Units(m *solver.Matrix) (demands []int64, total int64) {
	values := m.Demands()
	if values == nil {
		return slices.Repeat([]int64{1}, m.Rows()), int64(m.Rows())
	}
	sum := 0.0
	for _, value := range values {
		sum += value
	}
	const mostDecimals = 300
	decimals := 0
	isInexact := func(value float64) bool {
		return math.RoundToEven(value*math.Pow10(decimals))/math.Pow10(decimals) != value
	}
	for sum*math.Pow10(decimals) >= mostUnits {
		decimals--
	}
	for decimals < mostDecimals && sum*math.Pow10(decimals+1) < mostUnits && slices.ContainsFunc(values, isInexact) {
		decimals++
	}
	for _, value := range values {
		units := int64(math.RoundToEven(value * math.Pow10(decimals)))
		if value > 0 {
			units = max(units, 1)
		}
		demands = append(demands, units)
		total += units
	}
	return demands, total
}

// shareOf returns the least whole number that is a percentage of the total, with no rounding error.
func shareOf(total int64, percent float64) int64 {
	scale := math.Pow10(solver.CoverDecimals)
	high, low := bits.Mul64(uint64(total), uint64(math.RoundToEven(percent*scale)))
	quotient, remainder := bits.Div64(high, low, uint64(100*scale))
	return int64(quotient + min(remainder, 1))
}

// Percent returns a part of a total, rounded down to [solver.CoverDecimals]. All of nothing is 100.
func Percent(part, total int64) float64 {
	if part == total {
		return 100
	}
	scale := math.Pow10(solver.CoverDecimals)
	high, low := bits.Mul64(uint64(part), uint64(100*scale))
	quotient, _ := bits.Div64(high, low, uint64(total))
	return float64(quotient) / scale
}
