package stage

import (
	"slices"
	"sort"
	"strconv"

	"dsmw/solver"
)

// A Pick is an entry that is drawn as picked.
type Pick struct {
	solver.Entry
	Value  float64
	Name   string // its column's
	Colour int
	Fresh  bool // this step made it
	// Rows are those that it covers, by rising entry, and so with its own last. They are shared, and must not be changed.
	Rows []int
	// Key tells it from the other picks of its scene, and stays the same when it is raised.
	Key string
}

// Picks gives entries their rows and their colours. What it says of one does not depend on those after it.
func (in *Instance) Picks(entries solver.Cover) []Pick {
	in.findRows(entries)
	picks := make([]Pick, len(entries))
	paints := palette{Instance: in}
	for i, e := range entries {
		colour, isSecond := paints.colourOf(e.Col)
		key := strconv.Itoa(e.Col)
		if isSecond {
			key += "-" + strconv.Itoa(i)
		}
		picks[i] = Pick{Entry: e, Value: in.Matrix.Value(e), Name: in.Matrix.ColName(e.Col), Colour: colour, Rows: in.covered[e], Key: key}
	}
	return picks
}

// mostRemembered bounds how many rows are kept for the picks of earlier steps.
const mostRemembered = 2_000_000

// findRows works out the rows of the entries that are new. A step adds one pick or two, so it is quick.
func (in *Instance) findRows(entries solver.Cover) {
	if in.covered == nil || in.remembered > mostRemembered {
		in.covered = map[solver.Entry][]int{}
		in.remembered = 0
	}
	unknown := slices.DeleteFunc(slices.Clone(entries), func(e solver.Entry) bool { return in.covered[e] != nil })
	for i, rows := range coveredByEach(in.Matrix, unknown) {
		in.covered[unknown[i]] = byRisingEntry(in.Matrix, unknown[i], rows)
		in.remembered += len(rows)
	}
}

// coveredByEach reads the picks' columns, or the whole matrix once if that is less.
func coveredByEach(m *solver.Matrix, picks solver.Cover) (covered [][]int) {
	if len(picks) > m.Entries()/m.Rows() {
		return m.CoveredByEach(picks)
	}
	for _, pick := range picks {
		covered = append(covered, m.Covered(pick))
	}
	return covered
}

func byRisingEntry(m *solver.Matrix, pick solver.Entry, rows []int) []int {
	type bar struct {
		value float64
		row   int
	}
	bars := make([]bar, 0, len(rows))
	for _, row := range rows {
		if row != pick.Row {
			bars = append(bars, bar{m.At(row, pick.Col), row})
		}
	}
	sort.Slice(bars, func(i, j int) bool {
		a, b := bars[i], bars[j]
		return a.value < b.value || a.value == b.value && a.row < b.row
	})
	sorted := make([]int, 0, len(rows))
	for _, b := range bars {
		sorted = append(sorted, b.row)
	}
	if m.Has(pick) {
		sorted = append(sorted, pick.Row)
	}
	return sorted
}

// NoRow is the row of a level at which a column has no pick.
const NoRow = -1

// WithLevel returns picks in which an entry is its column's pick. A column keeps its position.
func WithLevel(picks solver.Cover, level solver.Entry) solver.Cover {
	picks = slices.Clone(picks)
	inColumn := func(pick solver.Entry) bool { return pick.Col == level.Col }
	position := slices.IndexFunc(picks, inColumn)
	switch {
	case level.Row == NoRow:
		return slices.DeleteFunc(picks, inColumn)
	case position < 0:
		return append(picks, level)
	}
	picks[position] = level
	return picks
}

// Toggled returns picks in which an entry is its column's pick, or in which it is dropped if it was.
func Toggled(picks solver.Cover, e solver.Entry) solver.Cover {
	if slices.Contains(picks, e) {
		e.Row = NoRow
	}
	return WithLevel(picks, e)
}
