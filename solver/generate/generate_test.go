package generate_test

import (
	"fmt"
	"hash/crc32"
	"strings"
	"testing"

	"dsmw/solver"
	"dsmw/solver/generate"
)

func ExampleRecipe_Matrix() {
	m, _ := generate.Recipe{Family: generate.Paper, Rows: 3, Cols: 4, Seed: 1, Min: 1, Max: 99}.Matrix()
	for row := range m.Rows() {
		fmt.Println(m.At(row, 0), m.At(row, 1), m.At(row, 2), m.At(row, 3))
	}
	// Output:
	// 93 73 90 88
	// 70 36 95 67
	// 8 76 45 1
}

func recipe(family generate.Family, rows, cols, low, high int) generate.Recipe {
	return generate.Recipe{Family: family, Rows: rows, Cols: cols, Seed: 7, Min: low, Max: high}
}

func draw(t *testing.T, r generate.Recipe) *solver.Matrix {
	t.Helper()
	m, err := r.Matrix()
	if err != nil {
		t.Fatalf("%+v: %v", r, err)
	}
	return m
}

// Links hold recipes, so these sums must never change.
func TestRecipesAreFrozen(t *testing.T) {
	for _, c := range []struct {
		recipe generate.Recipe
		want   uint32
	}{
		{recipe(generate.Paper, 35, 25, 0, 10000), 0xd8e176c6},
		{recipe(generate.Paper, 200, 5, 0, 10000), 0xd887d19d},
		{recipe(generate.Paper, 60, 2, 1, 99), 0x2fe8ada9},
		{recipe(generate.Uniform, 100, 25, 1, 99), 0x5844aa73},
		{recipe(generate.Radius, 100, 25, 0, 14142), 0x8dc2e6c1},
		{recipe(generate.Power, 100, 25, 5, generate.MaxValue), 0xf65442f2},
		{recipe(generate.Clustered, 15, 10, 1, 99), 0xd794fb52},
		{recipe(generate.Clustered, 100, 25, 0, generate.MaxValue), 0x0b70cf13},
		{recipe(generate.Clustered, 2, 1, 3, 5), 0x4724b912},
	} {
		m, sum := draw(t, c.recipe), crc32.NewIEEE()
		for row := range m.Rows() {
			for _, value := range m.Row(row) {
				fmt.Fprintln(sum, int(value))
				if value < float64(c.recipe.Min) || value > float64(c.recipe.Max) {
					t.Fatalf("%+v has the entry %v", c.recipe, value)
				}
			}
		}
		if sum.Sum32() != c.want {
			t.Errorf("%+v: checksum %#x, want %#x", c.recipe, sum.Sum32(), c.want)
		}
	}
}

func TestInThePapersFamilyNoRowIsAtLeastAnother(t *testing.T) {
	for _, r := range []generate.Recipe{
		recipe(generate.Paper, 20, 5, 0, 10000),
		recipe(generate.Paper, 1000, 5, 0, 10000),
		recipe(generate.Paper, 1, 1, 3, 3),
		recipe(generate.Paper, 99, 2, 1, 99), // the most that fit
		recipe(generate.Paper, 20, 6, 0, 1),  // Sperner's bound
	} {
		m := draw(t, r)
		if m.Rows() != r.Rows {
			t.Fatalf("%+v: %d rows", r, m.Rows())
		}
		for a := range m.Rows() {
			for b := range m.Rows() {
				smallerSomewhere := a == b
				for col, value := range m.Row(a) {
					smallerSomewhere = smallerSomewhere || value < m.At(b, col)
				}
				if !smallerSomewhere {
					t.Fatalf("%+v: row %d is at least row %d", r, a, b)
				}
			}
		}
	}
}

func TestAnImpossibleRecipeIsRefusedWithTheCause(t *testing.T) {
	for want, r := range map[string]generate.Recipe{
		"rows to 1, not 2":    recipe(generate.Paper, 2, 1, 0, 10000),
		"rows to 99, not 100": recipe(generate.Paper, 100, 2, 1, 99),
		"rows to 20, not 21":  recipe(generate.Paper, 21, 6, 0, 1),
		"no family":           recipe("normal", 2, 2, 0, 9),
		"number of rows":      recipe(generate.Uniform, 0, 2, 0, 9),
		"number of columns":   recipe(generate.Uniform, 2, -1, 0, 9),
		"past the limit":      recipe(generate.Uniform, 50000, 50000, 0, 9),
		"above the largest":   recipe(generate.Uniform, 2, 2, 9, 1),
		"between 0 and":       recipe(generate.Uniform, 2, 2, -1, 1),
	} {
		if _, err := r.Matrix(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want %q", r, err, want)
		}
	}
}
