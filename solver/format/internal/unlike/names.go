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
	// take passes over a meaning that most lines share: then it is their name.
	take := func(meaning naming.Meaning, reason draft.Reason, holds func(line int) bool) {
		lines := byMeaning[meaning]
		if len(lines) == a.count || len(lines) > 2 && 3*len(lines) > 2*a.count {
			return
		}
		for _, line := range lines {
			if holds(line) && len(a.found) < a.count-1 {
				a.add(line, reason, reason != Odd)
			}
		}
	}
	always := func(int) bool { return true }
	const firstYear = 1900
	take(naming.Total, draft.Total, always)
	take(naming.Amount, draft.Amount, always)
	take(naming.Code, draft.Code, func(line int) bool { return a.isColumns && a.holdsWholeNumbers(line, 0) })
	take(naming.Date, draft.Dates, func(line int) bool { return a.holdsWholeNumbers(line, firstYear) })
	take(naming.MaybeOther, Odd, func(line int) bool { return !a.isPlace(line) })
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
		if a.isPlace(line) && !a.inSeries(line) || a.isPlace(line) && a.meetsItselfAtZero(line) {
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
		case naming.MeaningOf(a.labels[line]) == naming.MaybeTotal && a.isEdge(line):
			a.add(line, Odd, false)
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
