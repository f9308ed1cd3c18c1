package cutangle

import "slices"

// epsilon is the spacing of float64 at 1. One rounding errs by at most half of it.
const epsilon = 0x1p-52

func sum(y []float64) (total float64) {
	for _, value := range y {
		total += value
	}
	return total
}

// onSimplex returns y/Σy.
func onSimplex(y []float64) []float64 {
	x := slices.Clone(y)
	total := sum(y)
	for i := range x {
		x[i] /= total
	}
	return x
}

func vertex(dim, i int) []float64 {
	x := make([]float64, dim)
	x[i] = 1
	return x
}
