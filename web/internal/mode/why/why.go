// Package why is the mode that shows why no cover is lighter: it prices the rows,
// checks the prices column by column, and walks the proof if they leave a gap: its cuts, its cases and their parts.
package why

import (
	"dsmw/solver/exact"
	"dsmw/solver/message"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// Kind is the mode's line in the catalog.
var Kind = stage.ModeKind{
	Name:  "why",
	Label: message.New("Why no lighter"),
	New:   func(shell stage.Shell) stage.Mode { return &mode{shell: shell} },

	ReadsEntries: true,
}

type mode struct {
	stage.Stateless
	shell stage.Shell

	prices         *exact.Prices // nil until they arrive
	simplification *simplification
	cuts           cutSample
	tree           []treeStep
	lack           lack
	isLimited      bool
	reckoning      reckoning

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
	wanted, q := pricesAlone, question{Problem: in.Question()}
	if in.Answer.Status == stage.Proved {
		wanted = pricesAndTree
		q.Optimum = in.Answer.Picks
	}
	if wanted == pricesAlone && !in.IsPlain() { // Such prices come only with a proof.
		return
	}
	if m.answered >= wanted || worker.Busy() && m.asked >= wanted {
		return
	}
	m.asked = wanted
	explain.With(q).Send(worker, work.Replies[explanation]{
		Progress: func(soFar explanation) {
			m.take(soFar)
			m.answered = pricesAlone
		},
		Done: func(whole explanation) {
			m.take(whole)
			m.answered = wanted
		},
		Failed: func(problem failure.Report) {
			m.answered = wanted
			m.lack = failed
			m.shell.Frame().Warn(problem.Cause)
		},
	})
}

func (m *mode) take(why explanation) {
	m.prices = &why.Prices
	m.tree = unpack(why.Tree)
	m.simplification, m.cuts = why.Simplification, why.Cuts
	m.lack, m.isLimited, m.reckoning = why.Lack, why.IsLimited, why.Reckoning
}

// checkedColumns returns how many columns are checked in steps of their own.
func (m *mode) checkedColumns() int {
	in := m.shell.Instance()
	if in.Large() || m.isLimited {
		return 0
	}
	return in.Matrix.Cols()
}

// boundStep comes after the prices, and a check of each column.
func (m *mode) boundStep() int { return m.checkedColumns() + 1 }

// firstCutStep comes after the bound, and the simplification if there is one.
func (m *mode) firstCutStep() int {
	if m.simplification != nil {
		return m.boundStep() + 2
	}
	return m.boundStep() + 1
}

// rootStep returns the first step of the tree.
func (m *mode) rootStep() int { return m.firstCutStep() + m.cuts.steps() }

// conclusionStep returns the step that follows the tree's last case.
func (m *mode) conclusionStep() int { return m.rootStep() + len(m.tree) }

// lacksProof reports whether there are no prices to show, as under limits those come from the proof.
func (m *mode) lacksProof() bool { return m.isLimited && m.lack != notYet }

func (m *mode) Steps() int {
	switch {
	case m.prices == nil || m.lacksProof():
		return 1
	case len(m.tree) == 0:
		return m.rootStep()
	}
	return m.conclusionStep() + 1
}

func (m *mode) Scene(step int) *stage.Scene {
	if m.shell.Instance().Answer.Obstacle != nil || m.lacksProof() {
		return m.lackingScene()
	}
	if m.prices == nil {
		return m.waitingScene()
	}
	sc := m.pricedScene(step)
	if step <= m.boundStep() {
		sc.Prices = m.prices.Rows
	}
	sc.LowerBound = m.prices.Bound
	sc.KeySteps = m.keySteps(sc.Lang)
	sc.Pages = m.pages(sc.KeySteps)
	return sc
}

func (m *mode) pricedScene(step int) *stage.Scene {
	switch {
	case step == 0 && m.isLimited:
		return m.reckoningScene()
	case step == m.boundStep() && m.isLimited:
		return m.limitedBoundScene()
	case step == 0 && m.shell.Instance().Answer.Status != stage.Proved:
		sc := m.gapScene()
		sc.Sentence = sc.Sentence.Then(sc.Lang.Say("Such a bound comes from giving each row a price."))
		return sc
	case step == 0:
		return m.priceScene()
	case step <= m.checkedColumns():
		return m.columnScene(step - 1)
	case step == m.boundStep():
		return m.boundScene()
	case step < m.firstCutStep():
		return m.simplifyingScene()
	case step < m.rootStep():
		return m.cutScene(step - m.firstCutStep())
	case step >= m.conclusionStep():
		return m.conclusionScene()
	}
	at := m.tree[step-m.rootStep()]
	if at.division != nil {
		return m.divisionScene(at)
	}
	return m.caseScene(at)
}
