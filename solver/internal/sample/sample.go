// Package sample supplies the solver's tests with matrices and with answers
// that owe nothing to the solvers.
package sample

import (
	"cmp"
	"embed"
	"math/bits"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"pgregory.net/rapid"

	"dsmw/solver"
)

// A Known instance has its weights from other programs: a literal Algorithm A, and HiGHS.
type Known struct {
	Name           string
	Paper, Optimum float64
}

// Instances lists the known instances.
var Instances = []Known{
	{"paper-20x10", 7474, 7474},
	{"paper-35x25", 6391, 6391},
	{"power-100x25", 3739, 3439},
	{"uniform-100x25", 9493, 9493},
	{"radius-100x25", 7614, 7614},
	{"uniform-1000x5", 9945, 9945},
	{"power-200x50", 2941, 2705},
	{"uniform-100x100", 5178, 4920},
	{"radius-200x50", 7032, 7032},
}

//go:embed testdata/*.csv
var files embed.FS

// Matrix reads the instance.
func (k Known) Matrix() *solver.Matrix {
	text := must(files.ReadFile("testdata/" + k.Name + ".csv"))
	return Parse(strings.NewReplacer(",", " ", "\n", "/").Replace(strings.TrimSpace(string(text))))
}

// Worked returns the matrix of the worked trace, whose optimum is 18.
func Worked() *solver.Matrix {
	return Parse("9 35 12 13 / 26 1 17 36 / 21 29 11 39 / 4 27 34 38 / 33 20 10 28 / 5 16 24 2")
}

// Parse reads a matrix such as "1 2 / inf 4", and panics on a fault.
func Parse(text string) *solver.Matrix {
	var rows [][]float64
	for line := range strings.SplitSeq(text, "/") {
		var row []float64
		for _, cell := range strings.Fields(line) {
			row = append(row, must(strconv.ParseFloat(cell, 64)))
		}
		rows = append(rows, row)
	}
	return must(solver.New(rows))
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// Draw returns a matrix that may have ties, zeros, decimals, huge or inexact
// values, missing entries, one row or one column.
func Draw(t *rapid.T, maxRows, maxCols int) *solver.Matrix {
	// The library favours small numbers, which would make most matrices trivial.
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	rows, cols := 1+random.IntN(maxRows), 1+random.IntN(maxCols)
	top := []int{2, 5, 30, 10000}[random.IntN(4)]
	value := []func(float64) float64{
		func(v float64) float64 { return v },
		func(v float64) float64 { return v + 1 },
		func(v float64) float64 { return v / 100 },
		func(v float64) float64 { return v * 250 },
		func(v float64) float64 { return v + 1e13 },
		func(v float64) float64 { return (v + 1) / 7 },
		func(v float64) float64 { return v * v * v * v * v * 1e-40 },
	}[random.IntN(7)]
	return fill(t, random, rows, cols, func() float64 { return value(float64(random.IntN(top))) })
}

// fill draws the entries of a matrix, and may leave some out.
func fill(t *rapid.T, random *rand.Rand, rows, cols int, draw func() float64) *solver.Matrix {
	missing := []float64{0, 0, 0.2, 0.7}[random.IntN(4)]
	entries := make([][]float64, rows)
	for row := range entries {
		kept := random.IntN(cols)
		for col := range cols {
			entry := draw()
			if col != kept && random.Float64() < missing {
				entry = solver.Missing()
			}
			entries[row] = append(entries[row], entry)
		}
	}
	m := must(solver.New(entries))
	t.Log(entries)
	return m
}

// Optimum tries every set of rows: the lightest cover of a set is some pick for
// its first row, and the lightest cover of what that leaves. It takes O(2^p·n).
func Optimum(m *solver.Matrix) float64 {
	return lightest(m, 0, func(value, rest float64) float64 { return m.Sum(value, rest) }, cmp.Compare)
}

// lightest is [Optimum] in any kind of number.
func lightest[W any](m *solver.Matrix, zero W, add func(value float64, rest W) W, compare func(a, b W) int) W {
	covers := make([][]int, m.Rows())
	for row := range covers {
		covers[row] = make([]int, m.Cols())
		for col, level := range m.Row(row) {
			for other := range m.Rows() {
				if m.At(other, col) <= level {
					covers[row][col] |= 1 << other
				}
			}
		}
	}
	solved := map[int]W{0: zero}
	var solve func(open int) W
	solve = func(open int) W {
		if weight, known := solved[open]; known {
			return weight
		}
		first := bits.TrailingZeros(uint(open))
		var weights []W
		for row := range m.Rows() {
			for col, level := range m.Row(row) {
				if open>>row&1 == 1 && covers[row][col]>>first&1 == 1 {
					weights = append(weights, add(level, solve(open&^covers[row][col])))
				}
			}
		}
		solved[open] = slices.MinFunc(weights, compare)
		return solved[open]
	}
	return solve(1<<m.Rows() - 1)
}

// SameWeight compares two weights: exactly, or to the tolerance if m is inexact.
func SameWeight(m *solver.Matrix, a, b float64) bool {
	if _, exact := m.Decimals(); exact {
		return a == b
	}
	return max(a, b) <= min(a, b)*(1+solver.Tolerance)
}

// Entries lists those that are not missing.
func Entries(m *solver.Matrix) (entries []solver.Entry) {
	for row := range m.Rows() {
		for col := range m.Row(row) {
			entries = append(entries, solver.Entry{Row: row, Col: col})
		}
	}
	return entries
}
