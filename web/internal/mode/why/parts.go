package why

import (
	"strconv"

	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// An argument shows that some columns cannot weigh less than so much. It is about all of
// them, or about a part.
type argument struct {
	tree      tree
	firstStep int

	division *division // nil unless it is about a part
	number   int       // among the division's parts
	cols     []int     // the first few of colCount
	colCount int
	least    float64
}

// A division takes some parts off a case. The case then goes on with the rest.
type division struct {
	argument       *argument
	node           int
	earlier        *division // the latest on the way to it, within the argument
	parts          []*argument
	sum            float64 // of their least weights
	step, restStep int
}

// A treeStep shows a case, or a division of it. Steps count from the first of the tree.
type treeStep struct {
	argument *argument
	node     int
	division *division // the latest one
	divides  bool
}

// taken returns what the parts weigh that have been taken off, up to and with this division.
func (d *division) taken() (sum float64) {
	for ; d != nil; d = d.earlier {
		sum += d.sum
	}
	return sum
}

// target returns the weight that an argument has to show.
func (a *argument) target(sc *stage.Scene) float64 {
	if a.division == nil {
		return sc.Answer.Weight
	}
	return a.least
}

// name is that of a part.
func (a *argument) name(l say.Language) string {
	return l.T("Part {1} of {2}", a.number+1, len(a.division.parts)+1)
}

// columns names those of a part, or counts them.
func (a *argument) columns(sc *stage.Scene) string {
	const mostNames = 4
	if a.colCount > mostNames {
		return sc.Lang.T("{1} columns", a.colCount)
	}
	var names []string
	for _, col := range a.cols {
		names = append(names, sc.Matrix.ColName(col))
	}
	if len(names) == 1 {
		return sc.Lang.T("column {1}", names[0])
	}
	return sc.Lang.T("columns {1}", sc.Lang.List(names, mostNames))
}

// divisionScene shows how a case falls into parts, and what each has to weigh.
func (m *mode) divisionScene(at treeStep) *stage.Scene {
	sc, d := m.limitedScene(at), at.division
	l := sc.Lang
	sc.Sentence = m.opening(sc, at).Then(l.Say(
		"What is left falls into {1} parts, and no entry that may still be picked covers rows of two. So each is solved by itself, and their weights add up.",
		len(d.parts)+1))
	sc.Banded = d.parts[0].cols
	m.exhibitParts(sc, d)
	return sc
}

func (m *mode) exhibitParts(sc *stage.Scene, d *division) {
	l := sc.Lang
	chart := &partsChart{lang: l, division: d, rootStep: m.rootStep(), target: d.argument.target(sc)}
	sc.Exhibit = &stage.Exhibit{
		Label:  l.T("The parts, each with the least that it can weigh") + ": " + chart.sum(func(string) bool { return false }),
		Figure: chart.figure,
		Tools: tools([]move{
			{l.T("The first part"), m.rootStep() + d.step + 1},
			{l.T("The last part"), m.rootStep() + d.restStep},
		}),
	}
}

// partOpening says what a part's argument is to show.
func partOpening(sc *stage.Scene, a *argument) say.Sentence {
	return sc.Lang.Say("Part {1} has {2}. Can it weigh less than {3}?", strconv.Itoa(a.number+1), a.columns(sc), sc.Lang.Rounded(a.least, weightDigits))
}

// restOpening says what the parts leave to the last one.
func restOpening(sc *stage.Scene, d *division) say.Sentence {
	l := sc.Lang
	return l.Say("The other parts weigh at least {1} together, which leaves the last part. Its bounds include theirs.", l.Rounded(d.taken(), weightDigits))
}
