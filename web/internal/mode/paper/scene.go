package paper

import (
	"slices"
	"strconv"

	"dsmw/solver/staged"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// openingScene shows steps A0 to A6, which only look at the matrix.
func (m *mode) openingScene(step staged.Step) *stage.Scene {
	sc := stage.NewScene(m.shell)
	l := sc.Lang
	switch step.Kind {
	case staged.Start:
		sc.Sentence = l.Say("Algorithm A begins with every row open. It keeps a plan: the lightest cover that it has seen.")
		if m.trace.Summarised() {
			sc.Sentence = l.Say("This run is too long to show whole, so it is summarised: only its stages and improvements are steps.")
		}
	case staged.Maxima:
		if len(step.Plan) == 0 {
			sc.Sentence = l.Say("Every column has a missing entry, so no single pick covers all rows, and there is no plan yet.")
			break
		}
		sc = stage.NewScene(m.shell, step.Entry)
		sc.Mark(stage.Mark{}, m.maxima...)
		sc.Sentence = l.Say("A column's largest entry covers every row. The smallest of these, {1}, is the first plan.", sc.Phrase(sc.Spotlight()))
	case staged.Critical:
		sc.Mark(stage.Mark{}, m.order...)
		sc.Sentence = l.Say("Each row's smallest entry is its critical entry: the cheapest way to cover that row.")
	case staged.Superior:
		sc.Mark(stage.Mark{}, m.order...)
		sc.Mark(stage.Mark{Strong: true}, m.order[:m.superior]...)
		sc.Sentence = l.Say("A column's largest critical entry is superior: it covers the others in that column.")
	case staged.Ordered:
		sc.FocusOn(step.Entry)
		for k, e := range m.order {
			sc.Mark(stage.Mark{Strong: k < m.superior, Tag: strconv.Itoa(k + 1)}, e)
		}
		sc.Sentence = l.Say("The greedy order takes the superior entries, largest first, then the rest. No cover weighs less than the first, {1}.", sc.Matrix.Value(step.Entry))
	default:
		sc = stage.NewScene(m.shell, step.Plan...)
		sc.Sentence = l.Say("The plan, {1}, weighs no more than that lower bound, so it is optimal.", sc.Phrase(sc.Spotlight()))
	}
	return sc
}

// trialScene shows a candidate being completed by Algorithm B, and the verdict.
func (m *mode) trialScene(step staged.Step, number int) *stage.Scene {
	sc := stage.NewScene(m.shell, slices.Concat(step.Fixed, step.Trial)...)
	sc.FocusOn(step.Entry)
	if step.Stage > 0 {
		sc.Candidates = windowOf(step)
	}
	l := sc.Lang
	sum := sc.Sum(sc.Picks[len(step.Fixed):])
	switch {
	case step.Kind == staged.Try && step.Stage == 0:
		sc.Sentence = l.Say("Try the first in the order, {1}. It covers {2}.", sc.Phrase(sc.Spotlight()), newRows(sc)).Then(sc.RowsLeft())
	case step.Kind == staged.Try:
		sc.Sentence = l.Say("Try the candidate {1}. It covers {2}.", sc.Phrase(sc.Spotlight()), newRows(sc)).Then(sc.RowsLeft())
	case step.Kind == staged.Complete:
		sc.Sentence = l.Say("Row {1} is the next open one in the order, so Algorithm B picks its critical entry, {2}.",
			sc.Matrix.RowName(step.Entry.Row), sc.Phrase(sc.Spotlight())).Then(sc.RowsLeft())
	case step.Kind == staged.Reject:
		sc.Sentence = l.Say("This trial weighs {1}, no less than the plan's {2}. The plan stays.", sum, step.PlanWeight)
	default:
		sc.Sentence = l.Say("This trial weighs {1}, the lightest so far. It is the new plan.", sum)
		if step.Ceiling != m.trace.At(number-1).Ceiling {
			sc.Sentence = sc.Sentence.Then(l.Say("The ceiling moves to {1}.", step.Ceiling))
		}
	}
	return sc
}

func (m *mode) sceneBetweenScans(step staged.Step) *stage.Scene {
	sc := stage.NewScene(m.shell, step.Fixed...)
	sc.Mark(stage.Mark{Strong: true}, step.Plan...)
	sc.FocusOn(step.Entry)
	l := sc.Lang
	switch step.Kind {
	case staged.Stage:
		sc.Candidates = windowOf(step)
		sc.Sentence = stageSentence(sc, step)
	case staged.Fix:
		sc.Sentence = l.Say("The scan is over. The plan's first pick, {1}, is fixed for good and closes {2}.",
			sc.Phrase(sc.Spotlight()), newRows(sc)).Then(sc.RowsLeft())
	case staged.Drop:
		sc.Mark(stage.Mark{}, step.Entry)
		sc.Sentence = l.Say("Column {1} has two picks, and the higher covers all that the lower does. Drop the lower, {2}.",
			sc.Matrix.ColName(step.Entry.Col), sc.Matrix.Value(step.Entry))
	default:
		sc.FocusOn(step.Fixed[0])
		sc.Sentence = lastSentence(sc)
	}
	return sc
}

func windowOf(step staged.Step) *stage.Window {
	return &stage.Window{Floor: step.Floor, Ceiling: step.Ceiling, Fixed: len(step.Fixed)}
}

func stageSentence(sc *stage.Scene, step staged.Step) say.Sentence {
	l := sc.Lang
	count := countCandidates(sc)
	if count == 0 {
		return l.Say("Stage {1} has no candidate: no open row has an entry above the floor, {2}, and within the ceiling, {3}.", step.Stage, step.Floor, step.Ceiling)
	}
	return l.Say("Stage {1} has {2}: the entries of open rows above the floor, {3}, and within the ceiling, {4}.",
		step.Stage, l.Count(count, "{1} candidate", "{1} candidates"), step.Floor, step.Ceiling)
}

func lastSentence(sc *stage.Scene) say.Sentence {
	l := sc.Lang
	sentence := l.Say("Algorithm A's answer weighs {1}.", sc.Sum(sc.Picks))
	switch {
	case sc.Answer.Status != stage.Proved:
		return sentence
	case sc.Matrix.Weight(sc.Cover()) > sc.Answer.Weight:
		return sentence.Then(sc.Claim(l.Say("It misses the optimum, {1}.", sc.Answer.Weight)))
	}
	return sentence.Then(sc.Claim(l.Say("That is the optimum.")))
}

// newRows names the rows that the last pick is the first to cover.
func newRows(sc *stage.Scene) string {
	var rows []int
	for row, first := range sc.First {
		if first == len(sc.Picks)-1 {
			rows = append(rows, row)
		}
	}
	return sc.Rows(rows)
}

func countCandidates(sc *stage.Scene) (count int) {
	w := *sc.Candidates
	for row := range sc.First {
		if sc.IsClosed(row) {
			continue
		}
		for _, value := range sc.Matrix.Row(row) {
			if value > w.Floor && value <= w.Ceiling {
				count++
			}
		}
	}
	return count
}
