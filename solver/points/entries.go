package points

import (
	"math"
	"slices"

	"dsmw/solver"
	"dsmw/solver/message"
)

// significantDigits is how many a distance's power keeps. Rounding it keeps sums exact in most maps.
const significantDigits = 6

// Matrix returns the entries, with the points' names as labels, and the clients' demands. It takes O(entries).
// Errors are of type [message.Message].
func (m *Map) Matrix() (*solver.Matrix, error) {
	if err := m.Check(); err != nil {
		return nil, err
	}
	clients, sites := m.Clients(), m.Sites()
	rows := make([][]float64, len(clients))
	for row := range rows {
		rows[row] = make([]float64, len(sites))
	}
	for col, site := range sites {
		cost := m.CostOf(m.Points[site])
		costDecimals := decimalsOf(cost)
		for row, client := range clients {
			power := m.power(m.Points[site], m.Points[client])
			decimals := decimalsToKeep(power)
			rows[row][col] = rounded(cost+rounded(power, decimals), max(decimals, costDecimals))
		}
	}
	matrix, err := solver.New(rows)
	if err != nil {
		return nil, err
	}
	if matrix, err = matrix.WithLabels(m.names(clients), m.names(sites)); err != nil {
		return nil, err
	}
	return matrix.WithDemands(m.demands(clients))
}

// demands returns nil if no client has one.
func (m *Map) demands(clients []int) (demands []float64) {
	for row, i := range clients {
		if demand := m.Points[i].Demand; demand != nil {
			if demands == nil {
				demands = slices.Repeat([]float64{1}, len(clients))
			}
			demands[row] = *demand
		}
	}
	return demands
}

func (m *Map) names(places []int) (names []string) {
	for _, i := range places {
		names = append(names, m.Points[i].Name)
	}
	return names
}

func (m *Map) power(a, b Point) float64 {
	distance := m.Distance(a, b)
	if m.Exponent == 2 { // It is the usual one, and math.Pow is slow in wasm.
		return distance * distance
	}
	return math.Pow(distance, m.Exponent)
}

// mostDecimals is the largest power of ten that a float64 holds exactly.
const mostDecimals = 22

// decimalsToKeep never drops a digit before the point.
func decimalsToKeep(value float64) (decimals int) {
	least := math.Pow10(significantDigits - 1)
	for ; value > 0 && value < least && decimals <= mostDecimals; decimals++ {
		value *= 10
	}
	return decimals
}

func decimalsOf(value float64) (decimals int) {
	for rounded(value, decimals) != value {
		decimals++
	}
	return decimals
}

// rounded leaves a value as it is where a float64 has too few digits to round it.
func rounded(value float64, decimals int) float64 {
	const firstInexact = 1 << 53
	scale := math.Pow10(decimals)
	if decimals > mostDecimals || value*scale >= firstInexact {
		return value
	}
	return math.RoundToEven(value*scale) / scale
}

// Rule says how the entries are made.
func (m *Map) Rule() message.Message {
	if m.OnEarth {
		return message.New("where an entry is the site's opening cost plus the great-circle distance in kilometres to the power {1}, to at least six significant digits", m.Exponent)
	}
	return message.New("where an entry is the site's opening cost plus the distance to the power {1}, to at least six significant digits", m.Exponent)
}

// CostToTry returns an opening cost that makes the answer worth finding, if the map's
// matrix has the optimum 0, as every client lies on a site that is free to open. At that
// cost, a site for each client is somewhat dearer than one disc for all, so the optimum
// tends to lie between the two.
func CostToTry(matrix *solver.Matrix) (cost float64, isTrivial bool) {
	oneDisc, exists := matrix.UpperBound()
	if !exists || matrix.Value(matrix.LowerBound()) > 0 || matrix.Value(oneDisc) == 0 {
		return 0, false
	}
	cost = matrix.Value(oneDisc) / float64(matrix.Rows())
	magnitude := int(math.Floor(math.Log10(cost)))
	leading := math.Ceil(cost / math.Pow10(magnitude))
	return rounded(leading*math.Pow10(magnitude), max(0, -magnitude)), true
}
