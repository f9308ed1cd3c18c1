package cutangle

import (
	"math"
	"slices"

	"dsmw/solver/internal/units"
	"dsmw/solver/message"
)

const (
	// valueNoise is the relative error in a function's values that is put down to rounding.
	valueNoise = 1e-12
	// minSpan is the least that the shift takes 2Λ to be, relative to the values. A
	// nearly flat function must not drown in the rounding of its own values.
	minSpan = 4 * valueNoise
)

// An assumption is what the lower bound rests on: that the function is IPH, or has a
// Lipschitz constant. It holds each evaluation against all earlier ones.
type assumption struct {
	lipschitz float64 // 0 for IPH
	estimated bool
	seen      kdTree // each point with its value as a last coordinate
	refuted   bool
	basis     message.Message
}

func newAssumption(lipschitz float64, estimated bool) *assumption {
	a := &assumption{lipschitz: lipschitz, estimated: estimated}
	switch {
	case estimated:
		a.basis = message.New("The lower bound rests on an estimate of the Lipschitz constant, {1}, from samples. It is false if the function is steeper somewhere.", lipschitz)
	case lipschitz > 0:
		a.basis = message.New("The lower bound rests on the given Lipschitz constant, {1}.", lipschitz)
	default:
		a.basis = message.New("The lower bound rests on the claim that the function is IPH.")
	}
	return a
}

// shift returns a constant that lifts the function to 2Λ or more everywhere, which
// makes it IPH. That is 2Λ less a lower bound on f, and the vertices give two of those.
// In the 1-norm a point lies within 2 of each vertex, and on average 2(1 − 1/n) from
// them, so f is at least
//
//	max f(vertex) − 2Λ   and   mean f(vertex) − 2Λ(1 − 1/n)
func (a *assumption) shift(atVertices []float64) float64 {
	if a.lipschitz == 0 {
		return 0
	}
	dim := float64(len(atVertices))
	top := slices.Max(atVertices)
	mean := sum(atVertices) / dim
	span := max(2*a.lipschitz, minSpan*math.Abs(top), 1/maxValue)
	lowerBound := max(top-span, mean-span*(1-1/dim))
	return span - lowerBound
}

// check takes in an evaluation, and gives up the assumption if it cannot be squared
// with an earlier one. The tree lets it pass whole boxes of those at once.
func (a *assumption) check(x []float64, value float64) {
	if a.refuted {
		return
	}
	point := append(slices.Clip(x), value)
	if len(a.seen) > 0 {
		if other := a.conflict(0, point); other != nil {
			a.refute(other, point)
			return
		}
	}
	a.seen.add(point, len(x))
}

// conflict returns a point under a node of the tree that is at odds with point, or nil.
func (a *assumption) conflict(at int32, point []float64) []float64 {
	node := &a.seen[at]
	if a.allows(node.low, node.high, point) {
		return nil
	}
	if !a.allows(node.point, node.point, point) {
		return node.point
	}
	for _, child := range node.children {
		if child != 0 {
			if other := a.conflict(child, point); other != nil {
				return other
			}
		}
	}
	return nil
}

// allows reports whether point agrees with everything in a box. For a box that is
// one point, false means that the two disagree: the slope between them is above Λ, or
// for an IPH function, one lies under the other's support function.
func (a *assumption) allows(low, high, point []float64) bool {
	dim := len(point) - 1
	x, value := point[:dim], point[dim]
	noise := valueNoise * (math.Abs(value) + a.lipschitz)
	if a.lipschitz == 0 {
		return support(low[:dim], high[dim], x) <= value+noise &&
			support(x, value, high) <= low[dim]+noise
	}
	rise := a.lipschitz*distance(low, high, x) + noise
	return high[dim]-value <= rise && value-low[dim] <= rise
}

// distance returns how far x is from a box, in the 1-norm.
func distance(low, high, x []float64) (total float64) {
	for i, value := range x {
		if value < low[i] {
			total += low[i] - value
		} else if value > high[i] {
			total += value - high[i]
		}
	}
	return total
}

// refute gives up the assumption, and says which two evaluations contradict it.
func (a *assumption) refute(first, second []float64) {
	a.refuted = true
	a.seen = nil

	dim := len(first) - 1
	from, to := pointText(first[:dim]), pointText(second[:dim])
	rise := math.Abs(first[dim] - second[dim])
	slope := units.Significant(rise/distance(first, first, second[:dim]), messageDigits)
	switch {
	case a.estimated:
		a.basis = message.New("There is no lower bound, and earlier ones are void: the slope from {1} to {2} is {3}, which contradicts the estimated Lipschitz constant, {4}.", from, to, slope, a.lipschitz)
	case a.lipschitz > 0:
		a.basis = message.New("There is no lower bound, and earlier ones are void: the slope from {1} to {2} is {3}, which contradicts the given Lipschitz constant, {4}.", from, to, slope, a.lipschitz)
	default:
		a.basis = message.New("There is no lower bound, and earlier ones are void: the values at {1} and {2} contradict the claim that the function is IPH.", from, to)
	}
}
