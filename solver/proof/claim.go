package proof

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"dsmw/solver"
	"dsmw/solver/internal/model"
	"dsmw/solver/message"
)

const (
	// maxShift is enough to make a large whole number of the smallest float64.
	maxShift = 1200
	// treeTolerance is the part of the tolerance that the tree may use. The rest is
	// far more than the rounding of the weight and of the cutoff can take.
	treeTolerance = 0.9 * solver.Tolerance
	// tooHeavy stands for every value that is past maxWeight.
	tooHeavy = 2 * maxWeight
	// epsilon is the most, relatively, that each addition can put between two sums of
	// the same values in different orders.
	epsilon = 0x1p-52
)

// checkUnit leaves a proof no choice but the shift. That can do no harm, as
// entries are only ever rounded down, and the cutoff up.
func (p *Proof) checkUnit(m *solver.Matrix) error {
	if decimals, exact := m.Decimals(); p.Decimals != decimals || p.Rounded == exact {
		return message.New("the proof's unit does not fit the matrix: its “decimals” or “rounded” is wrong")
	}
	minShift := 0 // an exact proof may not drop any digit
	if p.Rounded {
		minShift = -maxShift
	}
	if p.Shift < minShift || p.Shift > maxShift {
		return unitOutOfRange()
	}
	return nil
}

func unitOutOfRange() error { return message.New("the proof's unit is out of range") }

// units converts a value, rounding down, or returns more than maxWeight. Unless
// the proof is rounded it works on the value's decimal digits.
func (p *Proof) units(value float64) int64 {
	if p.Rounded {
		return int64(min(math.Ldexp(value, p.Shift), tooHeavy))
	}
	whole, fraction, _ := strings.Cut(strconv.FormatFloat(value, 'f', -1, 64), ".")
	fraction += strings.Repeat("0", p.Decimals)
	n, err := strconv.ParseInt(whole+fraction[:p.Decimals], 10, 64)
	if err != nil || n > maxWeight>>p.Shift {
		return tooHeavy
	}
	return n << p.Shift
}

// checkPicks returns the picks' values, if they are a cover in the paper's model:
// they cover every row, or keep the limits, and no two share a row or a column. It takes O(entries).
func (p *Proof) checkPicks(of *model.Model) (values []float64, err error) {
	m := of.Matrix
	if of.MaxPicks > 0 && len(p.Picks) > of.MaxPicks {
		return nil, message.New("the proof has {1} picks, but its limit is {2}", len(p.Picks), of.MaxPicks)
	}
	const noPick = -1 // under every entry
	heights := slices.Repeat([]float64{noPick}, m.Cols())
	rowTaken := make([]bool, m.Rows())
	for _, pick := range p.Picks {
		e := solver.Entry{Row: pick.Row - 1, Col: pick.Col - 1}
		if !of.Has(e) {
			return nil, message.New("the proof picks row {1}, column {2}, where the matrix has no entry", pick.Row, pick.Col)
		}
		if rowTaken[e.Row] || heights[e.Col] != noPick {
			return nil, message.New("the proof has a second pick in row {1} or in column {2}", pick.Row, pick.Col)
		}
		rowTaken[e.Row] = true
		heights[e.Col] = m.Value(e)
		values = append(values, m.Value(e))
	}
	spare := of.Spare
	for row := range m.Rows() {
		covered := false
		for col, value := range m.Row(row) {
			covered = covered || value <= heights[col]
		}
		if !covered {
			spare -= of.Demand(row)
		}
		if spare < 0 {
			return nil, message.New("the proof's picks leave row {1} uncovered", row+1)
		}
	}
	return values, nil
}

// checkWeight holds the weight against the picks' values. It returns the cutoff:
// the most, in units, that a cover could weigh if it made the claim false.
func (p *Proof) checkWeight(values []float64) (cutoff int64, err error) {
	if !p.weighs(values) {
		return 0, message.New("the proof's picks do not weigh {1}, as it says", solver.FormatValue(p.Weight))
	}
	weight := p.units(p.Weight)
	vanishes := weight == 0 && p.Weight > 0
	if weight > maxWeight || vanishes {
		return 0, unitOutOfRange()
	}
	if p.Rounded {
		weight = int64(math.Ceil(math.Ldexp(p.Weight, p.Shift) * (1 - treeTolerance)))
	}
	return weight - 1, nil
}

// weighs reports whether the weight is the sum of the values. The shift has no
// part in that, or a coarse unit could hide a difference.
func (p *Proof) weighs(values []float64) bool {
	if math.Signbit(p.Weight) {
		return false
	}
	if p.Rounded {
		sum := 0.0
		for _, value := range values {
			sum += value
		}
		// In another order, each addition may round the other way.
		return math.Abs(p.Weight-sum) <= sum*float64(len(values)-1)*epsilon
	}
	unshifted := Proof{Decimals: p.Decimals}
	var sum int64 // under 10^15, as the sums are exact and no two picks share a column
	for _, value := range values {
		sum += unshifted.units(value)
	}
	return p.Weight == float64(sum)/math.Pow10(p.Decimals)
}
