// Package player moves through the steps of whichever mode is on the stage.
package player

import (
	"slices"
	"strconv"

	"dsmw/web/internal/stage"
)

// A Page is what the player needs of the page.
type Page interface {
	stage.Shell
	Do(stage.Effect)
	// Position returns the step on the stage, and how many there are.
	Position() (step, steps int)
}

// speeds are multiples of the normal one.
var speeds = []float64{0.5, 1, 2, 4, 10, 50}

// A Player is the buttons, the slider and the keys that change the step.
type Player struct {
	page    Page
	playing bool
	speed   int // in speeds
	isUsed  bool
}

// New returns a player that is paused.
func New(page Page) *Player { return &Player{page: page, speed: slices.Index(speeds, 1)} }

// Pause stays on the step.
func (p *Player) Pause() { p.playing = false }

// IsUsed reports whether the user has found the player.
func (p *Player) IsUsed() bool { return p.isUsed }

// Handle applies an event, and reports whether it was the player's.
func (p *Player) Handle(e stage.Event) bool {
	isOwn := p.apply(e)
	p.isUsed = p.isUsed || isOwn
	return isOwn
}

func (p *Player) apply(e stage.Event) bool {
	number, _ := strconv.Atoi(e.Value)
	switch e.Name {
	case "step":
		p.page.GoTo(number)
	case "next":
		p.stepBy(1)
	case "previous":
		p.stepBy(-1)
	case "leap":
		p.leap(number)
	case "play":
		p.toggle()
	case "tick":
		p.tick()
	case "speed":
		p.setSpeed(number)
	default:
		return p.press(stage.Shortcut(e))
	}
	return true
}

func (p *Player) press(key string) bool {
	_, steps := p.page.Position()
	if steps == 0 {
		return false
	}
	switch key {
	case " ":
		p.toggle()
	case "[":
		p.leap(-1)
	case "]":
		p.leap(1)
	case "Home":
		p.page.GoTo(0)
	case "End":
		p.page.GoTo(steps - 1)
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
	step, _ := p.page.Position()
	p.page.GoTo(step + steps)
}

// leap goes to the next key step in a direction, if there is one.
func (p *Player) leap(direction int) {
	sc := p.page.Scene()
	ahead := slices.All(sc.KeySteps)
	if direction < 0 {
		ahead = slices.Backward(sc.KeySteps)
	}
	for _, key := range ahead {
		if direction*(key.Step-sc.Step) > 0 {
			p.page.GoTo(key.Step)
			return
		}
	}
}

func (p *Player) toggle() {
	switch {
	case p.playing:
		p.Pause()
	case p.isAtEnd():
		p.page.GoTo(0)
		p.playOn()
	default:
		p.playing = true
		p.tick()
	}
}

func (p *Player) tick() {
	if !p.playing {
		return
	}
	p.stepBy(1)
	if !p.isAtEnd() {
		p.playOn()
	}
}

func (p *Player) isAtEnd() bool {
	step, steps := p.page.Position()
	return step >= steps-1
}

// playOn undoes the pause that each change of the step makes.
func (p *Player) playOn() {
	p.playing = true
	p.awaitTick()
}

func (p *Player) awaitTick() {
	const normalMillis = 1600 // That is time to read a sentence.
	p.page.Do(stage.Timer("tick", int(normalMillis/speeds[p.speed])))
}

func (p *Player) setSpeed(speed int) {
	p.speed = max(0, min(speed, len(speeds)-1))
	p.awaitTick()
}
