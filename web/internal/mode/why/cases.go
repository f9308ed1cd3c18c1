package why

import (
	"slices"

	"dsmw/solver"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// caseDigits is how many digits of a case's bound are shown.
const caseDigits = 4

// caseScene draws a node of the tree: the levels that it forces as picks, and those that it forbids struck out.
func (m *mode) caseScene(number int) *stage.Scene {
	forced, below := limitsOf(m.tree, number)
	sc := stage.NewScene(m.shell, forced...)
	for _, limit := range below {
		sc.RuleOut(limit)
	}
	sc.Sentence = m.opening(sc, number).Then(outcome(sc, m.tree[number]))
	if m.tree[number].splits() {
		sc.Mark(stage.Mark{Strong: true}, m.tree[number].split)
	}
	m.exhibitTree(sc, number, false)
	return sc
}

// conclusionScene sets the best cover beside the whole tree.
func (m *mode) conclusionScene() *stage.Scene {
	sc := stage.BestCoverScene(m.shell)
	sc.Sentence = sc.Claim(sc.Lang.Say("Every cover falls into one of the closed cases, so none is lighter than {1}. The answer is optimal.", sc.Answer.Weight))
	m.exhibitTree(sc, 0, true)
	return sc
}

func (m *mode) exhibitTree(sc *stage.Scene, number int, isConcluded bool) {
	chart := &treeChart{
		lang: sc.Lang, matrix: sc.Matrix, tree: m.tree, current: number, rootStep: m.rootStep(),
		best: sc.Answer.Weight, floor: m.prices.Sum, isConcluded: isConcluded,
	}
	sc.Exhibit = &stage.Exhibit{
		Label:  sc.Lang.T("The search tree. Each case stands at the height of its bound, and is closed when that reaches the best cover's weight."),
		Figure: chart.figure,
		Tools:  tools(m.movesFrom(sc.Lang, number)),
	}
}

// movesFrom returns the keyboard's ways on from a case.
func (m *mode) movesFrom(l say.Language, number int) []move {
	moves := []move{{label: l.T("Parent case")}, {label: l.T("It reaches")}, {label: l.T("It stays below")}}
	if number > 0 {
		moves[0].step = m.rootStep() + m.tree[number].parent
	}
	if m.tree[number].splits() {
		reaching, below := m.tree.sides(number)
		moves[1].step = m.rootStep() + reaching
		moves[2].step = m.rootStep() + below
	}
	return moves
}

// opening says what sets a case apart from its parent, and turns the scene to it.
func (m *mode) opening(sc *stage.Scene, number int) say.Sentence {
	l := sc.Lang
	switch {
	case number == 0:
		return l.Say("The search starts from all covers.")
	case m.tree.reaches(number):
		return l.Say("In this case there is a pick of at least {1}.", sc.Phrase(sc.Spotlight()))
	}
	limit := m.tree[m.tree[number].parent].split
	sc.FocusOn(limit)
	return l.Say("In this case column {1} stays below {2}.", sc.Matrix.ColName(limit.Col), sc.Matrix.Value(limit))
}

func outcome(sc *stage.Scene, n node) say.Sentence {
	l := sc.Lang
	if !n.splits() {
		return sc.Claim(l.Say("New prices show that nothing here is lighter than {1}, so the case is closed.", sc.Answer.Weight))
	}
	bound, col, level := l.RoundedDown(n.bound, caseDigits), sc.Matrix.ColName(n.split.Col), sc.Matrix.Value(n.split)
	return l.Say("New prices give {1}, too little, so it is split: does column {2} reach {3}, or not?", bound, col, level)
}

// limitsOf collects the splits above a node. Of two in one column, the deeper is the tighter.
func limitsOf(t tree, number int) (forced solver.Cover, below map[int]solver.Entry) {
	below = map[int]solver.Entry{}
	for ; number > 0; number = t[number].parent {
		e := t[t[number].parent].split
		_, isCapped := below[e.Col]
		isForced := slices.ContainsFunc(forced, func(other solver.Entry) bool { return other.Col == e.Col })
		switch {
		case t.reaches(number) && !isForced:
			forced = append(forced, e)
		case !t.reaches(number) && !isCapped:
			below[e.Col] = e
		}
	}
	slices.Reverse(forced)
	return forced, below
}
