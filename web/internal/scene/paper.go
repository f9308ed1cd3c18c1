package scene

import (
	"slices"
	"strconv"

	"dsmw/solver"
	"dsmw/solver/staged"
	"dsmw/web/internal/say"
	"dsmw/web/internal/state"
)

type paperFacts struct {
	order    []solver.Entry
	superior int // how many of order are
	maxima   []solver.Entry
}

func (d *Director) facts() *paperFacts {
	if m := d.matrix; d.paper == nil {
		d.paper = &paperFacts{staged.Order(m), len(m.SuperiorCritical()), m.ColumnMaxima()}
	}
	return d.paper
}

// paperScene shows a step of Algorithm A.
func (d *Director) paperScene(s *state.State) *Scene {
	if s.Trace == nil {
		sc := withPicks(s.Matrix)
		sc.Sentence = s.Lang.Say("Running Algorithm A…")
		return sc
	}
	step := s.Trace.At(s.Shown())
	sc := d.stepScene(s, step)
	sc.Run = &Run{Step: step}
	if step.Kind >= staged.Ordered {
		sc.Run.Order = d.facts().order
	}
	return sc
}

// A Run is where Algorithm A stands.
type Run struct {
	staged.Step
	Order []solver.Entry // once it is known
}

func (d *Director) stepScene(s *state.State, step staged.Step) *Scene {
	switch step.Kind {
	case staged.Try, staged.Complete, staged.Improve, staged.Reject:
		return trialScene(s, step)
	case staged.Stage, staged.Fix, staged.Drop, staged.Done:
		return stageScene(s, step)
	default:
		return d.openingScene(s, step)
	}
}

// openingScene shows A0–A6, which only look at the matrix.
func (d *Director) openingScene(s *state.State, step staged.Step) *Scene {
	l, m, facts := s.Lang, s.Matrix, d.facts()
	sc := withPicks(m)
	switch step.Kind {
	case staged.Start:
		sc.Sentence = l.Say("Algorithm A begins with every row open. It keeps a plan: the lightest cover that it has seen.")
		if s.Trace.Summarised() {
			sc.Sentence = l.Say("This run is too long to show whole, so it is summarised: only its stages and improvements are steps.")
		}
	case staged.Maxima:
		if len(step.Plan) == 0 {
			sc.Sentence = l.Say("Every column has a missing entry, so no single pick covers all rows, and there is no plan yet.")
			break
		}
		sc = withPicks(m, step.Entry)
		sc.mark(facts.maxima, Mark{})
		sc.Sentence = l.Say("A column's largest entry covers every row. The smallest of these, {1}, is the first plan.", sc.spotlight().Phrase(l, m))
	case staged.Critical:
		sc.mark(facts.order, Mark{})
		sc.Sentence = l.Say("Each row's smallest entry is its critical entry: the cheapest way to cover that row.")
	case staged.Superior:
		sc.mark(facts.order, Mark{})
		sc.mark(facts.order[:facts.superior], Mark{Strong: true})
		sc.Sentence = l.Say("A column's largest critical entry is superior: it covers the others in that column.")
	case staged.Ordered:
		sc.Marks, sc.Focus = map[solver.Entry]Mark{}, step.Entry
		for k, e := range facts.order {
			sc.Marks[e] = Mark{Strong: k < facts.superior, Tag: strconv.Itoa(k + 1)}
		}
		sc.Sentence = l.Say("The greedy order takes the superior entries, largest first, then the rest. No cover weighs less than the first, {1}.", m.Value(step.Entry))
	default:
		sc = withPicks(m, step.Plan...)
		sc.Sentence = l.Say("The plan, {1}, weighs no more than that lower bound, so it is optimal.", sc.spotlight().Phrase(l, m))
	}
	return sc
}

// trialScene shows a candidate being completed by Algorithm B, and the verdict.
func trialScene(s *state.State, step staged.Step) *Scene {
	l, m := s.Lang, s.Matrix
	sc := withPicks(m, slices.Concat(step.Fixed, step.Trial)...)
	sc.Focus = step.Entry
	if step.Stage > 0 {
		sc.Candidates = &Window{step.Floor, step.Ceiling, len(step.Fixed)}
	}
	sum := sc.sum(l, sc.Picks[len(step.Fixed):])
	switch {
	case step.Kind == staged.Try && step.Stage == 0:
		sc.Sentence = l.Say("Try the first in the order, {1}. It covers {2}.", sc.spotlight().Phrase(l, m), sc.newRows(l)).Then(sc.rowsLeft(l))
	case step.Kind == staged.Try:
		sc.Sentence = l.Say("Try the candidate {1}. It covers {2}.", sc.spotlight().Phrase(l, m), sc.newRows(l)).Then(sc.rowsLeft(l))
	case step.Kind == staged.Complete:
		sc.Sentence = l.Say("Row {1} is the next open one in the order, so Algorithm B picks its critical entry, {2}.",
			m.RowName(step.Entry.Row), sc.spotlight().Phrase(l, m)).Then(sc.rowsLeft(l))
	case step.Kind == staged.Reject:
		sc.Sentence = l.Say("This trial weighs {1}, no less than the plan's {2}. The plan stays.", sum, step.PlanWeight)
	default:
		sc.Sentence = l.Say("This trial weighs {1}, the lightest so far. It is the new plan.", sum)
		if before := s.Trace.At(s.Shown() - 1); step.Ceiling != before.Ceiling {
			sc.Sentence = sc.Sentence.Then(l.Say("The ceiling moves to {1}.", step.Ceiling))
		}
	}
	return sc
}

// stageScene shows the steps between the scans.
func stageScene(s *state.State, step staged.Step) *Scene {
	l, m := s.Lang, s.Matrix
	sc := withPicks(m, step.Fixed...)
	sc.mark(step.Plan, Mark{Strong: true})
	switch step.Kind {
	case staged.Stage:
		sc.Focus, sc.Candidates = step.Entry, &Window{step.Floor, step.Ceiling, len(step.Fixed)}
		if count := sc.countCandidates(); count == 0 {
			sc.Sentence = l.Say("Stage {1} has no candidate: no open row has an entry above the floor, {2}, and within the ceiling, {3}.", step.Stage, step.Floor, step.Ceiling)
		} else {
			sc.Sentence = l.Say("Stage {1} has {2}: the entries of open rows above the floor, {3}, and within the ceiling, {4}.",
				step.Stage, l.Count(count, "{1} candidate", "{1} candidates"), step.Floor, step.Ceiling)
		}
	case staged.Fix:
		sc.Sentence = l.Say("The scan is over. The plan's first pick, {1}, is fixed for good and closes {2}.",
			sc.spotlight().Phrase(l, m), sc.newRows(l)).Then(sc.rowsLeft(l))
	case staged.Drop:
		sc.Focus = step.Entry
		sc.mark([]solver.Entry{step.Entry}, Mark{})
		sc.Sentence = l.Say("Column {1} has two picks, and the higher covers all that the lower does. Drop the lower, {2}.", m.ColName(step.Entry.Col), m.Value(step.Entry))
	default:
		sc.Focus = step.Fixed[0]
		sc.Sentence = l.Say("Algorithm A's answer weighs {1}.", sc.sum(l, sc.Picks))
		if s.Answer.Status == state.Proved && m.Weight(step.Fixed) > s.Answer.Weight {
			sc.Sentence = sc.Sentence.Then(claim(s, l.Say("It misses the optimum, {1}.", s.Answer.Weight)))
		} else if s.Answer.Status == state.Proved {
			sc.Sentence = sc.Sentence.Then(claim(s, l.Say("That is the optimum.")))
		}
	}
	return sc
}

func (sc *Scene) mark(entries []solver.Entry, mark Mark) {
	if sc.Marks == nil {
		sc.Marks = map[solver.Entry]Mark{}
	}
	for _, e := range entries {
		sc.Marks[e] = mark
	}
}

// newRows names the rows that the last pick is the first to cover.
func (sc *Scene) newRows(l say.Language) string {
	var rows []int
	for row, first := range sc.First {
		if first == len(sc.Picks)-1 {
			rows = append(rows, row)
		}
	}
	return l.Rows(sc.Matrix, rows, namedRows)
}

func (sc *Scene) countCandidates() (count int) {
	for row := range sc.First {
		for _, value := range sc.Matrix.Row(row) {
			if sc.IsCandidate(row, value) {
				count++
			}
		}
	}
	return count
}
