// Package player moves through the steps of whichever mode is on the stage.
package player

import (
	"slices"

	"dsmw/web/internal/frame"
	"dsmw/web/internal/stage"
)

// Steps is what the player needs of the stage.
type Steps interface {
	// Position returns the step on the stage, and how many there are.
	Position() (step, steps int)
	Scene() *stage.Scene
	GoTo(step int)
}

// speeds are multiples of the normal one.
var speeds = []float64{0.5, 1, 2, 4, 10, 50}

// A Player is the buttons, the slider and the keys that change the step.
type Player struct {
	frame  *frame.Frame
	steps  Steps
	speed  int // in speeds
	isUsed bool
}

// New returns a player that is paused.
func New(f *frame.Frame, steps Steps) *Player {
	return &Player{frame: f, steps: steps, speed: slices.Index(speeds, 1)}
}

// IsUsed reports whether the user has found the player.
func (p *Player) IsUsed() bool { return p.isUsed }

// Events declares the player's.
func (p *Player) Events() []stage.Handler {
	return []stage.Handler{
		stage.On("step", p.goTo),
		stage.On("next", func() { p.stepBy(1) }),
		stage.On("previous", func() { p.stepBy(-1) }),
		stage.On("leap", p.leap),
		stage.On("play", p.toggle),
		stage.On("tick", p.tick).Urgent(),
		stage.On("speed", p.setSpeed),
	}
}

func (p *Player) goTo(step int) {
	p.isUsed = true
	p.steps.GoTo(step)
}

// Press takes the keys that change the step.
func (p *Player) Press(e stage.Event) bool {
	_, steps := p.steps.Position()
	if steps == 0 {
		return false
	}
	switch key := stage.Shortcut(e); key {
	case " ":
		p.toggle()
	case "[":
		p.leap(-1)
	case "]":
		p.leap(1)
	case "Home":
		p.goTo(0)
	case "End":
		p.goTo(steps - 1)
	case "+", "=":
		p.setSpeed(p.speed + 1)
	case "-", "−":
		p.setSpeed(p.speed - 1)
	default:
		if stage.PageTurn(key) == 0 {
			return false
		}
		p.stepBy(stage.PageTurn(key))
	}
	return true
}

func (p *Player) stepBy(steps int) {
	step, _ := p.steps.Position()
	p.goTo(step + steps)
}

// leap goes to the next key step in a direction, if there is one.
func (p *Player) leap(direction int) {
	sc := p.steps.Scene()
	ahead := slices.All(sc.KeySteps)
	if direction < 0 {
		ahead = slices.Backward(sc.KeySteps)
	}
	for _, key := range ahead {
		if direction*(key.Step-sc.Step) > 0 {
			p.goTo(key.Step)
			return
		}
	}
}

func (p *Player) toggle() {
	switch {
	case p.frame.IsPlaying:
		p.frame.Pause()
	case p.isAtEnd():
		p.goTo(0)
		p.playOn()
	default:
		p.frame.IsPlaying = true
		p.tick()
	}
}

func (p *Player) tick() {
	if !p.frame.IsPlaying {
		return
	}
	p.stepBy(1)
	if !p.isAtEnd() {
		p.playOn()
	}
}

func (p *Player) isAtEnd() bool {
	step, steps := p.steps.Position()
	return step >= steps-1
}

// playOn undoes the pause that each change of the step makes.
func (p *Player) playOn() {
	p.frame.IsPlaying = true
	p.awaitTick()
}

func (p *Player) awaitTick() {
	const normalMillis = 1600 // That is time to read a sentence.
	p.frame.Do(stage.Timer("tick", int(normalMillis/speeds[p.speed])))
}

func (p *Player) setSpeed(speed int) {
	p.isUsed = true
	p.speed = max(0, min(speed, len(speeds)-1))
	p.awaitTick()
}
