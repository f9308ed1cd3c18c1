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
		for i, share := range step.X {
			if share > 0 {
				l[row][i] = (step.Value + shift) / share
			}
		}
	}
	return solver.New(l)
}

// Below returns h(x) − shift after the given steps: the saw-tooth, in the units of
// the function. It lies under the function as far as the run's premise holds.
func Below(steps []Step, shift float64, x []float64) float64 {
	h := 0.0
	for i := range steps {
		if top := steps[i].Value + shift; top > h {
			h = max(h, tooth(steps[i].X, top, x))
		}
	}
	return h - shift
}

// tooth returns the least that an IPH function can be at x, given its value at peak.
func tooth(peak []float64, value float64, x []float64) float64 {
	share := 1.0
	for i, p := range peak {
		if x[i] < share*p {
			share = x[i] / p
		}
	}
	return share * value
}
