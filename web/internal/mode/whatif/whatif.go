// Package whatif is the mode in which the user changes the question. It has a slider for each limit, and
// compares the answer with the one under no conditions. It also shows the trade-offs, and the other good plans.
package whatif

import (
	"slices"
	"strconv"

	"dsmw/solver"
	"dsmw/solver/message"
	"dsmw/solver/problem"
	"dsmw/web/internal/stage"
)

// Kind is the mode's line in the catalog.
var Kind = stage.ModeKind{
	Name:  "whatif",
	Label: message.New("What if"),
	New: func(shell stage.Shell) stage.Mode {
		return &mode{shell: shell, losses: map[int]*inquiry[outcome]{}, plans: plans{count: usualCount}}
	},
	Fits:     (*stage.Instance).TakesConditions,
	Compares: true,
}

const (
	lossesKey = "y"
	planKey   = "plan"
	countKey  = "plans"
)

// The sections of the panel, as links name them.
const (
	picksSection    = ""
	tradeOffSection = "trade-offs"
	plansSection    = "plans"
)

type mode struct {
	shell   stage.Shell
	section string

	unconditioned inquiry[outcome]
	wantsLosses   bool
	losses        map[int]*inquiry[outcome] // of doing without a column
	sliders       sliders
	curves        [len(axes)]inquiry[problem.Curve]
	plans         plans
	hasFailed     bool
}

func (m *mode) Events() []stage.Handler {
	return []stage.Handler{
		stage.On("losses", m.toggleLosses),
		stage.On("section", m.turnTo),
		stage.On("slide-limit", m.slide),
		stage.On("type-limits", m.typeLimits),
		stage.On(pointEvent, m.choosePoint),
		stage.On("plan", m.showPlan),
		stage.On("plan-count", func(fields map[string]string) { m.setCount(fields[countKey]) }),
	}
}

func (m *mode) toggleLosses() {
	m.wantsLosses = !m.wantsLosses
	m.shell.Worker().Halt()
}

func (m *mode) turnTo(section string) {
	if section != tradeOffSection && section != plansSection {
		section = picksSection
	}
	if section != m.section {
		m.section, m.plans.shown = section, 0
		m.shell.Worker().Halt()
	}
}

// Revised keeps what is known, as each inquiry knows which problem it is about.
func (m *mode) Revised(*stage.Instance) {
	m.plans.shown, m.sliders.problem, m.hasFailed = 0, nil, false
	clear(m.losses)
}

func (m *mode) Save(settings stage.Settings) {
	settings.SetFlag(lossesKey, m.wantsLosses)
	settings.Set(stage.SectionKey, m.section)
	if m.plans.shown > 0 {
		settings[planKey] = strconv.Itoa(m.plans.shown)
	}
	if m.plans.count != usualCount {
		settings[countKey] = strconv.Itoa(m.plans.count)
	}
}

func (m *mode) Load(settings stage.Settings) {
	m.wantsLosses = settings.Flag(lossesKey)
	m.turnTo(settings[stage.SectionKey])
	m.setCount(settings[countKey])
	if shown, _ := strconv.Atoi(settings[planKey]); m.section == plansSection {
		m.plans.shown = max(0, min(shown, m.plans.count-1))
	}
}

func (m *mode) Steps() int { return 1 }

// Prepare asks for one search at a time, so that each figure shows as soon as it is known.
func (m *mode) Prepare() {
	in := m.shell.Instance()
	m.sliders.frozen = nil
	if m.shell.Worker().Busy() || m.hasFailed || in.Answer.Status == stage.Searching {
		return
	}
	picks := in.OwnAnswer().Picks
	if m.baseline() == nil {
		// Starting from the answer keeps the two alike where several covers tie.
		ask(m, &m.unconditioned, suppose, question{Problem: problem.Problem{Source: in.Problem.Source}, Picks: picks})
		return
	}
	if loose := freed(in.Problem, problem.OverPicks); in.Problem.Limits.MaxPicks > 0 && loose.HasConditions() && ask(m, &m.sliders.loose, suppose, question{Problem: loose}) {
		return
	}
	switch m.section {
	case tradeOffSection:
		m.askCurves(picks)
	case plansSection:
		m.askPlans(picks)
	default:
		m.askLosses(picks)
	}
}

// baseline returns the answer under no conditions, or nil until that is known.
func (m *mode) baseline() *stage.Answer {
	switch in := m.shell.Instance(); {
	case !in.Problem.HasConditions():
		return &in.Answer
	case in.Baseline != nil:
		return in.Baseline
	case m.unconditioned.answers(problem.Problem{Source: in.Problem.Source}):
		return &m.unconditioned.found.Answer
	}
	return nil
}

func (m *mode) askLosses(picks solver.Cover) {
	for _, pick := range listed(picks) {
		if m.losses[pick.Col] == nil {
			m.losses[pick.Col] = &inquiry[outcome]{}
		}
		if m.wantsLosses && ask(m, m.losses[pick.Col], suppose, question{Problem: without(m.shell.Instance().Problem, pick.Col)}) {
			return
		}
	}
}

// without forbids a column, and so drops its pins.
func without(p problem.Problem, col int) problem.Problem {
	p.Wishes.Forbidden = append(slices.Clone(p.Wishes.Forbidden), col)
	p.Wishes.Pinned = slices.DeleteFunc(slices.Clone(p.Wishes.Pinned), func(pin solver.Entry) bool { return pin.Col == col })
	return p
}

// mostListed keeps the panel short enough to draw, and its searches few.
const mostListed = 100

func listed[T any](all []T) []T { return all[:min(len(all), mostListed)] }
