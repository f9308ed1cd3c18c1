package sample

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strconv"

	"pgregory.net/rapid"

	"dsmw/solver"
)

// A Reading gives a float64 its meaning as a rational number.
type Reading func(float64) *big.Rat

// Decimal reads a value as it is typed and printed.
func Decimal(value float64) *big.Rat {
	number, _ := new(big.Rat).SetString(strconv.FormatFloat(value, 'e', -1, 64))
	return number
}

// Binary reads a value as it is stored.
func Binary(value float64) *big.Rat { return new(big.Rat).SetFloat64(value) }

// Readings returns those under which a claim about m must be true. Exact sums are
// sums of decimals. Other claims hold either way, except that a subnormal number
// can be far from the decimal that prints it.
func Readings(m *solver.Matrix) []Reading {
	if _, exact := m.Decimals(); exact {
		return []Reading{Decimal}
	}
	const leastNormal = 0x1p-1022
	if slices.ContainsFunc(Entries(m), func(e solver.Entry) bool { return m.Value(e) > 0 && m.Value(e) < leastNormal }) {
		return []Reading{Binary}
	}
	return []Reading{Binary, Decimal}
}

// Weight adds up picks without rounding.
func (read Reading) Weight(m *solver.Matrix, picks solver.Cover) *big.Rat {
	sum := new(big.Rat)
	for _, pick := range picks {
		sum.Add(sum, read(m.Value(pick)))
	}
	return sum
}

// Optimum is [Optimum] without rounding.
func (read Reading) Optimum(m *solver.Matrix) *big.Rat {
	// Over a common denominator the sums need no reducing, which would take most of the time.
	denominator := big.NewInt(1)
	for _, e := range Entries(m) {
		factor := new(big.Rat).SetFrac(denominator, read(m.Value(e)).Denom()).Denom()
		denominator.Mul(denominator, factor)
	}
	numerators := map[float64]*big.Int{}
	for _, e := range Entries(m) {
		numerators[m.Value(e)] = new(big.Rat).Mul(read(m.Value(e)), new(big.Rat).SetInt(denominator)).Num()
	}
	add := func(value float64, rest *big.Int) *big.Int { return new(big.Int).Add(numerators[value], rest) }
	return new(big.Rat).SetFrac(lightest(m, new(big.Int), add, (*big.Int).Cmp), denominator)
}

// Within reports whether two numbers differ by at most a share of the smaller.
func Within(a, b *big.Rat, tolerance float64) bool {
	if a.Cmp(b) > 0 {
		a, b = b, a
	}
	allowed := new(big.Rat).Mul(a, Decimal(tolerance))
	return new(big.Rat).Sub(b, a).Cmp(allowed) <= 0
}

// DrawSpread returns a matrix whose entries span many orders of magnitude, from
// subnormal numbers to [solver.MaxValue], or differ by about [solver.Tolerance].
func DrawSpread(t *rapid.T, maxRows, maxCols int) *solver.Matrix {
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 1))
	digitTimes := func(low, high int) float64 {
		text := strconv.Itoa(1+random.IntN(9)) + "e" + strconv.Itoa(low+random.IntN(high-low+1))
		return must(strconv.ParseFloat(text, 64))
	}
	scale := digitTimes(-300, 97)
	entry := []func() float64{
		func() float64 { return digitTimes(-12, 9) },
		func() float64 { return digitTimes(-323, 99) },
		func() float64 { return digitTimes(-323, -305) },
		func() float64 { return scale * math.Pow(10, -20*random.Float64()) },
		func() float64 { return scale * float64(1+random.IntN(4)) * (1 + 2*solver.Tolerance*random.Float64()) },
		func() float64 { return float64(1+random.IntN(4)) - digitTimes(-12, -6) },
		func() float64 { return []float64{0, 1e-25, 0.1, 0.7, 1, 1e20}[random.IntN(6)] },
		func() float64 { return []float64{float64(random.IntN(30)), 1e30}[random.IntN(5)/4] },
	}[random.IntN(8)]
	return fill(t, random, 1+random.IntN(maxRows), 1+random.IntN(maxCols), entry)
}
