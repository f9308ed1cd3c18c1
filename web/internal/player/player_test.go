package player_test

import (
	"slices"
	"testing"

	"dsmw/web/internal/pagetest"
)

const pauseButton = `aria-label="Pause"`

func TestPlayGoesToTheLastStepAndPausesThereAndThenStartsAgain(t *testing.T) {
	p := pagetest.Open("").Send("step", "0")
	var steps []int
	for _, event := range []string{"play", "tick", "tick", "tick", "play"} {
		steps = append(steps, p.Send(event, "").Scene().Step)
	}
	if !slices.Equal(steps, []int{1, 2, 3, 3, 0}) || !p.Shows(pauseButton) {
		t.Errorf("got %v", steps)
	}
}

func TestAStepByHandPauses(t *testing.T) {
	p := pagetest.Open("").Send("play", "").Send("previous", "").Send("tick", "")
	if p.Scene().Step != 0 || p.Shows(pauseButton) {
		t.Errorf("it went on to step %d", p.Scene().Step)
	}
}

func TestLeapsReachEachKeyStepInEitherDirection(t *testing.T) {
	p := pagetest.Open("").Send("mode", "paper").Work()
	keys := p.Scene().KeySteps
	if len(keys) < 3 {
		t.Fatalf("there are %d key steps", len(keys))
	}
	for _, key := range keys {
		if step := p.Scene().Step; step != key.Step {
			t.Fatalf("forward, got %d, want %d", step, key.Step)
		}
		p.Send("key", "]")
	}
	for _, key := range slices.Backward(keys) {
		if step := p.Scene().Step; step != key.Step {
			t.Fatalf("backward, got %d, want %d", step, key.Step)
		}
		p.Send("key", "[")
	}
}
