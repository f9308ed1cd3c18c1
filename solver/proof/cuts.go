package proof

import (
	"cmp"
	"slices"

	"dsmw/solver/message"
)

const (
	// maxReach keeps a count within 32 bits.
	maxReach = 1 << 30
	// maxSteps is the most steps in all the cuts, which bounds the memory.
	maxSteps = 100_000_000
)

// A count is a row or a cut: the amounts of the steps that a cover reaches add up to the need.
type count struct {
	steps []step
	need  int64
	reach int64 // at least the need, and any one column's amounts together
}

// deriveCuts works out the steps and the need of each cut. They are Chvátal–Gomory cuts: a
// sum of rows holds when it is divided, and still holds when its terms are rounded up.
// Those are then whole numbers, so its need may be rounded up too.
func (d *domains) deriveCuts(cuts []Cut) error {
	if len(cuts) == 0 {
		return nil
	}
	counts := make([]count, len(d.rows), len(d.rows)+len(cuts))
	for row, steps := range d.stepsByRow() {
		counts[row] = count{steps: steps, reach: 1}
		if d.rows[row].scope == d.scope { // A row that was set aside needs nothing.
			counts[row].need = 1
		}
	}
	room := maxSteps
	for i, c := range cuts {
		sum, isValid := sumOf(c.Rows, counts, room)
		if !isValid || c.Divisor < 1 || c.Divisor > maxReach {
			return message.New("cut {1} of the proof has a row or a divisor out of range, or is too large", i+1)
		}
		derived := sum.divided(c.Less, int64(c.Divisor))
		room -= len(derived.steps)
		counts = append(counts, derived)
	}
	d.cuts = counts[len(d.rows):]
	return nil
}

// sumOf adds up some counts, if they exist and have no more steps than there is room for.
func sumOf(numbers []int, counts []count, room int) (sum count, isValid bool) {
	for _, number := range numbers {
		if number < 1 || number > len(counts) {
			return sum, false
		}
		c := counts[number-1]
		sum.need += c.need
		sum.reach += c.reach
		if sum.reach > maxReach || len(sum.steps)+len(c.steps) > room {
			return sum, false
		}
		sum.steps = append(sum.steps, c.steps...)
	}
	slices.SortFunc(sum.steps, func(a, b step) int { return cmp.Or(int(a.col-b.col), int(a.level-b.level)) })
	return sum, true
}

// divided first lets off some columns their first 1, each time that they are listed. A
// column stands at one level, so that takes at most 1 from the sum.
func (c count) divided(less []int, divisor int64) count {
	roundedUp := func(n int64) int64 { return (max(n, 0) + divisor - 1) / divisor }
	lessened := map[int]int64{}
	for _, number := range less {
		lessened[number-1]++
	}
	result := count{need: roundedUp(c.need - int64(len(less))), reach: roundedUp(c.reach)}
	var reached int64
	for k, s := range c.steps {
		if k == 0 || s.col != c.steps[k-1].col {
			reached = -lessened[int(s.col)]
		}
		before := roundedUp(reached)
		reached += int64(s.amount)
		if s.amount = int32(roundedUp(reached) - before); s.amount > 0 {
			result.steps = append(result.steps, s)
		}
	}
	return result
}
