package structured

import (
	"math/rand/v2"

	"dsmw/solver"
)

// triangleRows are the edges of separate triangles, whose corners are the columns. Each
// triangle costs 2, where the linear relaxation gives 1.5.
func triangleRows(count int) (s sketch) {
	for first := 0; first < 3*count; first += 3 {
		s = append(s, alike(1, first, first+1), alike(1, first+1, first+2), alike(1, first, first+2))
	}
	return s
}

func triangles(_ *rand.Rand, count int) *solver.Matrix { return triangleRows(count).matrix() }

// chain joins each triangle to the next by one row.
func chain(random *rand.Rand, count int) *solver.Matrix {
	s := triangleRows(count)
	for first := 3; first < 3*count; first += 3 {
		s = append(s, alike(1, first-1-random.IntN(3), first+random.IntN(3)))
	}
	return s.matrix()
}

// hub links the triangles by one dear column, so they fall apart only once that is settled.
func hub(random *rand.Rand, count int) *solver.Matrix {
	s := triangleRows(count)
	cell := solver.Cell{Col: 3 * count, Value: float64(count + random.IntN(count))}
	for row := 0; row < len(s); row += 3 {
		s[row] = append(s[row], cell)
	}
	return s.matrix()
}

func denseRows(random *rand.Rand, rows, firstCol, cols, most int) sketch {
	s := make(sketch, rows)
	for row := range s {
		for col := range cols {
			s[row] = append(s[row], solver.Cell{Col: firstCol + col, Value: upTo(random, most)})
		}
	}
	return s
}

func blocks(random *rand.Rand, count int) *solver.Matrix {
	const rows, cols = 15, 10
	var s sketch
	for block := range count {
		s = append(s, denseRows(random, rows, block*cols, cols, 1000)...)
	}
	return s.matrix()
}

// steinerBlocks repeats the twelve lines of the plane with nine points, each time at another price.
func steinerBlocks(random *rand.Rand, count int) *solver.Matrix {
	const points = 9
	var s sketch
	for first := 0; first < points*count; first += points {
		price := upTo(random, 3)
		for a := range points {
			for b := a + 1; b < points; b++ {
				if c := (6-a%3-b%3)%3 + (6-a/3-b/3)%3*3; c > b {
					s = append(s, alike(price, first+a, first+b, first+c))
				}
			}
		}
	}
	return s.matrix()
}

// copies repeats each column of a random matrix.
func copies(random *rand.Rand, count int) *solver.Matrix {
	const rows, cols = 100, 30
	s := denseRows(random, rows, 0, cols, 10000)
	for row := range s {
		for col := cols; col < cols*count; col++ {
			s[row] = append(s[row], solver.Cell{Col: col, Value: s[row][col%cols].Value})
		}
	}
	return s.matrix()
}
