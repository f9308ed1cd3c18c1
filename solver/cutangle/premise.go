package cutangle

import (
	"math"
	"slices"

	"dsmw/solver/message"
)

// slack is the relative error in a function's values that is put down to rounding.
const slack = 1e-12

// A premise is what the lower bound rests on: that the function is IPH, or has a
// Lipschitz constant. It holds each evaluation against all earlier ones.
type premise struct {
	lipschitz float64 // 0 for IPH
	estimated bool
	seen      boxTree // each point with its value as a last coordinate
	refuted   bool
	basis     message.Message
}

func newPremise(lipschitz float64, estimated bool) *premise {
	p := &premise{lipschitz: lipschitz, estimated: estimated}
	switch {
	case estimated:
		p.basis = message.New("The lower bound rests on an estimate of the Lipschitz constant, {1}, from samples. It is false if the function is steeper somewhere.", lipschitz)
	case lipschitz > 0:
		p.basis = message.New("The lower bound rests on the given Lipschitz constant, {1}.", lipschitz)
	default:
		p.basis = message.New("The lower bound rests on the claim that the function is IPH.")
	}
	return p
}

// shift returns a constant that lifts the function to 2Λ or more everywhere, which
// makes it IPH. The constant Λ limits how far it can fall from the vertices.
func (p *premise) shift(atVertices []float64) float64 {
	if p.lipschitz == 0 {
		return 0
	}
	dim, top := float64(len(atVertices)), slices.Max(atVertices)
	// A nearly flat function must not drown in the rounding of its own values.
	span := max(2*p.lipschitz, 4*slack*math.Abs(top), 1/maxValue)
	return span - max(top-span, sum(atVertices)/dim-span*(1-1/dim))
}

// check takes in an evaluation, and gives up the premise if it cannot be squared
// with an earlier one.
func (p *premise) check(x []float64, value float64) {
	if p.refuted {
		return
	}
	point := append(slices.Clip(x), value)
	if len(p.seen) > 0 {
		if other := p.conflict(0, point); other != nil {
			p.refute(other, point)
			return
		}
	}
	p.seen.add(point, len(x))
}

// conflict returns a point under a node of the tree that is at odds with point, or nil.
func (p *premise) conflict(at int32, point []float64) []float64 {
	node := &p.seen[at]
	if p.allows(node.low, node.high, point) {
		return nil
	}
	if !p.allows(node.point, node.point, point) {
		return node.point
	}
	for _, child := range node.children {
		if child != 0 {
			if other := p.conflict(child, point); other != nil {
				return other
			}
		}
	}
	return nil
}

// allows reports whether point agrees with everything in a box. For a box that is
// one point, false means that the two disagree.
func (p *premise) allows(low, high, point []float64) bool {
	dim := len(point) - 1
	x, value := point[:dim], point[dim]
	noise := slack * (math.Abs(value) + p.lipschitz)
	if p.lipschitz == 0 { // neither lies under the other's tooth
		return tooth(low[:dim], high[dim], x) <= value+noise && tooth(x, value, high) <= low[dim]+noise
	}
	rise := p.lipschitz*distance(low, high, x) + noise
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

func (p *premise) refute(a, b []float64) {
	dim := len(a) - 1
	from, to := pointText(a[:dim]), pointText(b[:dim])
	slope := rounded(math.Abs(a[dim]-b[dim])/distance(a, a, b[:dim]), 6)
	p.refuted, p.seen = true, nil
	switch {
	case p.estimated:
		p.basis = message.New("There is no lower bound, and earlier ones are void: the slope from {1} to {2} is {3}, which contradicts the estimated Lipschitz constant, {4}.", from, to, slope, p.lipschitz)
	case p.lipschitz > 0:
		p.basis = message.New("There is no lower bound, and earlier ones are void: the slope from {1} to {2} is {3}, which contradicts the given Lipschitz constant, {4}.", from, to, slope, p.lipschitz)
	default:
		p.basis = message.New("There is no lower bound, and earlier ones are void: the values at {1} and {2} contradict the claim that the function is IPH.", from, to)
	}
}
