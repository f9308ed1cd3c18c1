package define

import (
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// property shows one, under its number in the paper.
func (m *mode) property(number int) *stage.Scene {
	switch {
	case number <= 2:
		return m.ofTheSuperiorCover(number)
	case number <= 4:
		return m.ofTheLowerBound(number)
	case !m.facts.hasUpper:
		sc := m.sceneWithLowerBound()
		sc.Sentence = sc.Lang.Say("This needs a column with no missing entry, and the matrix has none.")
		return sc
	case number <= 6:
		return m.ofTheUpperBound(number)
	default:
		return m.ofBothBounds(number)
	}
}

func (m *mode) ofTheSuperiorCover(number int) *stage.Scene {
	f := m.facts
	sc := stage.NewScene(m.shell, f.superior...)
	l := sc.Lang
	if number == 1 {
		sc.Mark(stage.Mark{}, f.critical[len(f.superior):]...)
		sc.Sentence = l.Say("The superior entries cover every row. They weigh {1}, while all the critical entries weigh {2}.", sc.Sum(sc.Picks), sc.Matrix.Weight(f.critical))
	} else {
		sc.Sentence = l.Say("A column has at most one superior entry. Columns: {1}; superior entries: {2}.", sc.Matrix.Cols(), len(f.superior))
	}
	return sc
}

func (m *mode) sceneWithLowerBound() *stage.Scene {
	sc := stage.NewScene(m.shell)
	sc.Mark(stage.Mark{Strong: true, Tag: "L"}, m.facts.lower)
	sc.FocusOn(m.facts.lower)
	return sc
}

func (m *mode) ofTheLowerBound(number int) *stage.Scene {
	sc := m.sceneWithLowerBound()
	l, lower := sc.Lang, sc.Matrix.Value(m.facts.lower)
	if number == 3 {
		sc.Sentence = l.Say("L = {1} is the largest superior entry. Row {2} has nothing smaller, so every cover has a pick of at least {1}.", lower, sc.Matrix.RowName(m.facts.lower.Row))
	} else {
		sc.Sentence = l.Say("Some pick is at least L, and none is negative, so every cover weighs at least {1}.", lower)
	}
	return sc
}

func (m *mode) ofTheUpperBound(number int) *stage.Scene {
	sc := stage.NewScene(m.shell, m.facts.upper)
	sc.Mark(stage.Mark{}, m.facts.maxima...)
	phrase := sc.Phrase(sc.Spotlight())
	if number == 5 {
		sc.Sentence = sc.Lang.Say("Each column's largest entry covers every row by itself, as {1} does.", phrase)
	} else {
		sc.Sentence = sc.Lang.Say("The smallest of those maxima is Ū, here {1}. The optimum is no heavier.", phrase)
	}
	return sc
}

func (m *mode) ofBothBounds(number int) *stage.Scene {
	f := m.facts
	sc := m.sceneWithLowerBound()
	tag := "Ū"
	if f.lower == f.upper {
		tag = "L=Ū"
	}
	sc.Mark(stage.Mark{Strong: true, Tag: tag}, f.upper)
	l, matrix := sc.Lang, sc.Matrix
	lower, upper := matrix.Value(f.lower), matrix.Value(f.upper)
	var shortcut say.Sentence
	switch number {
	case 7:
		sc.Sentence = l.Say("The optimum lies between L = {1} and Ū = {2}.", lower, upper)
		return sc
	case 8:
		shortcut = l.Say("If the entry Ū is the smallest of its row, it alone is optimal. Ū is {1}, and that row's smallest is {2}.", upper, matrix.Value(matrix.Critical(f.upper.Row)))
	case 9:
		shortcut = l.Say("If the entry L is the largest of its column, it alone is optimal. L is {1}, and it covers {2}.", lower, sc.Rows(matrix.Covered(f.lower)))
	default:
		shortcut = l.Say("If L equals Ū, both equal the optimum. L is {1}, and Ū is {2}.", lower, upper)
	}
	if f.applies(number) {
		sc.Sentence = shortcut.Then(l.Say("So it applies."))
	} else {
		sc.Sentence = shortcut.Then(l.Say("So it does not apply."))
	}
	return sc
}
