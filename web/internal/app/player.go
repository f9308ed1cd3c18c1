package app

import (
	"slices"
	"strconv"

	"dsmw/web/internal/state"
)

func (a *App) setMode(e Event) {
	mode := state.Mode(e.Value)
	a.closePanel()
	if mode == a.Mode || a.Attempt.Hidden && !keepsSecret(mode) {
		return
	}
	a.places[a.Mode] = a.Step
	step, visited := a.places[mode]
	if !visited && mode == state.AnswerMode {
		step = state.End
	}
	a.Mode, a.Playing = mode, false
	if !a.OnMatrix() {
		a.Guide = ""
	}
	a.goTo(step)
	if a.Step = step; mode == state.MinimizeMode && a.Minimum.Dim == 0 {
		a.choosePreset(Event{Value: "0"})
		a.Step = 0
	}
}

// leap goes to the next or the previous step of Algorithm A that lies outside the trials.
func (a *App) leap(e Event) {
	if a.Mode != state.PaperMode || a.Trace == nil {
		return
	}
	marks, shown := a.Trace.Marks(), a.Shown()
	if e.Value == "-1" {
		slices.Reverse(marks)
	}
	for _, mark := range marks {
		if mark.Number != shown && (mark.Number < shown) == (e.Value == "-1") {
			a.stepBy(mark.Number - shown)
			return
		}
	}
}

func (a *App) goTo(step int) {
	a.Step = max(0, min(step, a.Steps()-1))
	a.Grid.Selected, a.Grid.Hover, a.Grid.Editor = false, nil, nil
	if a.Panel == state.SharePanel {
		a.closePanel() // its link is to another step
	}
	a.address.follow = true
	a.followStep()
}

// followStep brings the entry that the step speaks of into sight.
func (a *App) followStep() {
	if !a.Grid.Selected {
		a.centreOn(a.director.Scene(&a.State).Focus)
		a.afterDrawing(Effect{Name: "follow", Target: "cursor"})
	}
}

func (a *App) stepBy(steps int) {
	a.Playing = false
	a.goTo(a.Shown() + steps)
}

func (a *App) scrub(e Event) {
	step, _ := strconv.Atoi(e.Value)
	a.Playing = false
	a.goTo(step)
}

func (a *App) showPick(e Event) {
	if !a.Attempt.Hidden {
		a.Mode = state.AnswerMode
		a.scrub(e)
	}
}

func (a *App) togglePlay() {
	if a.Playing = !a.Playing; a.Playing {
		if a.Shown() == a.Steps()-1 {
			a.goTo(0)
			a.awaitTick()
		} else {
			a.tick(Event{})
		}
	}
}

func (a *App) tick(Event) {
	if a.Playing {
		a.goTo(a.Shown() + 1)
		a.Playing = a.Shown() < a.Steps()-1
		a.awaitTick()
	}
}

func (a *App) awaitTick() {
	// At the normal speed there is time to read a sentence.
	const normalMillis = 1600
	a.do(Effect{Name: "timer", Target: "tick", Number: int(normalMillis / state.Speeds[a.Speed])})
}

func (a *App) chooseSpeed(e Event) {
	speed, _ := strconv.Atoi(e.Value)
	a.setSpeed(speed)
}

func (a *App) setSpeed(speed int) {
	a.Speed = max(0, min(speed, len(state.Speeds)-1))
	a.awaitTick()
}
