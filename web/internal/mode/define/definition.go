package define

import (
	"fmt"
	"slices"

	"dsmw/solver"
	"dsmw/web/internal/stage"
)

// mostImprovingRows keeps Definition 11, which takes O(rows²), within a step's time.
const mostImprovingRows = 2000

// definition shows one, under its number in the paper.
func (m *mode) definition(number int) *stage.Scene {
	switch number {
	case 2, 3, 4:
		return m.ofASubset(number)
	case 5:
		return m.ofTheOptimum()
	case 8:
		return m.ofCriticalEntries()
	case 9:
		return m.ofSuperiorEntries()
	case 11:
		return m.ofImprovingDominants()
	default:
		return m.ofAnEntry(number)
	}
}

// entry returns the one that the definitions speak of.
func (m *mode) entry() solver.Entry {
	if m.subject != nil && m.shell.Instance().Matrix.Has(*m.subject) {
		return *m.subject
	}
	return m.facts.lower
}

func (m *mode) ofAnEntry(number int) *stage.Scene {
	e := m.entry()
	sc := stage.NewScene(m.shell, e)
	l, matrix := sc.Lang, sc.Matrix
	phrase := sc.Phrase(sc.Spotlight())
	ratio := l.Rounded(matrix.Ratio(e), 3)
	switch number {
	case 1:
		sc.Sentence = l.Say("An entry dominates those in its column that are no larger. {1} dominates the entries of {2}.", phrase, sc.Rows(matrix.Covered(e)))
	case 6:
		sc.Sentence = l.Say("An entry's degree is how many rows it covers, and its ratio is its value for each. {1} has degree {2} and ratio {3}.", phrase, matrix.Degree(e), ratio)
	case 7:
		suitable := matrix.SuitableDominants(e)
		sc.Mark(stage.Mark{Strong: true}, suitable...)
		sc.Sentence = l.Say("A dominant is suitable if its ratio is no larger. {1} has ratio {2}; its suitable dominants: {3}.", phrase, ratio, valueList(sc, suitable))
	default:
		vector := nameList(sc, matrix.DominanceVector(e), matrix.RowName)
		sc.Sentence = l.Say("An entry's dominance vector lists the rows that it covers, its own first. For {1} it is ({2}).", phrase, vector)
	}
	return sc
}

func (m *mode) ofASubset(number int) *stage.Scene {
	sc := stage.NewScene(m.shell, m.facts.superior...)
	l := sc.Lang
	switch number {
	case 2:
		sc.Sentence = l.Say("A dominant subset is a set of picks that covers every row, as these do.")
	case 3:
		sc.Sentence = l.Say("An entry's weight is its value, and a subset's weight is their sum: here {1}.", sc.Sum(sc.Picks))
	default:
		sc.Sentence = l.Say("Any dominant subset is a feasible solution, however heavy. This one weighs {1}.", sc.Sum(sc.Picks))
	}
	return sc
}

func (m *mode) ofTheOptimum() *stage.Scene {
	sc := stage.BestCoverScene(m.shell)
	l := sc.Lang
	sc.Sentence = l.Say("An optimal solution is a lightest feasible one, and U* is its weight.")
	if sc.Answer.Status == stage.Proved {
		sc.Sentence = sc.Sentence.Then(sc.Claim(l.Say("Here U* is {1}.", sc.Sum(sc.Picks))))
	}
	return sc
}

func (m *mode) ofCriticalEntries() *stage.Scene {
	sc := stage.NewScene(m.shell)
	sc.Mark(stage.Mark{}, m.facts.critical...)
	sc.Sentence = sc.Lang.Say("Each row's smallest entry is its critical entry: the cheapest way to cover that row.")
	return sc
}

func (m *mode) ofSuperiorEntries() *stage.Scene {
	sc := stage.NewScene(m.shell)
	sc.Mark(stage.Mark{}, m.facts.critical...)
	sc.Mark(stage.Mark{Strong: true}, m.facts.superior...)
	sc.Banded = sc.Matrix.IndependentColumns()
	independent := nameList(sc, sc.Banded, sc.Matrix.ColName)
	sc.Sentence = sc.Lang.Say("A column's largest critical entry is superior. A column with no critical entry is independent; here: {1}.", independent)
	return sc
}

// ofImprovingDominants takes the superior entries as the solution, with the user's entry in its column.
func (m *mode) ofImprovingDominants() *stage.Scene {
	l, matrix := m.shell.Frame().Language(), m.shell.Instance().Matrix
	sentence := l.Say("A suitable dominant improves a solution if, in the entry's place, it makes other picks needless and so saves weight.")
	if matrix.Rows() > mostImprovingRows {
		sc := stage.NewScene(m.shell)
		sc.Sentence = sentence
		return sc
	}
	subject, superior := m.entry(), m.facts.superior
	inColumn := func(e solver.Entry) bool { return e.Col == subject.Col }
	others := slices.DeleteFunc(slices.Clone(superior), inColumn)
	if len(matrix.Uncovered(append(others, subject))) > 0 { // It lies below its column's superior entry.
		subject = superior[slices.IndexFunc(superior, inColumn)]
	}
	picks := slices.Concat(others, solver.Cover{subject})
	improving := matrix.ImprovingDominants(picks, subject)
	sc := stage.NewScene(m.shell, picks...)
	sc.Mark(stage.Mark{Strong: true}, improving...)
	sc.Sentence = sentence.Then(l.Say("Those of {1}: {2}.", sc.Phrase(sc.Spotlight()), valueList(sc, improving)))
	return sc
}

// nameList names the first few rows or columns, and counts the rest.
func nameList(sc *stage.Scene, indexes []int, name func(int) string) string {
	names := make([]string, len(indexes))
	for i, index := range indexes[:min(len(indexes), stage.NamedRows)] {
		names[i] = name(index)
	}
	return sc.Lang.List(names, stage.NamedRows)
}

func valueList(sc *stage.Scene, entries []solver.Entry) string {
	names := make([]string, len(entries))
	for i, e := range entries {
		names[i] = fmt.Sprintf("%s (%s)", sc.Lang.Entry(sc.Matrix.Value(e)), sc.Matrix.Name(e))
	}
	return sc.Lang.List(names, stage.NamedRows/2)
}
