package unlike

import (
	"slices"

	"dsmw/solver/format/internal/draft"
)

// findRim finds the last row and column of a transport tableau, whatever they
// are called. Their corner is empty, or holds the sum in which they balance.
func (a *axis) findRim() {
	if a.count < 3 || a.cross.count < 3 {
		return
	}
	last, lastCross := a.count-1, a.cross.count-1
	lines := slices.DeleteFunc(a.ordinary(), func(line int) bool { return line == last })
	crosses := slices.DeleteFunc(a.cross.ordinary(), func(cross int) bool { return cross == lastCross })
	supply, demand := a.rangeOf([]int{last}, crosses), a.rangeOf(lines, []int{lastCross})
	corner := a.at(last, lastCross)
	hasCorner := !isGiven(corner) || isRounded(corner, supply.sum)
	if len(lines) < 2 || len(crosses) < 2 || supply.given < len(crosses) || demand.given < len(lines) || !hasCorner || a.cross.has(lastCross) {
		return
	}
	if known := a.found[last]; known.Sure && known.Reason == draft.Amount {
		// It may still be a client whose supply is not known, if it is named like the others.
		a.cross.add(lastCross, draft.Amount, !a.cross.inSeries(lastCross))
		return
	}
	const fewestUnits = 10 // in which a balance is more than chance
	balances := isRounded(supply.sum, demand.sum) && supply.sum >= fewestUnits
	isFull := a.rangeOf(sample(lines), sample(crosses)).given == len(sample(lines))*len(sample(crosses))
	isNamed := a.labels != nil && a.cross.labels != nil && !a.inSeries(last) && !a.cross.inSeries(lastCross) && !a.isPlace(last)
	if !a.has(last) && (balances && (isFull || isNamed) || !isGiven(corner) && isFull && isNamed) {
		a.add(last, draft.Amount, false)
		a.cross.add(lastCross, draft.Amount, false)
	}
}
