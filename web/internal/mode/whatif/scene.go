package whatif

import (
	"slices"

	"dsmw/solver"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// A change is a column's level without the wishes, and with them. A level is negative where there is no pick.
type change struct {
	col           int
	before, after float64
	pick          *stage.Pick // of now, if there is one
}

const unpicked = -1

func (m *mode) Scene(int) *stage.Scene {
	sc := stage.BestCoverScene(m.shell)
	if len(sc.Picks) > 0 {
		sc.FocusOn(sc.Picks[0].Entry)
	}
	isCompared := sc.Problem.HasConditions() && m.unwished != nil && sc.Answer.Picks != nil
	before := sc.OwnPicks(sc.Answer.Picks)
	if isCompared {
		before = m.unwished.Picks
	}
	changes := compare(sc, before)
	switch l := sc.Lang; {
	case isCompared:
		sc.Sentence = costOfWishes(sc, *m.unwished).Then(summary(sc, changes))
	case !sc.Problem.HasConditions():
		sc.Sentence = stage.Either(sc, l.Say("Forbid a column or pin a pick, and see what changes and what it costs."), l.Say("Forbid a site or pin its reach, and see what changes and what it costs."))
	default:
		sc.Sentence = l.Say("Comparing with the answer without wishes…")
		sc.Pending = !m.hasFailed
	}
	sc.Panel = m.panel(sc, changes, isCompared)
	sc.Controls = controls(sc.Lang, m.shell.Document().CanUndo())
	return sc
}

// compare lists the picks, and then the columns that have lost theirs. It marks in the scene what differs.
func compare(sc *stage.Scene, before solver.Cover) (changes []change) {
	levels := map[int]float64{}
	for _, e := range before {
		levels[e.Col] = sc.Problem.Matrix.Value(e)
	}
	for i := range sc.Picks {
		pick := &sc.Picks[i]
		level, wasPicked := levels[pick.Col]
		if !wasPicked {
			level = unpicked
		}
		pick.Fresh = level != pick.Value
		changes = append(changes, change{pick.Col, level, pick.Value, pick})
	}
	for _, e := range before {
		pick := sc.PickIn(e.Col)
		if pick == nil {
			changes = append(changes, change{e.Col, levels[e.Col], unpicked, nil})
		}
		if pick == nil || pick.Fresh {
			sc.Former = append(sc.Former, e)
		}
	}
	return changes
}

// costOfWishes claims a cost only where both weights are proved.
func costOfWishes(sc *stage.Scene, unwished stage.Answer) say.Sentence {
	l, weight := sc.Lang, sc.Answer.Weight
	switch cost := sc.Problem.Matrix.Sum(weight, -unwished.Weight); {
	case sc.Answer.Status != stage.Proved || unwished.Status != stage.Proved:
		return l.Say("The best covers found weigh {1} with the wishes and {2} without, but not both are proved optimal.", weight, unwished.Weight)
	case cost <= 0:
		return l.Say("The wishes cost nothing: the weight stays {1}.", weight)
	case unwished.Weight == 0:
		return l.Say("The wishes cost {1}, as the weight was 0.", weight)
	default:
		return l.Say("The wishes cost {1}, or {2}: the weight rises from {3} to {4}.", difference(sc, weight, unwished.Weight), l.Percent(cost/unwished.Weight), unwished.Weight, weight)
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
	o, isKnown := m.losses[col]
	switch {
	case !isKnown:
		return "…"
	case o.Obstacle.Template != "":
		return l.Sentence(l.Message(o.Obstacle))
	case o.Status == stage.Proved && sc.Answer.Status == stage.Proved && o.Weight < sc.Answer.Weight: // The column was pinned.
		return l.T("Without it: {1} less", difference(sc, sc.Answer.Weight, o.Weight))
	case o.Status == stage.Proved && sc.Answer.Status == stage.Proved:
		return l.T("Without it: {1} more", difference(sc, o.Weight, sc.Answer.Weight))
	}
	const digits = 8
	return l.T("Without it, the optimum lies from {1} to {2}", l.RoundedDown(o.LowerBound, digits), o.Weight)
}
