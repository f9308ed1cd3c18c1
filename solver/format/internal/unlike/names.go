package unlike

import (
	"math"
	"slices"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/naming"
)

// findByName takes the labels that say what their line is.
func (a *axis) findByName() {
	byMeaning := map[naming.Meaning][]int{}
	for line, label := range a.labels {
		if meaning := naming.MeaningOf(label); meaning != naming.Plain && (meaning == naming.Total || !a.inSeries(line)) {
			byMeaning[meaning] = append(byMeaning[meaning], line)
		}
	}
	if byMeaning[naming.Latitude] != nil && byMeaning[naming.Longitude] != nil {
		for _, line := range slices.Concat(byMeaning[naming.Latitude], byMeaning[naming.Longitude]) {
			a.add(line, draft.Coordinates, true)
		}
	}
	take := func(meaning naming.Meaning, reason draft.Reason, isSure func(line int) bool) {
		lines := byMeaning[meaning]
		if a.areMost(lines) {
			return
		}
		for _, line := range lines {
			if isSure(line) && len(a.found) < a.count-1 {
				a.add(line, reason, true)
			}
		}
	}
	const firstYear = 1900
	take(naming.Total, draft.Total, func(line int) bool {
		// One Total among ordinary names may be the company; then arithmetic decides.
		return len(byMeaning[naming.Total]) > 1 || !naming.IsBare(a.labels[line]) || a.isOnRim(line)
	})
	take(naming.Amount, draft.Amount, func(line int) bool {
		return naming.IsBare(a.labels[line]) || a.isOnRim(line) && a.cross.endsInAmount()
	})
	take(naming.Code, draft.Code, func(line int) bool { return a.isColumns && a.holdsWholeNumbers(line, 0) })
	take(naming.Date, draft.Dates, func(line int) bool { return a.holdsWholeNumbers(line, firstYear) })
}

// areMost reports whether so many lines share a meaning that it is merely their name.
func (a *axis) areMost(lines []int) bool {
	return len(lines) == a.count || len(lines) > 2 && 3*len(lines) > 2*a.count
}

// isOnRim reports whether a line is the first, or has no ordinary name after it.
func (a *axis) isOnRim(line int) bool {
	const widestRim = 6
	isOrdinary := func(label string) bool { return naming.MeaningOf(label) == naming.Plain }
	return line == 0 || line >= a.count-widestRim && !slices.ContainsFunc(a.labels[line+1:], isOrdinary)
}

func (a *axis) endsInAmount() bool { return naming.MeaningOf(a.label(a.count-1)) == naming.Amount }

// findDoubtfulNames points at the labels that say too little to leave their line out.
func (a *axis) findDoubtfulNames() {
	var doubtful []int
	for line, label := range a.labels {
		meaning := naming.MeaningOf(label)
		isDoubtful := meaning == naming.Total || meaning == naming.Amount || meaning == naming.MaybeOther ||
			meaning == naming.MaybeTotal && a.isEdge(line) || meaning == naming.Date && a.isColumns
		if isDoubtful && !a.has(line) && !a.inSeries(line) && !a.isPlace(line) {
			doubtful = append(doubtful, line)
		}
	}
	if !a.areMost(doubtful) {
		for _, line := range doubtful {
			a.add(line, Odd, false)
		}
	}
}

func (a *axis) holdsWholeNumbers(line int, least float64) bool {
	return !slices.ContainsFunc(sample(a.cross.ordinary()), func(cross int) bool {
		value := a.at(line, cross)
		return value < least || value != math.Trunc(value)
	})
}

// findStrangers points at the lines of a distance table that are no places.
func (a *axis) findStrangers() {
	places := 0
	for line := range a.labels {
		if a.isPlace(line) && (!a.inSeries(line) || a.meetsItselfAtZero(line)) {
			places++
		}
	}
	if places < 3 || places < len(a.cross.ordinary()) || 2*places <= a.count {
		return
	}
	for line := range a.labels {
		if !a.isPlace(line) && !a.inSeries(line) {
			a.add(line, Odd, false)
		}
	}
}

// meetsItselfAtZero tells places that are called A, B, C from rows and columns
// that only share those letters.
func (a *axis) meetsItselfAtZero(line int) bool {
	if line >= a.cross.count || !strings.EqualFold(a.labels[line], a.cross.labels[line]) {
		return false
	}
	value := a.at(line, line)
	return value == 0 || !isGiven(value)
}

// findOddNames points at a line that has no label where the others do, and at
// one whose label breaks a series such as P1, P2, P3.
func (a *axis) findOddNames() {
	if a.labels == nil {
		return
	}
	lines := a.ordinary()
	var unnamed, outside []int
	for _, line := range lines {
		switch {
		case a.labels[line] == "":
			unnamed = append(unnamed, line)
		case !a.inSeries(line) && !a.isPlace(line):
			outside = append(outside, line)
		}
	}
	const fewestInSeries = 3
	if len(lines)-len(unnamed)-len(outside) >= max(fewestInSeries, len(outside)) && len(a.stems) <= len(outside)+len(a.found)+1 {
		for _, line := range outside {
			a.add(line, Odd, false)
		}
	}
	if 2*len(unnamed) < len(lines) {
		for _, line := range unnamed {
			a.add(line, Odd, false)
		}
	}
}

func (a *axis) isEdge(line int) bool { return line == 0 || line >= a.count-2 }
