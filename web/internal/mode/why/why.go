// Package why is the mode that shows why no cover is lighter: it prices the rows,
// checks the prices column by column, and walks the search tree if they leave a gap.
package why

import (
	"dsmw/solver/message"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// Kind is the mode's line in the catalog.
var Kind = stage.ModeKind{
	Name:  "why",
	Label: message.New("Why no lighter"),
	New:   func(shell stage.Shell) stage.Mode { return &mode{shell: shell} },
}

type mode struct {
	stage.Stateless
	shell stage.Shell
	why   *explanation // nil until the prices arrive

	asked, answered depth
}

// A depth is how much of the explanation a worker is to find.
type depth int

const (
	pricesAlone depth = iota + 1
	pricesAndTree
)

// Prepare asks for the prices, and for the tree once the search has shown that it ends.
func (m *mode) Prepare() {
	in, worker := m.shell.Instance(), m.shell.Worker()
	wanted := pricesAlone
	if in.Answer.Status == stage.Proved {
		wanted = pricesAndTree
	}
	if m.answered >= wanted || worker.Busy() && m.asked >= wanted {
		return
	}
	m.asked = wanted
	explain.With(question{in.Matrix, wanted == pricesAndTree}).Send(worker, work.Replies[explanation]{
		Progress: func(soFar explanation) {
			m.why = &soFar
			m.answered = pricesAlone
		},
		Done: func(whole explanation) {
			m.why = &whole
			m.answered = wanted
		},
		Failed: func(problem say.Problem) {
			m.answered = wanted
			m.shell.Warn(problem.Cause)
		},
	})
}

// checkedColumns returns how many columns are checked in steps of their own.
func (m *mode) checkedColumns() int {
	in := m.shell.Instance()
	if in.Large() {
		return 0
	}
	return in.Matrix.Cols()
}

// rootStep returns the step of the tree's root. Before it come the prices, a check of each column, and the bound.
func (m *mode) rootStep() int { return m.checkedColumns() + 2 }

func (m *mode) Steps() int {
	if m.why == nil {
		return 1
	}
	return m.rootStep() + len(m.why.Tree)
}

func (m *mode) Scene(step int) (sc *stage.Scene) {
	switch {
	case m.why == nil:
		sc = stage.NewScene(m.shell)
		sc.Sentence = sc.Lang.Say("Looking for prices…")
		sc.Pending = m.answered == 0
	case step < m.rootStep():
		sc = m.priceScene(step)
	default:
		sc = m.caseScene(step - m.rootStep())
	}
	if m.why != nil {
		sc.LowerBound = m.why.Prices.Bound
	}
	sc.Panel = panel(sc, m.why, m.rootStep(), step)
	return sc
}
