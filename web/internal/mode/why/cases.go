package why

import (
	"slices"

	"dsmw/solver"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// caseScene draws a node of the tree: the levels that it forces as picks, and those that it forbids struck out.
func (m *mode) caseScene(number int) *stage.Scene {
	tree, matrix := m.why.Tree, m.shell.Instance().Matrix
	node := tree[number]
	forced, below := limitsOf(matrix, tree, node)
	sc := stage.NewScene(m.shell, forced...)
	sc.Below = below
	l := sc.Lang
	var opening say.Sentence
	switch {
	case node.Parent < 0:
		opening = l.Say("The search starts from all covers.")
	case node.Above:
		opening = l.Say("In this case there is a pick of at least {1}.", sc.Phrase(sc.Spotlight()))
	default:
		limit := splitEntry(matrix, tree[node.Parent])
		sc.FocusOn(limit)
		opening = l.Say("In this case column {1} stays below {2}.", matrix.ColName(limit.Col), matrix.Value(limit))
	}
	if !node.Splits {
		sc.Sentence = opening.Then(sc.Claim(l.Say("New prices show that nothing here is lighter than {1}, so the case is closed.", sc.Answer.Weight)))
		return sc
	}
	next := splitEntry(matrix, node)
	sc.Mark(stage.Mark{Strong: true}, next)
	sc.Sentence = opening.Then(l.Say("New prices give {1}, too little, so it is split: does column {2} reach {3}, or not?",
		l.RoundedDown(node.Bound, 4), matrix.ColName(next.Col), matrix.Value(next)))
	return sc
}

// limitsOf collects the splits above a node. Of two in one column, the deeper is the tighter.
func limitsOf(m *solver.Matrix, tree []branch, node branch) (forced solver.Cover, below map[int]float64) {
	below = map[int]float64{}
	for ; node.Parent >= 0; node = tree[node.Parent] {
		e := splitEntry(m, tree[node.Parent])
		_, isCapped := below[e.Col]
		isForced := slices.ContainsFunc(forced, func(other solver.Entry) bool { return other.Col == e.Col })
		switch {
		case node.Above && !isForced:
			forced = append(forced, e)
		case !node.Above && !isCapped:
			below[e.Col] = m.Value(e)
		}
	}
	slices.Reverse(forced)
	return forced, below
}

// splitEntry returns the lowest entry that reaches the level at which a node splits.
func splitEntry(m *solver.Matrix, split branch) solver.Entry {
	lowest := solver.Entry{Col: split.Col}
	least := solver.Missing()
	for row := range m.Rows() {
		if value := m.At(row, split.Col); value >= split.Level && value < least {
			lowest.Row = row
			least = value
		}
	}
	return lowest
}
