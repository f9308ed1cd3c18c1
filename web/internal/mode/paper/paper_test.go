package paper_test

import (
	"os"
	"strings"
	"testing"

	"dsmw/web/internal/pagetest"
	"dsmw/web/internal/stage"
)

func TestEachStepOfTheWorkedTraceHasItsSentenceAndOneLineOfCode(t *testing.T) {
	want, err := os.ReadFile("testdata/worked-trace.txt")
	if err != nil {
		t.Fatal(err)
	}
	p := pagetest.Open("").Send("mode", "paper").Work()
	var got strings.Builder
	for step := range p.Scene().Steps {
		got.WriteString(p.Sentence() + "\n")
		if lines := strings.Count(p.HTML(), `aria-current="true"`); lines != 1 {
			t.Errorf("step %d marks %d lines", step, lines)
		}
		p.Send("next", "")
	}
	if got.String() != string(want) {
		t.Errorf("got:\n%s", got.String())
	}
}

func TestTheLastStepSaysWhenAlgorithmAMisses(t *testing.T) {
	const want = "Algorithm A's answer weighs 6 + 4 + 1 = 11. It misses the optimum, 8."
	if got := pagetest.OpenMatrix(pagetest.Missed, stage.Settings{"m": "paper"}).Sentence(); got != want {
		t.Errorf("got %q", got)
	}
}
