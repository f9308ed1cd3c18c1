// Package whatif is the mode that compares the answer under the user's wishes with the
// one without them, and tells what doing without each pick's column would cost.
package whatif

import (
	"slices"

	"dsmw/solver"
	"dsmw/solver/message"
	"dsmw/solver/problem"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// Kind is the mode's line in the catalog.
var Kind = stage.ModeKind{
	Name:  "whatif",
	Label: message.New("What if"),
	New: func(shell stage.Shell) stage.Mode {
		return &mode{shell: shell, unwished: shell.Instance().Baseline, losses: map[int]outcome{}}
	},
	Fits:     (*stage.Instance).TakesConditions,
	Compares: true,
}

const lossesKey = "y"

type mode struct {
	shell stage.Shell

	unwished    *stage.Answer // nil until it is known
	wantsLosses bool
	losses      map[int]outcome // of doing without a column
	hasFailed   bool
}

func (m *mode) Events() []stage.Handler { return []stage.Handler{stage.On("losses", m.toggleLosses)} }

func (m *mode) toggleLosses() {
	m.wantsLosses = !m.wantsLosses
	m.shell.Worker().Halt()
}

func (m *mode) Save(settings stage.Settings) { settings.SetFlag(lossesKey, m.wantsLosses) }

func (m *mode) Load(settings stage.Settings) { m.wantsLosses = settings.Flag(lossesKey) }

func (m *mode) Steps() int { return 1 }

// Prepare asks for one search at a time, so that each figure shows as soon as it is known.
func (m *mode) Prepare() {
	in := m.shell.Instance()
	if m.shell.Worker().Busy() || m.hasFailed || in.Answer.Status == stage.Searching {
		return
	}
	if m.unwished == nil && in.Problem.HasConditions() {
		// Starting from the answer keeps the two alike where several covers tie.
		m.ask(question{problem.Problem{Source: in.Question().Source}, in.OwnAnswer().Picks}, func(o outcome) { m.unwished = &o.Answer })
		return
	}
	for _, pick := range listed(in.Answer.Picks) {
		if _, isKnown := m.losses[pick.Col]; m.wantsLosses && !isKnown {
			m.ask(question{Problem: without(in.Question(), pick.Col)}, func(o outcome) { m.losses[pick.Col] = o })
			return
		}
	}
}

func (m *mode) ask(q question, take func(outcome)) {
	suppose.With(q).Send(m.shell.Worker(), work.Replies[outcome]{Done: take, Failed: func(report failure.Report) {
		m.hasFailed = true
		m.shell.Frame().Warn(report.Cause)
	}})
}

// without forbids a column, and so drops its pins.
func without(p problem.Problem, col int) problem.Problem {
	p.Wishes.Forbidden = append(slices.Clone(p.Wishes.Forbidden), col)
	p.Wishes.Pinned = slices.DeleteFunc(slices.Clone(p.Wishes.Pinned), func(pin solver.Entry) bool { return pin.Col == col })
	return p
}

// listed keeps the panel short enough to draw, and its searches few.
func listed(picks solver.Cover) solver.Cover {
	const most = 100
	return picks[:min(len(picks), most)]
}
