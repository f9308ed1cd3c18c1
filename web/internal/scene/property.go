package scene

import (
	"dsmw/solver"
	"dsmw/web/internal/state"
)

func (d *Director) property(s *state.State, number int) *Scene {
	l, m, facts, b := s.Lang, s.Matrix, d.facts(), d.bounds
	superior, lower := facts.order[:facts.superior], m.Value(b.Lower)
	sc := withPicks(m)
	sc.Marks = map[solver.Entry]Mark{b.Lower: {Strong: true, Tag: "L"}}
	switch sc.Focus = b.Lower; {
	case number == 1:
		sc = withPicks(m, superior...)
		sc.mark(facts.order[facts.superior:], Mark{})
		sc.Sentence = l.Say("The superior entries cover every row. They weigh {1}, while all the critical entries weigh {2}.", sc.sum(l, sc.Picks), m.Weight(facts.order))
	case number == 2:
		sc = withPicks(m, superior...)
		sc.Sentence = l.Say("A column has at most one superior entry. Columns: {1}; superior entries: {2}.", m.Cols(), len(superior))
	case number == 3:
		sc.Sentence = l.Say("L = {1} is the largest superior entry. Row {2} has nothing smaller, so every cover has a pick of at least {1}.", lower, m.RowName(b.Lower.Row))
	case number == 4:
		sc.Sentence = l.Say("Some pick is at least L, and none is negative, so every cover weighs at least {1}.", lower)
	case !b.HasUpper:
		sc.Sentence = l.Say("This needs a column with no missing entry, and the matrix has none.")
	case number <= 6:
		sc = withPicks(m, b.Upper)
		sc.mark(facts.maxima, Mark{})
		phrase := sc.spotlight().Phrase(l, m)
		if sc.Sentence = l.Say("Each column's largest entry covers every row by itself, as {1} does.", phrase); number == 6 {
			sc.Sentence = l.Say("The smallest of those maxima is Ū, here {1}. The optimum is no heavier.", phrase)
		}
	default:
		d.bothBounds(s, sc, number)
	}
	return sc
}

// bothBounds is Properties 7 to 10.
func (d *Director) bothBounds(s *state.State, sc *Scene, number int) {
	l, m, b := s.Lang, s.Matrix, d.bounds
	lower, upper := m.Value(b.Lower), m.Value(b.Upper)
	if sc.Marks[b.Upper] = (Mark{Strong: true, Tag: "Ū"}); b.Lower == b.Upper {
		sc.Marks[b.Upper] = Mark{Strong: true, Tag: "L=Ū"}
	}
	switch number {
	case 7:
		sc.Sentence = l.Say("The optimum lies between L = {1} and Ū = {2}.", lower, upper)
		return
	case 8:
		sc.Sentence = l.Say("If the entry Ū is the smallest of its row, it alone is optimal. Ū is {1}, and that row's smallest is {2}.", upper, m.Value(m.Critical(b.Upper.Row)))
	case 9:
		sc.Sentence = l.Say("If the entry L is the largest of its column, it alone is optimal. L is {1}, and it covers {2}.", lower, l.Rows(m, m.Covered(b.Lower), namedRows))
	default:
		sc.Sentence = l.Say("If L equals Ū, both equal the optimum. L is {1}, and Ū is {2}.", lower, upper)
	}
	if b.Applies(number) {
		sc.Sentence = sc.Sentence.Then(l.Say("So it applies."))
	} else {
		sc.Sentence = sc.Sentence.Then(l.Say("So it does not apply."))
	}
}
