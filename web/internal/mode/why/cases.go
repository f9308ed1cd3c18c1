package why

import (
	"slices"

	"dsmw/solver"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// caseDigits is how many digits of a case's bound are shown.
const caseDigits = 4

// limitedScene has the levels that a case forces as picks, and those that it forbids struck out.
func (m *mode) limitedScene(at treeStep) *stage.Scene {
	forced, below := limitsOf(at.argument, at.node)
	sc := stage.NewScene(m.shell, forced...)
	for _, limit := range below {
		sc.RuleOut(limit)
	}
	if sc.Banded = at.argument.columns(sc.Matrix); len(sc.Banded) > 0 {
		sc.FocusOn(lowestReaching(sc.Matrix, sc.Banded[0], 0))
	}
	return sc
}

// caseScene draws a node of a tree.
func (m *mode) caseScene(at treeStep) *stage.Scene {
	sc, n := m.limitedScene(at), at.argument.tree[at.node]
	sc.Sentence = opening(sc, at).Then(outcome(sc, at))
	if n.splits() {
		sc.Mark(stage.Mark{Strong: true}, n.split)
	}
	m.exhibitTree(sc, at.argument, at.node, false)
	return sc
}

// conclusionScene sets the best cover beside the whole tree, or beside its parts if it has any.
func (m *mode) conclusionScene() *stage.Scene {
	sc, first := stage.BestCoverScene(m.shell), m.tree[0]
	if first.division != nil {
		sc.Sentence = sc.Claim(sc.Lang.Say("No part can weigh less, so no cover is lighter than {1}. The answer is optimal.", sc.Answer.Weight))
		m.exhibitParts(sc, first.division)
		return sc
	}
	sc.Sentence = sc.Claim(sc.Lang.Say("Every cover falls into one of the closed cases, so none is lighter than {1}. The answer is optimal.", sc.Answer.Weight))
	m.exhibitTree(sc, first.argument, 0, true)
	return sc
}

func (m *mode) exhibitTree(sc *stage.Scene, a *argument, number int, isConcluded bool) {
	chart := &treeChart{
		lang: sc.Lang, matrix: sc.Matrix, tree: a.tree, current: number, rootStep: m.rootStep(),
		best: a.least, isConcluded: isConcluded,
	}
	if a.division == nil {
		chart.floor = m.prices.Sum
	} else {
		chart.part = a.name(sc.Lang)
	}
	sc.Exhibit = &stage.Exhibit{
		Label:  sc.Lang.T("The search tree. Each case stands at the height of its bound, and is closed when that reaches the best cover's weight."),
		Figure: chart.figure,
		Tools:  tools(m.movesFrom(sc.Lang, a, number)),
	}
}

// movesFrom returns the keyboard's ways on from a case.
func (m *mode) movesFrom(l say.Language, a *argument, number int) []move {
	t := a.tree
	moves := []move{m.moveUp(l, a, number), {label: l.T("It reaches")}, {label: l.T("It stays below")}}
	if t[number].splits() {
		reaching, below := t.sides(number)
		moves[1].step = m.rootStep() + t[reaching].step
		moves[2].step = m.rootStep() + t[below].step
	}
	return moves
}

// moveUp leads to the case above, which may be the one that a part is of. It has no step at the root.
func (m *mode) moveUp(l say.Language, a *argument, number int) move {
	switch {
	case number > 0:
		return move{l.T("Parent case"), m.rootStep() + a.tree[a.tree[number].parent].step}
	case a.division != nil:
		return move{l.T("All parts"), m.rootStep() + a.division.argument.tree[a.division.node].step}
	}
	return move{label: l.T("Parent case")}
}

// opening says what sets a step's case apart from its parent, and turns the scene to it.
func opening(sc *stage.Scene, at treeStep) say.Sentence {
	l, t := sc.Lang, at.argument.tree
	switch {
	case at.node == 0 && at.argument.division != nil:
		return partOpening(sc, at.argument)
	case at.node == 0:
		return l.Say("The search starts from all covers.")
	case t.reaches(at.node):
		return l.Say("In this case there is a pick of at least {1}.", sc.Phrase(sc.Spotlight()))
	}
	limit := t[t[at.node].parent].split
	sc.FocusOn(limit)
	return l.Say("In this case column {1} stays below {2}.", sc.Matrix.ColName(limit.Col), sc.Matrix.Value(limit))
}

func outcome(sc *stage.Scene, at treeStep) say.Sentence {
	l, a := sc.Lang, at.argument
	n := a.tree[at.node]
	switch {
	case n.splits():
		bound, col, level := l.RoundedDown(n.bound, caseDigits), sc.Matrix.ColName(n.split.Col), sc.Matrix.Value(n.split)
		return l.Say("New prices give {1}, too little, so it is split: does column {2} reach {3}, or not?", bound, col, level)
	case a.division != nil:
		return l.Say("New prices show that the part weighs at least {1} here, so the case is closed.", l.Rounded(a.least, weightDigits))
	}
	return sc.Claim(l.Say("New prices show that nothing here is lighter than {1}, so the case is closed.", sc.Answer.Weight))
}

// limitsOf collects the splits above a node, and above the parts that it lies in. Of two in
// one column, the deeper is the tighter.
func limitsOf(a *argument, number int) (forced solver.Cover, below map[int]solver.Entry) {
	below = map[int]solver.Entry{}
	for number > 0 || a.division != nil {
		if number == 0 {
			a, number = a.division.argument, a.division.node
			continue
		}
		t := a.tree
		e := t[t[number].parent].split
		_, isCapped := below[e.Col]
		isForced := slices.ContainsFunc(forced, func(other solver.Entry) bool { return other.Col == e.Col })
		switch {
		case t.reaches(number) && !isForced:
			forced = append(forced, e)
		case !t.reaches(number) && !isCapped:
			below[e.Col] = e
		}
		number = t[number].parent
	}
	slices.Reverse(forced)
	return forced, below
}
