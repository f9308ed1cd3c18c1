package unlike

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/naming"
)

// findTotals finds by arithmetic the lines that sum up the lines before them,
// as subtotals and margins do, or those after them, as in a folded pivot table.
func (a *axis) findTotals() {
	crosses := sample(a.cross.ordinary())
	for _, backward := range []bool{false, true} {
		// The first line may be no cost either, and then a total passes over it.
		group, all, allButFirst := newSummary(len(crosses)), newSummary(len(crosses)), newSummary(len(crosses))
		values := make([]float64, len(crosses))
		for step := range a.count {
			line := step
			if backward {
				line = a.count - 1 - step
			}
			for i, cross := range crosses {
				values[i] = a.at(line, cross)
			}
			if !a.has(line) && (a.sumsUp(line, values, group) || a.sumsUp(line, values, all) || a.sumsUp(line, values, allButFirst)) {
				a.add(line, draft.Total, a.isNamedLikeTotal(line))
			}
			switch {
			case !a.has(line):
				if all.lines > 0 {
					allButFirst.add(values)
				}
				group.add(values)
				all.add(values)
			case a.found[line].Reason == draft.Total:
				group.clear()
			}
		}
	}
}

// isNamedLikeTotal is false for a label that is one of the ordinary ones, and
// where there are no labels to go by.
func (a *axis) isNamedLikeTotal(line int) bool {
	return a.labels != nil && (a.hintsAtTotal(line) || !a.inSeries(line) && !a.isPlace(line))
}

func (a *axis) hintsAtTotal(line int) bool {
	meaning := naming.MeaningOf(a.label(line))
	return meaning == naming.MaybeTotal || meaning == naming.Total
}

// sumsUp reports whether the values are the sums or the means of a summary's
// lines, in more digits than chance would match.
func (a *axis) sumsUp(line int, values []float64, s *summary) bool {
	if s.lines < 2 {
		return false
	}
	sum := func(i int) float64 { return s.sums[i] }
	mean := func(i int) float64 { return s.sums[i] / float64(s.counts[i]) }
	least := func(i int) float64 { return s.least[i] }
	most := func(i int) float64 { return s.most[i] }
	// The more lines there are, the more chances of an accident.
	enough := 3 + len(strconv.Itoa(a.count))
	if s.matchingDigits(values, sum) >= enough || a.isEdge(line) && s.matchingDigits(values, mean) >= enough+2 {
		return countGiven(values) > 1 || a.hintsAtTotal(line)
	}
	matches := func(statistic func(int) float64) bool { return s.matchingDigits(values, statistic) > 0 }
	return slices.ContainsFunc([]func(int) float64{sum, mean, least, most}, matches) && a.hintsAtTotal(line)
}

func countGiven(values []float64) (count int) {
	for _, value := range values {
		if isGiven(value) {
			count++
		}
	}
	return count
}

// A summary holds the statistics of some lines, for each line across.
type summary struct {
	lines             int
	counts            []int
	sums, least, most []float64
}

func newSummary(size int) *summary {
	return &summary{counts: make([]int, size), sums: make([]float64, size), least: make([]float64, size), most: make([]float64, size)}
}

func (s *summary) clear() { *s = *newSummary(len(s.sums)) }

func (s *summary) add(values []float64) {
	s.lines++
	for i, value := range values {
		if !isGiven(value) {
			continue
		}
		if s.counts[i] == 0 || value < s.least[i] {
			s.least[i] = value
		}
		s.counts[i]++
		s.sums[i] += value
		s.most[i] = max(s.most[i], value)
	}
}

// matchingDigits counts the significant digits in which the values equal a
// statistic of at least two entries. It returns 0 if any value differs.
func (s *summary) matchingDigits(values []float64, statistic func(int) float64) int {
	for i, value := range values {
		if s.counts[i] > 0 && isGiven(value) && !isRounded(value, statistic(i)) {
			return 0
		}
	}
	digits := 0
	for i, value := range values {
		isRepeat := min(s.least[i], value) == max(s.most[i], value) // It equals the mean of its like, and sums up nothing.
		if s.counts[i] > 1 && isGiven(value) && !isRepeat {
			mantissa, _, _ := strings.Cut(strconv.FormatFloat(value, 'e', -1, 64), "e")
			digits += len(strings.Trim(strings.Replace(mantissa, ".", "", 1), "0"))
		}
	}
	return digits
}

// isRounded reports whether a value shows an exact figure. One with decimals
// may be off by one in its last place, as its terms were rounded too.
func isRounded(value, exact float64) bool {
	const noise, mostOff = 1e-9, 0.02
	off := math.Abs(value - exact)
	if off <= noise*exact {
		return true
	}
	if !(off <= mostOff*exact) {
		return false
	}
	_, decimals, hasDecimals := strings.Cut(strconv.FormatFloat(value, 'f', -1, 64), ".")
	return hasDecimals && off <= 1.01*math.Pow10(-len(decimals))
}
