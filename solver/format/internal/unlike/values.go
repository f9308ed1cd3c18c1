package unlike

import (
	"math"
	"slices"

	"dsmw/solver/format/internal/draft"
)

// findRunningNumbers points at a column that counts 1, 2, 3, and at such a first row.
func (a *axis) findRunningNumbers() {
	crosses := a.cross.ordinary()
	for line := range a.count {
		if a.count < 2 || line > 0 && !a.isColumns {
			return
		}
		first, length := a.countIn(line, crosses)
		// People type "1 2 3" as a first row to try things out, and three entries count up by chance.
		isLikely := line == 0 && (first == 0 || first == 1 && a.isColumns || first > 1 && !a.isColumns)
		if length > 3 || length == 3 && isLikely {
			a.add(line, draft.Numbering, false)
		}
	}
}

// countIn returns the length of a line that counts up by one, or 0. Its first
// and last entries may be missing, as beside a header and a total.
func (a *axis) countIn(line int, crosses []int) (first float64, length int) {
	for i, cross := range crosses {
		value := a.at(line, cross)
		switch {
		case !isGiven(value) && (i == 0 || i == len(crosses)-1):
			continue
		case length == 0:
			first = math.Trunc(value)
		}
		if !isGiven(value) || value != first+float64(length) {
			return 0, 0
		}
		length++
	}
	return first, length
}

// findOddEdges points at a first or last line that is on another scale than all
// the others or alone has decimals, and at a last one that is nearly empty where they are full.
func (a *axis) findOddEdges() {
	const fewest = 3
	lines, crosses := a.ordinary(), sample(a.cross.ordinary())
	if len(lines) <= fewest || len(crosses) < fewest {
		return
	}
	for _, edge := range []int{lines[0], lines[len(lines)-1]} {
		others := slices.DeleteFunc(slices.Clone(sample(lines)), func(line int) bool { return line == edge })
		own, rest := a.rangeOf([]int{edge}, crosses), a.rangeOf(others, crosses)
		factor := 5.0
		if a.labels != nil && !a.inSeries(edge) && !a.isPlace(edge) {
			factor = 1.25 // its name does not vouch for it
		}
		isApart := rest.most > 0 && own.least > factor*rest.most || own.whole == 0 && rest.whole == rest.given
		if own.given == len(crosses) && isApart {
			a.add(edge, Odd, false)
		}
	}
	full := len(lines)
	for full > 0 && a.rangeOf(lines[full-1:full], crosses).given == 1 {
		full--
	}
	if body := sample(lines[:full]); full >= fewest && a.rangeOf(body, crosses).given == len(body)*len(crosses) {
		for _, line := range lines[full:] {
			a.add(line, Odd, false)
		}
	}
}

type valueRange struct {
	given, whole     int
	least, most, sum float64
}

func (a *axis) rangeOf(lines, crosses []int) valueRange {
	r := valueRange{least: math.Inf(1)}
	for _, line := range lines {
		for _, cross := range crosses {
			if value := a.at(line, cross); isGiven(value) {
				r = valueRange{r.given + 1, r.whole, min(r.least, value), max(r.most, value), r.sum + value}
				if value == math.Trunc(value) {
					r.whole++
				}
			}
		}
	}
	return r
}
