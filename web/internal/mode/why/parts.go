package why

import (
	"slices"
	"strconv"

	"dsmw/solver"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// An argument shows that some columns cannot weigh less than so much. It is about all of
// them, or about a part.
type argument struct {
	tree  tree
	least float64
	// offset is what the proof's bounds in it hold of other parts.
	offset float64

	division *division // nil unless it is about a part
	number   int       // among the division's parts
	cols     []int     // the first few of colCount
	colCount int       // 0 for the last part, which has the columns that the others leave
}

// A division closes a case by its parts.
type division struct {
	argument *argument
	node     int
	// whole is the argument whose columns are divided. That is its own, unless the proof has rejoined some parts.
	whole *argument
	parts []*argument
}

// A treeStep shows a case, and its division if it has one.
type treeStep struct {
	argument *argument
	node     int
	division *division
}

func (a *argument) firstStep() int { return a.tree[0].step }

// label numbers a part within those around it, as in "2.1".
func (a *argument) label() string {
	const mostNumbers = 4
	label := strconv.Itoa(a.number + 1)
	for count := 1; a.division.argument.division != nil; count++ {
		if count == mostNumbers {
			return "…" + label
		}
		a = a.division.argument
		label = strconv.Itoa(a.number+1) + "." + label
	}
	return label
}

func (a *argument) name(l say.Language) string { return l.T("Part {1}", a.label()) }

// columns returns those of a part, as far as they are known.
func (a *argument) columns(m *solver.Matrix) (cols []int) {
	if a.division == nil || a.colCount > 0 || m.Cols() > maxPackedCols {
		return a.cols
	}
	if cols = slices.Clone(a.division.whole.columns(m)); a.division.whole.division == nil {
		cols = firstNumbers(m.Cols())
	}
	for _, other := range a.division.parts {
		cols = slices.DeleteFunc(cols, func(col int) bool { return slices.Contains(other.cols, col) })
	}
	return cols
}

// columnNames returns none unless the part has only a few.
func (a *argument) columnNames(m *solver.Matrix) (names []string) {
	const mostNames = 4
	if cols := a.columns(m); len(cols) <= mostNames {
		for _, col := range cols {
			names = append(names, m.ColName(col))
		}
	}
	return names
}

// divisionScene shows how a case falls into parts, and what each has to weigh.
func (m *mode) divisionScene(at treeStep) *stage.Scene {
	sc := m.limitedScene(at)
	sc.Sentence = opening(sc, at).Then(sc.Lang.Say(
		"What is left falls into {1} parts, as no entry that may still be picked covers rows in two of them. So each part is solved by itself.",
		len(at.division.parts)))
	m.exhibitParts(sc, at.division)
	return sc
}

func (m *mode) exhibitParts(sc *stage.Scene, d *division) {
	l := sc.Lang
	chart := &partsChart{lang: l, matrix: sc.Matrix, parts: d.parts, rootStep: m.rootStep()}
	moves := []move{
		{l.T("The first part"), m.rootStep() + d.parts[0].firstStep()},
		{l.T("The last part"), m.rootStep() + d.parts[len(d.parts)-1].firstStep()},
	}
	if up := m.moveUp(l, d.argument, d.node); up.step > 0 {
		moves = append([]move{up}, moves[0])
	}
	sc.Exhibit = &stage.Exhibit{
		Label:  l.T("The parts, each with the least that it can weigh") + ": " + chart.sum(func(string) bool { return false }),
		Figure: chart.figure,
		Tools:  tools(moves),
	}
}

// partOpening says what a part's argument is to show.
func partOpening(sc *stage.Scene, a *argument) say.Sentence {
	l, names := sc.Lang, a.columnNames(sc.Matrix)
	columns := l.T("the other columns")
	switch {
	case len(names) == 1:
		columns = l.T("column {1}", names[0])
	case len(names) > 1:
		columns = l.T("columns {1}", l.List(names, len(names)))
	case a.colCount > 0:
		columns = l.T("{1} columns", a.colCount)
	}
	return l.Say("Part {1} has {2}. Can it weigh less than {3}?", a.label(), columns, l.Rounded(a.least, weightDigits))
}
