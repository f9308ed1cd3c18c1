// Package paper is the mode that replays Algorithm A, the paper's heuristic, step by step.
package paper

import (
	"slices"

	"dsmw/solver"
	"dsmw/solver/message"
	"dsmw/solver/staged"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// Kind is the mode's line in the catalog.
var Kind = stage.ModeKind{
	Name:  "paper",
	Label: message.New("Algorithm A"),
	New:   func(shell stage.Shell) stage.Mode { return &mode{shell: shell} },

	ReadsEntries:  true,
	KnowsNoLimits: message.New("Algorithm A knows no limits. Take them back to watch it."),
}

var record = work.Declare("record", func(m *solver.Matrix, _ work.Run[[]byte]) ([]byte, error) {
	return staged.Record(m).Encode()
})

type mode struct {
	stage.Stateless
	shell  stage.Shell
	failed bool

	// These arrive together.
	trace    *staged.Trace
	keySteps []stage.KeyStep
	order    []solver.Entry // the greedy order of the critical entries
	superior int            // how many of them, from the first, are superior
	maxima   []solver.Entry
}

func (m *mode) Prepare() {
	worker := m.shell.Worker()
	if m.trace == nil && !m.failed && !worker.Busy() {
		record.With(m.shell.Instance().Matrix).Send(worker, work.Replies[[]byte]{Done: m.receive, Failed: m.fail})
	}
}

func (m *mode) receive(encoded []byte) {
	matrix := m.shell.Instance().Matrix
	trace, err := staged.DecodeTrace(matrix, encoded)
	if err != nil {
		m.fail(failure.Of(err))
		return
	}
	m.trace = trace
	m.order = staged.Order(matrix)
	m.superior = len(matrix.SuperiorCritical())
	m.maxima = matrix.ColumnMaxima()
	for _, mark := range trace.Marks() {
		m.keySteps = append(m.keySteps, m.keyStep(mark))
	}
}

func (m *mode) fail(problem failure.Report) {
	m.failed = true
	m.shell.Frame().Warn(problem.Cause)
}

// keyStep marks the stages and the improvements on the timeline.
func (m *mode) keyStep(mark staged.Mark) stage.KeyStep {
	key := stage.KeyStep{Step: mark.Number}
	switch mark.Step.Kind {
	case staged.Stage:
		key.Shape = stage.Divider
		key.Title = func() string { return m.shell.Frame().Language().T("Stage {1}", mark.Step.Stage) }
	case staged.Improve:
		key.Shape = stage.Dot
		key.Title = func() string { return m.shell.Frame().Language().T("A lighter plan: {1}", mark.Step.PlanWeight) }
	}
	return key
}

func (m *mode) Steps() int {
	if m.trace == nil {
		return 1
	}
	return m.trace.Len()
}

func (m *mode) Scene(number int) (sc *stage.Scene) {
	if m.trace == nil {
		sc = stage.NewScene(m.shell)
		sc.Sentence = sc.Lang.Say("Running Algorithm A…")
		sc.Pending = !m.failed
		return sc
	}
	step := m.trace.At(number)
	switch step.Kind {
	case staged.Try, staged.Complete, staged.Improve, staged.Reject:
		sc = m.trialScene(step, number)
	case staged.Stage, staged.Fix, staged.Drop, staged.Done:
		sc = m.sceneBetweenScans(step)
	default:
		sc = m.openingScene(step)
	}
	sc.Outline = slices.Concat(step.Fixed, step.Plan)
	var order []solver.Entry
	if step.Kind >= staged.Ordered {
		order = m.order
	}
	sc.Panel = panel(sc, step, order)
	sc.Listing = listing{sc.Lang, step}
	sc.KeySteps = m.keySteps
	return sc
}
