// Package minimize is the mode that runs the Cutting Angle Method on a formula of the user's.
package minimize

import (
	"errors"
	"strconv"

	"dsmw/solver/cutangle"
	"dsmw/solver/formula"
	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// Kind is the mode's line in the catalog.
var Kind = stage.ModeKind{
	Name:      "minimize",
	Label:     message.New("Cutting angles"),
	New:       func(shell stage.Shell) stage.Mode { return &mode{shell: shell} },
	Fits:      stage.Always,
	Subject:   stage.OwnInput,
	Title:     message.New("The Cutting Angle Method"),
	Statement: message.New(`Minimise $f$ where $x \ge 0$ and $\sum_i x_i = 1$. Each point tried raises a saw-tooth $h$ under $f$, and the next is where $h$ is least.`),
	Menu:      &stage.MenuEntry{Label: message.New("The Cutting Angle Method"), About: message.New("minimise a function of your own")},
}

type mode struct {
	shell   stage.Shell
	form    form         // as last submitted
	preview say.Sentence // of the formula as it is being typed
	problem *failure.Report
	linked  *form // until it is run
	run     run
}

func (m *mode) Events() []stage.Handler {
	return []stage.Handler{
		stage.On("preset", m.choosePreset),
		stage.On("type-formula", func(formula string) { m.preview = previewOf(formula) }),
		stage.On("minimize", func(fields map[string]string) { m.submit(formOf(m.shell.Frame().Language(), fields)) }),
		stage.On("stop-minimizing", m.shell.Worker().Halt),
		stage.On("steps-matrix", m.openSubproblem),
	}
}

func (m *mode) choosePreset(value string) {
	number, err := strconv.Atoi(value)
	if err == nil && m.start(presetForm(number)) {
		m.shell.GoTo(stage.End)
	}
}

func (m *mode) submit(asked form) {
	f := asked.withoutClaimsOf(m.run.form)
	m.shell.Frame().Dismiss()
	if f != asked {
		m.shell.Frame().Tell(message.New("the preset's constant or IPH claim was for its own formula, so it has been cleared; enter it again if it holds for yours"))
	}
	m.shell.Document().MarkPlace()
	if m.start(f) {
		m.shell.GoTo(stage.End)
	}
}

// start begins a run, and reports whether it could. After an error the form keeps its text, and the last run stays.
func (m *mode) start(f form) bool {
	m.form = f
	m.preview = previewOf(f.formula)
	task, problem := f.read()
	m.problem = problem
	if problem != nil {
		return false
	}
	parsed, err := formula.Parse(task.Formula, task.Dim)
	if err != nil {
		m.problem = formulaProblem(err)
		return false
	}
	m.run = run{form: f, typeset: typeset(parsed), dim: task.Dim, surface: sample(parsed, task.Dim)}
	minimize.With(task).Send(m.shell.Worker(), work.Replies[batch]{
		Progress: func(b batch) { m.run.add(b, m.shell.Frame().Language()) },
		Done: func(b batch) {
			m.run.add(b, m.shell.Frame().Language())
			m.run.ended = true
		},
		Failed: func(problem failure.Report) {
			m.problem = &problem
			m.run.ended = true
		},
	})
	return true
}

func formulaProblem(err error) *failure.Report {
	problem := failure.Of(err)
	if placed, is := errors.AsType[*formula.Error](err); is {
		problem.Place = message.New("character {1} of the formula", placed.Position)
	}
	return &problem
}

// openSubproblem opens it as it stands after the step on screen.
func (m *mode) openSubproblem() {
	vertices := min(m.run.dim, len(m.run.steps))
	steps := m.run.steps[:max(m.shell.Scene().Step+1, vertices)]
	l, err := cutangle.Supports(steps, steps[len(steps)-1].Shift)
	if err != nil {
		m.shell.Frame().Warn(failure.Of(err).Cause)
		return
	}
	m.shell.Document().Open(link.Link{Matrix: l, Settings: stage.Settings{stage.SubproblemKey: "1", stage.ModeKey: "subproblem"}})
	shift := m.shell.Frame().Language().Rounded(steps[0].Shift, 6)
	m.shell.Frame().Tell(message.New("this is the subproblem after that step, which gives the next point; its min h is the bound plus the shift, {1}", shift))
}

// Save makes the steps of a stopped run the limit, so that a link ends where this run did.
func (m *mode) Save(settings stage.Settings) {
	f := m.run.form
	if f.formula != "" && !m.run.ended && !m.shell.Worker().Busy() {
		f.maxSteps = strconv.Itoa(max(m.run.dim, len(m.run.steps)))
	}
	f.save(settings)
}

func (m *mode) Load(settings stage.Settings) {
	m.linked = nil
	if f := linkedForm(settings); f.formula != "" {
		m.linked = &f
	}
}

// Prepare runs a link's function, or the first preset if there has never been one.
func (m *mode) Prepare() {
	switch {
	case m.linked != nil:
		m.start(*m.linked)
		m.linked = nil
	case m.form == form{} && m.problem == nil:
		m.start(presetForm(0))
	}
}

func (m *mode) Steps() int { return max(len(m.run.steps), 1) }

func (m *mode) Scene(step int) *stage.Scene {
	sc := stage.NewScene(m.shell)
	l := sc.Lang
	sc.Sentence = m.run.sentence(l, step)
	sc.Drawing = drawing{m.run, step, l}
	sc.Standing = new(m.run.standing(l))
	sc.Result = result(l, m.run, m.shell.Worker().Busy(), m.problem != nil)
	sc.Form = functionForm(l, m.form, m.preview, m.problem)
	sc.Heading = heading(m.run.typeset)
	sc.Pages = m.pages()
	return sc
}

// pages lie ever further apart, as most happens early.
func (m *mode) pages() (steps []int) {
	last := m.Steps() - 1
	for step := 0; step < last; step += 1 + step/2 {
		steps = append(steps, step)
	}
	return append(steps, last)
}
