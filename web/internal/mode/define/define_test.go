package define_test

import (
	"strings"
	"testing"

	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

func TestTheDefinitionsSpeakOfTheEntryThatTheUserSelects(t *testing.T) {
	p := pagetest.Open("").Send("mode", "definitions").Send("select", "0,2")
	for step, want := range map[string]string{
		"0": "12 in column C dominates the entries of rows 1, 3 and 5.",
		"5": "12 in column C has degree 3 and ratio 4.",
		"9": "For 12 in column C it is (1, 3, 5).",
	} {
		if got := p.Send("step", step).Sentence(); !strings.HasSuffix(got, want) {
			t.Errorf("step %s says %q", step, got)
		}
	}
}

func TestTheTopicStaysWhenTheUserGivesAnotherMatrix(t *testing.T) {
	p := pagetest.Open("").Send("mode", "definitions").Send("step", "17").Send("paste", pagetest.Missed).Work()
	if got := p.Sentence(); got != "Property 7. The optimum lies between L = 6 and Ū = 12." {
		t.Errorf("got %q", got)
	}
}

func TestThePropertiesOfTheUpperBoundSayWhenThereIsNone(t *testing.T) {
	p := pagetest.OpenMatrix("1 -\n- 2", stage.Settings{"m": "definitions", "s": "15"})
	for range 6 {
		if got := p.Sentence(); !strings.HasSuffix(got, "and the matrix has none.") {
			t.Errorf("got %q", got)
		}
		p.Send("next", "")
	}
}
