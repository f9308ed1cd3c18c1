package whatif

import (
	"slices"

	"dsmw/solver"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// A change is a column's level in an earlier plan, and in a later one. A level is negative where there is no pick.
type change struct {
	col           int
	before, after float64
	pick          *stage.Pick // the scene's, if there is one
}

const unpicked = -1

func (m *mode) Scene(int) (sc *stage.Scene) {
	if m.section == plansSection {
		sc = m.planScene()
	} else {
		sc = m.comparingScene()
	}
	if len(sc.Picks) > 0 {
		sc.FocusOn(sc.Picks[0].Entry)
	}
	sc.Controls = controls(sc.Lang, m.shell.Document().CanUndo())
	return sc
}

func (m *mode) comparingScene() *stage.Scene {
	sc, baseline := stage.BestCoverScene(m.shell), m.baseline()
	isCompared := sc.Problem.HasConditions() && baseline != nil && sc.Answer.Picks != nil
	before := sc.OwnPicks(sc.Answer.Picks)
	if isCompared {
		before = baseline.Picks
	}
	changes := compare(sc, before)
	switch l := sc.Lang; {
	case isCompared && sc.Skips:
		sc.Sentence = costOfConditions(sc, *baseline).Then(sc.SkippedWords())
	case isCompared:
		sc.Sentence = costOfConditions(sc, *baseline).Then(summary(sc, changes))
	case sc.Answer.Picks == nil && sc.Answer.Status != stage.Searching:
		sc.Sentence = stage.AnswerScene(m.shell, 0).Sentence
	case !sc.Problem.HasConditions() && m.section == tradeOffSection:
		sc.Sentence = l.Say("Choose a point of a chart to see its plan.")
	case !sc.Problem.HasConditions():
		sc.Sentence = stage.Either(sc, l.Say("Set a limit, forbid a column or pin a pick, and see what changes and what it costs."), l.Say("Set a limit, forbid a site or pin its reach, and see what changes and what it costs."))
	default:
		sc.Sentence = l.Say("Comparing with the answer without wishes and limits…")
		sc.Pending = !m.hasFailed
	}
	if m.section == tradeOffSection {
		sc.Panel, sc.Data = m.panel(sc, m.charts(sc)), m.curvesFile(sc)
		sc.Pending = !m.hasCurves(sc.Problem) && !m.hasFailed
	} else {
		sc.Panel = m.panel(sc, m.changeList(sc, changes, isCompared))
	}
	return sc
}

// changesBetween lists the later plan's picks, and then the columns that have lost theirs.
func changesBetween(m *solver.Matrix, before, after solver.Cover) (changes []change) {
	levels := map[int]float64{}
	for _, e := range before {
		levels[e.Col] = m.Value(e)
	}
	for _, e := range after {
		level, wasPicked := levels[e.Col]
		if !wasPicked {
			level = unpicked
		}
		changes = append(changes, change{col: e.Col, before: level, after: m.Value(e)})
		delete(levels, e.Col)
	}
	for _, e := range before {
		if level, isDropped := levels[e.Col]; isDropped {
			changes = append(changes, change{col: e.Col, before: level, after: unpicked})
		}
	}
	return changes
}

// compare returns the changes from an earlier plan, in the user's own rows, to the scene's. It marks in the scene what differs.
func compare(sc *stage.Scene, before solver.Cover) []change {
	changes := changesBetween(sc.Problem.Matrix, before, sc.OwnPicks(sc.Cover()))
	for i := range sc.Picks {
		changes[i].pick = &sc.Picks[i]
		sc.Picks[i].Fresh = changes[i].before != changes[i].after
	}
	for _, e := range before {
		if pick := sc.PickIn(e.Col); pick == nil || pick.Fresh {
			sc.Former = append(sc.Former, e)
		}
	}
	return changes
}

// costOfConditions claims a cost only where both weights are proved.
func costOfConditions(sc *stage.Scene, baseline stage.Answer) say.Sentence {
	l, weight, before := sc.Lang, sc.Answer.Weight, baseline.Weight
	subject := l.T("The wishes and limits")
	if sc.Problem.Limits.IsZero() {
		subject = l.T("The wishes")
	} else if sc.Problem.Wishes.IsZero() {
		subject = l.T("The limits")
	}
	switch cost := sc.Problem.Matrix.Sum(weight, -before); {
	case sc.Answer.Status != stage.Proved || baseline.Status != stage.Proved:
		return l.Say("{3} take the best cover found from {2} to {1}, but one or both may not be optimal.", weight, before, subject)
	case cost < 0 && sc.Skips:
		return l.Say("{5} save {1}, or {2}: the weight falls from {3} to {4}.", difference(sc, before, weight), l.Percent(-cost/before), before, weight, subject)
	case cost <= 0:
		return l.Say("{2} cost nothing: the weight stays {1}.", weight, subject)
	case before == 0:
		return l.Say("{2} cost {1}, as the weight was 0.", weight, subject)
	default:
		return l.Say("{5} cost {1}, or {2}: the weight rises from {3} to {4}.", difference(sc, weight, before), l.Percent(cost/before), before, weight, subject)
	}
}

// difference hides the noise that subtracting leaves where sums are rounded.
func difference(sc *stage.Scene, weight, less float64) string {
	const digits = 9
	return sc.Lang.Rounded(max(0, sc.Problem.Matrix.Sum(weight, -less)), digits)
}

// summary names the changes if they are few.
func summary(sc *stage.Scene, changes []change) (sentence say.Sentence) {
	const mostNamed = 3
	l := sc.Lang
	changes = slices.DeleteFunc(slices.Clone(changes), func(c change) bool { return c.before == c.after })
	switch {
	case len(changes) == 0:
		return l.Say("No pick changes.")
	case len(changes) > mostNamed:
		return stage.Either(sc, l.Say("{1} columns change.", len(changes)), l.Say("{1} sites change.", len(changes)))
	}
	for _, c := range changes {
		sentence = sentence.Then(c.words(sc))
	}
	return sentence[1:]
}

func (c change) words(sc *stage.Scene) say.Sentence {
	l, name := sc.Lang, say.Span{Text: sc.Matrix.ColName(c.col)}
	if c.pick != nil {
		name.Colour = c.pick.Colour
	}
	switch {
	case c.after == unpicked:
		return l.Say("{1} is dropped.", name)
	case c.before == unpicked:
		return l.Say("{1} comes in.", name)
	case c.after > c.before:
		return stage.Either(sc, l.Say("{1} rises.", name), l.Say("{1} reaches farther.", name))
	}
	return stage.Either(sc, l.Say("{1} falls.", name), l.Say("{1} reaches less far.", name))
}

// loss words what doing without a pick's column would add to the weight.
func (m *mode) loss(sc *stage.Scene, col int) string {
	l := sc.Lang
	if m.losses[col] == nil || !m.losses[col].isDone {
		return "…"
	}
	o := m.losses[col].found
	switch {
	case o.Lack.Template != "":
		return l.Sentence(l.Message(o.Lack))
	case o.Status == stage.Proved && sc.Answer.Status == stage.Proved && o.Weight < sc.Answer.Weight: // The column was pinned.
		return l.T("Without it: {1} less", difference(sc, sc.Answer.Weight, o.Weight))
	case o.Status == stage.Proved && sc.Answer.Status == stage.Proved:
		return l.T("Without it: {1} more", difference(sc, o.Weight, sc.Answer.Weight))
	}
	const digits = 8
	return l.T("Without it, the optimum lies from {1} to {2}", l.RoundedDown(o.LowerBound, digits), o.Weight)
}
