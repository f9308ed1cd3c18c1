package paper_test

import (
	"strings"
	"testing"

	"dsmw/web/internal/pagetest"
)

func TestTheHandoutListsTheCodeOnceAndEachStepNamesItsLine(t *testing.T) {
	p := pagetest.Open("").Send("mode", "paper").Work().Send("export", "handout")
	parts := strings.Split(p.Regions["handout"], "<figure>")
	start, steps := parts[0], parts[1:]
	if strings.Count(start, "<li ") != 11 || strings.Contains(start, `aria-current="true"`) {
		t.Errorf("the handout starts with %s", start)
	}
	for _, step := range steps {
		if strings.Contains(step, "<li ") || !strings.Contains(step, `class="line-number">A`) {
			t.Errorf("a step repeats the code, or names no line: %.300s", step)
		}
	}
	if !strings.Contains(steps[0], "open all rows") || !strings.Contains(steps[len(steps)-1], "report the fixed picks") {
		t.Error("the first and the last step do not name the first and the last line")
	}
}
