package minimize

import (
	"cmp"
	"math"

	"dsmw/solver"
	"dsmw/solver/formula"
)

// A surface is a function of two or three variables, sampled for drawing. Each line runs from
// x1 = 1 to x2 = 1, and x3 rises from line to line. Where the function is not finite, the sample is NaN.
type surface struct {
	lines     [][]float64
	low, high float64
}

// sample returns nil if there is nothing to draw.
func sample(f *formula.Formula, dim int) *surface {
	const curvePoints, triangleLines = 400, 110
	s := &surface{low: math.Inf(1), high: math.Inf(-1)}
	switch dim {
	case 2:
		s.addLine(f, dim, curvePoints, 0)
	case 3:
		for i := range triangleLines {
			s.addLine(f, dim, triangleLines-i, (float64(i)+0.5)/triangleLines)
		}
	}
	if s.low > s.high {
		return nil
	}
	return s
}

func (s *surface) addLine(f *formula.Formula, dim, points int, third float64) {
	line := make([]float64, points)
	for k := range line {
		second := (1 - third) * float64(k) / float64(max(points-1, 1))
		value := f.Eval([]float64{max(0, 1-third-second), second, third}[:dim])
		line[k] = math.NaN()
		if math.Abs(value) <= solver.MaxValue {
			line[k] = value
			s.low, s.high = min(s.low, value), max(s.high, value)
		}
	}
	s.lines = append(s.lines, line)
}

// band returns which of so many bands a sample lies in. They are finer near the minimum.
func (s *surface) band(value float64, bands int) int {
	share := (value - s.low) / cmp.Or(s.high-s.low, 1)
	if math.IsNaN(share) {
		return bands - 1
	}
	return min(int(float64(bands)*math.Sqrt(share)), bands-1)
}
