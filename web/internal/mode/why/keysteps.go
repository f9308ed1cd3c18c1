package why

import (
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// keySteps are the prices, the first check, the bound, and the outline of the tree.
func (m *mode) keySteps(l say.Language) []stage.KeyStep {
	divider := func(step int, title string) stage.KeyStep {
		return stage.KeyStep{Step: step, Shape: stage.Divider, Title: func() string { return title }}
	}
	keys := []stage.KeyStep{{Step: 0}}
	if m.checkedColumns() > 0 {
		keys = append(keys, stage.KeyStep{Step: 1})
	}
	keys = append(keys, divider(m.boundStep(), l.T("Lower bound")))
	if len(m.tree) == 0 {
		return keys
	}
	if m.cuts.Count > 0 {
		keys = append(keys, divider(m.firstCutStep(), l.T("Cuts")))
	}
	keys = append(keys, divider(m.rootStep(), l.T("The search tree")))
	for _, step := range m.outline() {
		keys = append(keys, stage.KeyStep{Step: m.rootStep() + step})
	}
	if last := m.Steps() - 1; keys[len(keys)-1].Step < last {
		keys = append(keys, stage.KeyStep{Step: last})
	}
	return keys
}

// outline returns the steps of the first few splits. If the root is divided, they are those of
// its parts, or of the first and the last of many.
func (m *mode) outline() (steps []int) {
	const depth, mostParts = 2, 6
	arguments := []*argument{m.tree[0].argument}
	if d := m.tree[0].division; d != nil {
		arguments = d.parts
	}
	if len(arguments) > mostParts {
		arguments = []*argument{arguments[0], arguments[len(arguments)-1]}
	}
	for _, a := range arguments {
		if a.division != nil {
			steps = append(steps, a.firstStep())
		}
		for _, number := range a.tree.descendants(0, depth) {
			steps = append(steps, a.tree[number].step)
		}
	}
	return steps
}

// pages are the key steps and every column's check, since a reader needs them all to believe the bound.
func (m *mode) pages(keys []stage.KeyStep) (steps []int) {
	for step := range m.rootStep() {
		steps = append(steps, step)
	}
	for _, key := range keys {
		if key.Step >= m.rootStep() {
			steps = append(steps, key.Step)
		}
	}
	return steps
}
