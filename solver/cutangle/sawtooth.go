package cutangle

import (
	"dsmw/solver"
	"dsmw/solver/message"
)

// Supports returns the matrix l after the first steps of a run, a row to a step,
// for [Reduce]. The steps must include the vertices.
func Supports(steps []Step, shift float64) (*solver.Matrix, error) {
	l := make([][]float64, len(steps))
	for row, step := range steps {
		if step.Value+shift <= 0 {
			return nil, message.New("the shifted function is not positive at {1}, so that point gives no row", pointText(step.X))
		}
		l[row] = make([]float64, len(step.X))
		for i, coordinate := range step.X {
			if coordinate > 0 {
				l[row][i] = (step.Value + shift) / coordinate
			}
		}
	}
	return solver.New(l)
}

// Below returns h(x) − shift after the given steps: the saw-tooth, in the units of
// the function. It lies under the function as far as the run's assumption holds.
// It exists for the page; other programs rarely need it.
func Below(steps []Step, shift float64, x []float64) float64 {
	h := 0.0
	for i := range steps {
		if top := steps[i].Value + shift; top > h {
			h = max(h, support(steps[i].X, top, x))
		}
	}
	return h - shift
}

// support returns the support function of an IPH function that has a value at peak:
//
//	value × min over i with peak[i] > 0 of x[i]/peak[i]
//
// That is the least that the function can be at x, and one tooth of the saw-tooth.
// On the simplex the minimum is never above 1.
func support(peak []float64, value float64, x []float64) float64 {
	ratio := 1.0
	for i, p := range peak {
		if x[i] < ratio*p {
			ratio = x[i] / p
		}
	}
	return ratio * value
}
