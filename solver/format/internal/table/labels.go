package table

import (
	"strings"

	"dsmw/solver/format/internal/draft"
	"dsmw/solver/format/internal/number"
	"dsmw/solver/message"
)

func (t *table) rowLabels() []string {
	var choices [][]string
	for _, col := range t.names {
		choices = append(choices, column(t.body, col))
	}
	return t.chooseLabels(choices, "[", ",]")
}

func (t *table) columnLabels() []string {
	var choices [][]string
	for _, row := range t.header {
		labels := make([]string, len(t.entries))
		for c, col := range t.entries {
			labels[c] = t.headerCell(row, col)
		}
		choices = append(choices, labels)
	}
	return t.chooseLabels(choices, "[,", "]")
}

// chooseLabels takes the last list whose labels all differ, or else joins the
// lists. R's numbers between prefix and suffix are no labels.
func (t *table) chooseLabels(choices [][]string, prefix, suffix string) []string {
	if len(choices) == 0 {
		return nil
	}
	if t.given.Declared && len(choices) == 1 {
		return choices[0]
	}
	if choices[0][0] == prefix+"1"+suffix {
		return nil
	}
	var differing []string
	for _, labels := range choices {
		isWorse := differing != nil && number.Resembles(labels[0]) && number.Classify(labels[0]) == number.Text
		if distinct(labels) == len(labels) && !isWorse { // names come before times
			differing = labels
		}
	}
	if differing != nil {
		return differing
	}
	joined := make([]string, len(choices[0]))
	for _, labels := range choices {
		for i, label := range labels {
			joined[i] = strings.TrimSpace(joined[i] + " " + label)
		}
	}
	if distinct(joined) == 0 {
		return nil
	}
	return joined
}

func (t *table) sayLabels(d *draft.Draft) {
	switch {
	case d.ColLabels == nil:
	case len(t.header) == 1:
		t.account.Say(message.New("labels from the first row"))
	default:
		t.account.Say(message.New("labels from the first {1} rows", len(t.header)))
	}
	switch {
	case d.RowLabels == nil:
	case t.labelColumns == 0:
		t.account.Say(message.New("labels from a column on the right"))
	case t.labelColumns == 1:
		t.account.Say(message.New("labels from the first column"))
	case t.labelColumns == 2:
		t.account.Say(message.New("labels from the first two columns"))
	default:
		t.account.Say(message.New("labels from the first {1} columns", t.labelColumns))
	}
}
