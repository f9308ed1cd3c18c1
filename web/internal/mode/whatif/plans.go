package whatif

import (
	"slices"
	"strconv"

	"dsmw/solver"
	"dsmw/solver/problem"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

const usualCount = 10

type plans struct {
	inquiry[problem.Answer]
	count int // how many are asked for
	shown int // from 0, which is the answer
}

func (m *mode) setCount(text string) {
	count, _ := strconv.Atoi(text)
	if count < 1 || count > problem.MaxPlans {
		count = usualCount
	}
	if count > m.plans.count {
		m.plans.isDone = false
		m.shell.Worker().Halt()
	}
	m.plans.count, m.plans.shown = count, min(m.plans.shown, count-1)
}

func (m *mode) askPlans(picks solver.Cover) {
	if in := m.shell.Instance(); in.Answer.Status == stage.Proved {
		ask(m, &m.plans.inquiry, rank, question{Problem: in.Problem, Picks: picks, Plans: max(m.plans.count, 2)})
	}
}

// known returns the plans that have been found, with picks of the instance's matrix.
func (p *plans) known(in *stage.Instance) (all []problem.Plan) {
	if !p.isAbout(in.Problem) {
		return nil
	}
	for _, plan := range p.found.Plans[:min(len(p.found.Plans), p.count)] {
		plan.Picks = in.ReducedPicks(plan.Picks)
		all = append(all, plan)
	}
	return all
}

func (m *mode) showPlan(number int) {
	m.plans.shown = max(0, min(number, len(m.plans.known(m.shell.Instance()))-1))
	m.shell.Frame().AfterDrawing(stage.Effect{Name: "centre", Target: planID(m.plans.shown), Text: "plans"})
}

// Turn flips through the plans.
func (m *mode) Turn(by int) bool {
	before := m.plans.shown
	if m.section == plansSection {
		m.showPlan(before + by)
	}
	return m.plans.shown != before
}

func planID(number int) string { return "plan-" + strconv.Itoa(number) }

// recoloured is a shell in whose scenes the answer's columns keep their colours, whatever else is picked.
type recoloured struct {
	stage.Shell
	instance stage.Instance
}

func (r *recoloured) Instance() *stage.Instance { return &r.instance }

func (m *mode) planScene() *stage.Scene {
	shell := &recoloured{m.shell, *m.shell.Instance()}
	shell.instance.Hues = shell.instance.UsedHues()
	all := m.plans.known(&shell.instance)
	shown := max(0, min(m.plans.shown, len(all)-1))
	var sc *stage.Scene
	if shown > 0 {
		sc = stage.NewScene(shell, all[shown].Picks...)
		sc.Outline, sc.IsAlternative = all[shown].Picks, true
	} else {
		sc = stage.BestCoverScene(shell)
	}
	isBusy := sc.Answer.Status == stage.Proved && !m.plans.answers(sc.Problem) && !m.hasFailed
	switch l := sc.Lang; {
	case sc.Answer.Picks == nil:
		sc.Sentence = stage.AnswerScene(shell, 0).Sentence
	case sc.Answer.Status != stage.Proved:
		sc.Sentence = l.Say("The other plans can be found once the optimum is proved.")
	case shown > 0:
		sc.Sentence = costOfPlan(sc, shown, all[shown].Weight).Then(summary(sc, compare(sc, sc.OwnPicks(all[0].Picks))))
	default:
		sc.Sentence = m.uniqueness(sc, isBusy)
	}
	sc.Pending = isBusy
	sc.Panel = m.panel(sc, m.planList(sc, all, shown, isBusy))
	return sc
}

func (m *mode) uniqueness(sc *stage.Scene, isBusy bool) say.Sentence {
	switch l, found := sc.Lang, m.plans.found; {
	case !m.plans.isAbout(sc.Problem) || found.Unique == nil && isBusy:
		return l.Say("Looking for the next lightest plans…")
	case found.Unique == nil:
		return l.Say("No other plan was found in time.")
	case len(found.Plans) == 1:
		return l.Say("The optimum is unique: there is no other plan without a needless pick.")
	case *found.Unique:
		return l.Say("The optimum is unique. The next plan weighs {1} more.", extra(sc, found.Plans[1].Weight))
	default:
		return l.Say("The optimum is not unique: another plan weighs {1} too.", sc.Answer.Weight)
	}
}

func costOfPlan(sc *stage.Scene, number int, weight float64) say.Sentence {
	if weight <= sc.Answer.Weight {
		return sc.Lang.Say("Plan {1} is as light as the first.", number+1)
	}
	return sc.Lang.Say("Plan {1} weighs {2}, which is {3} more than the first.", number+1, weight, extra(sc, weight))
}

// extra words how much heavier than the answer a weight is.
func extra(sc *stage.Scene, weight float64) string {
	if sc.Answer.Weight == 0 {
		return sc.Lang.Number(weight)
	}
	return sc.Lang.Percent(max(0, weight/sc.Answer.Weight-1))
}

// shared returns the scene's picks whose columns are in every plan, parted by whether they always stand at the same level.
func shared(sc *stage.Scene, all []problem.Plan) (same, varying []stage.Pick) {
	for _, pick := range sc.Picks {
		isInAll, isSame := true, true
		for _, plan := range all {
			at := slices.IndexFunc(plan.Picks, func(e solver.Entry) bool { return e.Col == pick.Col })
			isInAll = isInAll && at >= 0
			isSame = isSame && isInAll && sc.Matrix.Value(plan.Picks[at]) == pick.Value
		}
		if isSame {
			same = append(same, pick)
		} else if isInAll {
			varying = append(varying, pick)
		}
	}
	return same, varying
}

// shorthand writes how a plan differs from the first: "+D −A B↑".
func shorthand(m *solver.Matrix, first, plan solver.Cover) (signs []string) {
	const mostSigns = 6
	for _, c := range changesBetween(m, first, plan) {
		switch name := m.ColName(c.col); {
		case c.before == unpicked:
			signs = append(signs, "+"+name)
		case c.after == unpicked:
			signs = append(signs, "−"+name)
		case c.after > c.before:
			signs = append(signs, name+"↑")
		case c.after < c.before:
			signs = append(signs, name+"↓")
		}
	}
	if len(signs) > mostSigns {
		return append(signs[:mostSigns], "…")
	}
	return signs
}
