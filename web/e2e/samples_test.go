//go:build browser

package e2e

import (
	"math"
	"math/rand/v2"
	"testing"

	"dsmw/solver"
	"dsmw/solver/generate"
	"dsmw/solver/link"
)

// A sample is a matrix of a size or kind that every picture must explain.
type sample struct {
	name string
	link link.Link
}

func samples(t *testing.T) []sample {
	generated := func(family generate.Family, rows, cols, largest int) link.Link {
		return link.Link{Recipe: &generate.Recipe{Family: family, Rows: rows, Cols: cols, Seed: 2, Min: 1, Max: largest}}
	}
	return []sample{
		{"3x3", link.Link{Matrix: matrix(t, "4 4 9\n9 4 4\n4 9 5")}},
		{"worked", link.Link{Matrix: matrix(t, worked)}},
		{"jobs", link.Link{Matrix: matrix(t, jobs)}},
		{"20x10", link.Link{Matrix: matrix(t, instance(t, "paper-20x10"))}},
		{"35x25", link.Link{Matrix: matrix(t, instance(t, "paper-35x25"))}},
		{"40x12", generated(generate.Power, 40, 12, 2000)},
		{"1000x95", generated(generate.Power, 1000, 95, 20000)},
		{"5x200", generated(generate.Uniform, 5, 200, 10000)},
		{"towns-81x81", link.Link{Matrix: towns(t)}},
		{"set-cover-200x1000", link.Link{Matrix: setCover(t)}},
		{"50000x16", generated(generate.Power, 50000, 16, 20000)},
	}
}

const jobs = ",P1,P2,P3\nSort,4,9,24\nMultiply,25,6,22\nTransform,7,26,19\nCompress,28,23,3\nVerify,21,5,11\n"

// towns returns the power that each of 81 towns, with made-up names, needs to reach each other. No town serves itself.
func towns(t *testing.T) *solver.Matrix {
	var names []string
	for _, first := range []string{"Ash", "Brook", "Castle", "Elm", "Fair", "Green", "Mill", "Oak", "Whitestone"} {
		for _, last := range []string{"bridge", "by", "dale", "field", "ford", "ham", "mouth", "ton", "wick"} {
			names = append(names, first+last)
		}
	}
	places, _ := generate.Recipe{Family: generate.Radius, Rows: len(names), Cols: 1, Seed: 3}.Places()
	rows := make([][]float64, len(names))
	for row, from := range places {
		for _, to := range places {
			rows[row] = append(rows[row], math.Round(10+math.Pow(20*math.Hypot(from[0]-to[0], from[1]-to[1]), 2.5)))
		}
		rows[row][row] = solver.Missing()
	}
	m, err := solver.New(rows)
	if err == nil {
		m, err = m.WithLabels(names, names)
	}
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// setCover returns 1000 sets of costs from 1 to 100, each with about one in 50 of 200 rows.
func setCover(t *testing.T) *solver.Matrix {
	const rows, cols, oneIn = 200, 1000, 50
	random, cells := rand.New(rand.NewPCG(4, 1)), make([][]solver.Cell, rows)
	for col := range cols {
		for row := range cells {
			if random.IntN(oneIn) == 0 {
				cells[row] = append(cells[row], solver.Cell{Col: col, Value: float64(1 + col/10)})
			}
		}
	}
	m, err := solver.NewSparse(cols, cells)
	if err != nil {
		t.Fatal(err)
	}
	return m
}
