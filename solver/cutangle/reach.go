package cutangle

import "slices"

// The package works on y = x/h(x), where the subproblem is to maximise Σy.
//
// A reach is a row of l turned over: 1/l[i], or absent where l[i] is 0. It cuts off
// every y that is larger in all coordinates. The first n reaches hold y[i] ≤ d[i].
type reach []float64

// absent is under every coordinate, so no y escapes a reach through it.
const absent = -1

func reachOf(x []float64, value float64) reach {
	r := make(reach, len(x))
	for i := range x {
		r[i] = absent
		if x[i] > 0 {
			r[i] = x[i] / value
		}
	}
	return r
}

func (r reach) cuts(y []float64) bool {
	for i, limit := range r {
		if y[i] <= limit {
			return false
		}
	}
	return true
}

func sum(y []float64) (total float64) {
	for _, value := range y {
		total += value
	}
	return total
}

// onSimplex returns y/Σy.
func onSimplex(y []float64) []float64 {
	x, total := slices.Clone(y), sum(y)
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
