package cutangle

// A cut is a row of l, a support vector, in the coordinates y = x/h(x). In those the
// subproblem is to maximise Σy, which is 1/h(x), over the y that no cut cuts off.
//
// It holds 1/l[i], or absent where l[i] is 0, and cuts off every y that is larger in
// all coordinates. The first n cuts, from the vertices, say that y[i] ≤ d[i].
type cut []float64

// absent is under every coordinate, so no y escapes a cut through it.
const absent = -1

// cutAt returns the cut of an IPH function that has a positive value at x.
func cutAt(x []float64, value float64) cut {
	c := make(cut, len(x))
	for i := range x {
		c[i] = absent
		if x[i] > 0 {
			c[i] = x[i] / value
		}
	}
	return c
}

func (c cut) cutsOff(y []float64) bool {
	for i, limit := range c {
		if y[i] <= limit {
			return false
		}
	}
	return true
}
