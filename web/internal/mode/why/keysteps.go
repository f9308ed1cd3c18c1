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
	keys = append(keys, divider(m.rootStep()-1, l.T("Lower bound")))
	if len(m.tree) == 0 {
		return keys
	}
	const outlineDepth = 2
	keys = append(keys, divider(m.rootStep(), l.T("The search tree")))
	for _, number := range m.tree.descendants(0, outlineDepth) {
		keys = append(keys, stage.KeyStep{Step: m.rootStep() + number})
	}
	if last := m.Steps() - 1; keys[len(keys)-1].Step < last {
		keys = append(keys, stage.KeyStep{Step: last})
	}
	return keys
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
