package scene

import (
	"fmt"
	"slices"

	"dsmw/solver"
	"dsmw/web/internal/say"
	"dsmw/web/internal/state"
)

// mostImprovingRows keeps Definition 11, which takes O(rows²), within a step's time.
const mostImprovingRows = 2000

// Bounds are the paper's, with the shortcuts that they allow.
type Bounds struct {
	Lower, Upper solver.Entry
	HasUpper     bool
	Shortcuts    []solver.Shortcut
}

// Applies reports whether the shortcut of a property does.
func (b *Bounds) Applies(property int) bool {
	return slices.ContainsFunc(b.Shortcuts, func(s solver.Shortcut) bool { return s.Property == property })
}

// TopicNames names the steps of DefineMode.
func TopicNames(l say.Language) []string {
	var names []string
	for i, term := range []string{
		l.T("dominant"), l.T("dominant subset"), l.T("weight"), l.T("feasible solution"), l.T("optimal solution"), l.T("degree and ratio"),
		l.T("suitable dominant"), l.T("critical entry"), l.T("superior entry, independent column"), l.T("dominance vector"), l.T("improving dominant"),
	} {
		names = append(names, l.T("Definition {1}", i+1)+": "+term)
	}
	for i, claim := range []string{
		l.T("the superior entries cover"), l.T("one to a column"), l.T("some pick reaches L"), "L ≤ U*", l.T("a maximum covers"),
		"U* ≤ Ū", "L ≤ U* ≤ Ū", l.T("Ū is least in its row"), l.T("L tops its column"), "L = Ū",
	} {
		names = append(names, l.T("Property {1}", i+1)+": "+claim)
	}
	return names
}

// defineScene marks a definition or a property on the matrix.
func (d *Director) defineScene(s *state.State) *Scene {
	if m := s.Matrix; d.bounds == nil {
		d.bounds = &Bounds{Lower: m.LowerBound(), Shortcuts: m.Shortcuts()}
		d.bounds.Upper, d.bounds.HasUpper = m.UpperBound()
	}
	var sc *Scene
	l, number := s.Lang, s.Shown()+1
	heading := l.Say("Definition {1}.", number)
	if number <= state.Definitions {
		sc = d.definition(s, number)
	} else {
		sc, heading = d.property(s, number-state.Definitions), l.Say("Property {1}.", number-state.Definitions)
	}
	sc.Bounds, sc.Sentence = d.bounds, heading.Then(sc.Sentence)
	return sc
}

func (d *Director) definition(s *state.State, number int) *Scene {
	l, m, facts := s.Lang, s.Matrix, d.facts()
	superior, subject := facts.order[:facts.superior], d.bounds.Lower
	if s.Subject != nil && m.Has(*s.Subject) {
		subject = *s.Subject
	}
	sc := withPicks(m, subject)
	phrase, rows := sc.spotlight().Phrase(l, m), m.DominanceVector(subject)
	switch number {
	case 1:
		sc.Sentence = l.Say("An entry dominates those in its column that are no larger. {1} dominates the entries of {2}.", phrase, l.Rows(m, m.Covered(subject), namedRows))
	case 2, 3, 4:
		sc = withPicks(m, superior...)
		sc.Sentence = [...]say.Sentence{
			l.Say("A dominant subset is a set of picks that covers every row, as these do."),
			l.Say("An entry's weight is its value, and a subset's weight is their sum: here {1}.", sc.sum(l, sc.Picks)),
			l.Say("Any dominant subset is a feasible solution, however heavy. This one weighs {1}.", sc.sum(l, sc.Picks)),
		}[number-2]
	case 5:
		sc = withPicks(m, s.Answer.Picks...)
		sc.Sentence = l.Say("An optimal solution is a lightest feasible one, and U* is its weight.")
		if s.Answer.Status == state.Proved {
			sc.Sentence = sc.Sentence.Then(claim(s, l.Say("Here U* is {1}.", sc.sum(l, sc.Picks))))
		}
	case 6:
		sc.Sentence = l.Say("An entry's degree is how many rows it covers, and its ratio is its value for each. {1} has degree {2} and ratio {3}.",
			phrase, len(rows), l.Rounded(m.Ratio(subject), 3))
	case 7:
		suitable := m.SuitableDominants(subject)
		sc.mark(suitable, Mark{Strong: true})
		sc.Sentence = l.Say("A dominant is suitable if its ratio is no larger. {1} has ratio {2}; its suitable dominants: {3}.",
			phrase, l.Rounded(m.Ratio(subject), 3), valueList(l, m, suitable))
	case 8:
		sc = withPicks(m)
		sc.mark(facts.order, Mark{})
		sc.Sentence = l.Say("Each row's smallest entry is its critical entry: the cheapest way to cover that row.")
	case 9:
		sc = withPicks(m)
		sc.mark(facts.order, Mark{})
		sc.mark(superior, Mark{Strong: true})
		sc.Banded = m.IndependentColumns()
		names := make([]string, len(sc.Banded)) // the list counts those that it does not name
		for i, col := range sc.Banded[:min(len(names), namedRows)] {
			names[i] = m.ColName(col)
		}
		sc.Sentence = l.Say("A column's largest critical entry is superior. A column with no critical entry is independent; here: {1}.", l.List(names, namedRows))
	case 10:
		names := make([]string, len(rows))
		for i, row := range rows {
			names[i] = m.RowName(row)
		}
		sc.Sentence = l.Say("An entry's dominance vector lists the rows that it covers, its own first. For {1} it is ({2}).", phrase, l.List(names, namedRows))
	default:
		return improvingScene(s, superior, subject)
	}
	return sc
}

// improvingScene takes the superior entries as the solution, with the subject in its column.
func improvingScene(s *state.State, superior solver.Cover, subject solver.Entry) *Scene {
	l, m := s.Lang, s.Matrix
	if m.Rows() > mostImprovingRows {
		sc := withPicks(m)
		sc.Sentence = l.Say("A suitable dominant improves a solution if, in the entry's place, it makes other picks needless and so saves weight.")
		return sc
	}
	picks := slices.DeleteFunc(slices.Clone(superior), func(e solver.Entry) bool { return e.Col == subject.Col })
	if len(m.Uncovered(append(picks, subject))) > 0 { // the subject is below its column's superior entry
		subject = superior[slices.IndexFunc(superior, func(e solver.Entry) bool { return e.Col == subject.Col })]
	}
	picks = append(picks, subject)
	sc, improving := withPicks(m, picks...), m.ImprovingDominants(picks, subject)
	sc.mark(improving, Mark{Strong: true})
	sc.Sentence = l.Say("A suitable dominant improves a solution if, in the entry's place, it makes other picks needless and so saves weight.").
		Then(l.Say("Those of {1}: {2}.", sc.spotlight().Phrase(l, m), valueList(l, m, improving)))
	return sc
}

func valueList(l say.Language, m *solver.Matrix, entries []solver.Entry) string {
	names := make([]string, len(entries))
	for i, e := range entries {
		names[i] = fmt.Sprintf("%s (%s)", l.Entry(m.Value(e)), m.Name(e))
	}
	return l.List(names, namedRows/2)
}
