// Package unlike finds the rows and columns of a draft that are unlike the
// rest: totals, supply and demand, coordinates, running numbers. It is the one
// place for such rules, whatever form the input had. Each rule looks at rows
// and at columns in the same way, and calls either a line.
//
// A line is left out only where its name, or its name and its arithmetic, leave
// little doubt. Otherwise it stays, and the user is pointed to it.
package unlike

import (
	"maps"
	"slices"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/naming"
)

// A Finding is a row or column that seems to hold no entries.
type Finding struct {
	Index int
	draft.Omission
	// Sure says that it is to be left out, and not only pointed at.
	Sure bool
}

// Odd is the reason of a line that is unlike the others in no way that has a name.
const Odd draft.Reason = 0

// Find returns the findings among the rows and among the columns, in their order.
func Find(d *draft.Draft) (rows, cols []Finding) {
	if d.Declared {
		return nil, nil
	}
	byRow := newAxis(len(d.Rows), d.RowLabels, d.At)
	byCol := newAxis(d.Cols, d.ColLabels, func(col, row int) float64 { return d.At(row, col) })
	byRow.cross, byCol.cross, byCol.isColumns = byCol, byRow, true
	shared := 0
	for name := range byRow.names {
		if byCol.names[name] {
			shared++
		}
	}
	// A margin alone has the same name both ways, too.
	byRow.hasPlaces, byCol.hasPlaces = shared > 1, shared > 1
	for _, rule := range []func(*axis){
		(*axis).findByName,
		(*axis).findRunningNumbers,
		(*axis).findTotals,
		(*axis).findRim,
		(*axis).findDoubtfulNames,
		(*axis).findStrangers,
		(*axis).findOddNames,
		(*axis).findOddEdges,
	} {
		rule(byCol)
		rule(byRow)
	}
	return byRow.findings(), byCol.findings()
}

// An axis is the rows of a draft, or its columns.
type axis struct {
	count     int
	labels    []string // or nil
	at        func(line, cross int) float64
	cross     *axis
	isColumns bool
	hasPlaces bool // rows and columns share names

	names map[string]bool // the labels, in lower case
	stems map[string]int  // how many labels each series has
	found map[int]Finding
}

func newAxis(count int, labels []string, at func(line, cross int) float64) *axis {
	a := &axis{count: count, labels: labels, at: at, names: map[string]bool{}, stems: map[string]int{}, found: map[int]Finding{}}
	for _, label := range labels {
		if label != "" {
			a.names[strings.ToLower(label)] = true
			a.stems[naming.Stem(label)]++
		}
	}
	return a
}

func (a *axis) label(line int) string {
	if a.labels == nil {
		return ""
	}
	return a.labels[line]
}

// inSeries reports whether a line's label is one of several, such as "Supply 1" and "Supply 2".
func (a *axis) inSeries(line int) bool {
	label := a.label(line)
	stem := naming.Stem(label)
	return label != "" && a.stems[stem] > 1 && (stem != label || len(label) == 1 || strings.HasSuffix(label, " a"))
}

// isPlace reports whether a line has a namesake across, as in a table of distances.
func (a *axis) isPlace(line int) bool {
	return a.hasPlaces && a.cross.names[strings.ToLower(a.label(line))]
}

func (a *axis) has(line int) bool {
	_, found := a.found[line]
	return found
}

// add keeps the first finding of each line.
func (a *axis) add(line int, reason draft.Reason, sure bool) {
	if !a.has(line) {
		a.found[line] = Finding{Index: line, Omission: draft.Omission{Reason: reason, Quote: a.quote(line)}, Sure: sure}
	}
}

// quote returns a line's label, or else its first entries.
func (a *axis) quote(line int) string {
	if label := a.label(line); label != "" {
		return label
	}
	const enough = 30
	var entries []string
	for cross := range min(a.cross.count, enough) {
		if !a.cross.found[cross].Sure {
			entries = append(entries, solver.FormatValue(a.at(line, cross)))
		}
	}
	return strings.Join(entries, " ")
}

// ordinary returns the lines that have no finding.
func (a *axis) ordinary() (lines []int) {
	for line := range a.count {
		if !a.has(line) {
			lines = append(lines, line)
		}
	}
	return lines
}

func (a *axis) findings() (all []Finding) {
	for _, line := range slices.Sorted(maps.Keys(a.found)) {
		all = append(all, a.found[line])
	}
	return all
}

// sample returns a few of the lines, evenly spread, so that a rule takes time
// in proportion to a side of the matrix and not to its area.
func sample(lines []int) []int {
	const most = 24
	if len(lines) <= most {
		return lines
	}
	few := make([]int, most)
	for i := range few {
		few[i] = lines[i*(len(lines)-1)/(most-1)]
	}
	return few
}

// isGiven is false for a missing entry, and for a cell that is no entry.
func isGiven(value float64) bool { return value <= solver.MaxValue }
