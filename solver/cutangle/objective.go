package cutangle

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"dsmw/solver/message"
)

const (
	// maxValue limits a function's values, so that l and u stay within a matrix's limits.
	maxValue = 1e50
	// messageDigits is how many significant digits a message gives of a point or a slope.
	messageDigits = 6
)

// An objective is the function to be minimised.
type objective func(x []float64) float64

// at evaluates the function on a copy of x, and refuses a value that is of no use.
func (f objective) at(x []float64) (float64, error) {
	switch value := f(slices.Clone(x)); {
	case math.IsNaN(value):
		return 0, f.noValue(x)
	case math.IsInf(value, 0):
		return 0, message.New("the function is infinite at {1}", pointText(x))
	case math.Abs(value) > maxValue:
		return 0, message.New("the function is {1} at {2}, past the limit of {3}", value, pointText(x), maxValue)
	default:
		return value, nil
	}
}

// noValue words a NaN at x. The usual cause is 0·log 0 on a face, where the
// function has a limit, so it gives the cure if there is a value just inside.
func (f objective) noValue(x []float64) message.Message {
	const inward = 1e-9 // as in the cure that the message gives
	inside := make([]float64, len(x))
	for i := range x {
		inside[i] = max(x[i], inward)
	}
	if !math.IsNaN(f(onSimplex(inside))) {
		for i := range x {
			onFace := slices.Clone(inside)
			onFace[i] = x[i]
			if x[i] == 0 && math.IsNaN(f(onSimplex(onFace))) {
				return message.New("the function has no value (NaN) at {1}, where {2} is 0; for a term such as {2}*log({2}), write {2}*log(max({2}, 1e-9))",
					pointText(x), "x"+strconv.Itoa(i+1))
			}
		}
	}
	return message.New("the function has no value (NaN) at {1}", pointText(x))
}

func pointText(x []float64) string {
	parts := make([]string, len(x))
	for i, value := range x {
		parts[i] = strconv.FormatFloat(value, 'g', messageDigits, 64)
	}
	return "(" + strings.Join(parts, ", ") + ")"
}
