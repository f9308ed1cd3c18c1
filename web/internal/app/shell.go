package app

import (
	"dsmw/solver"
	"dsmw/web/internal/share"
	"dsmw/web/internal/stage"
)

// These are the methods of stage.Shell, and of the features' Page interfaces, that concern the step and the mode.

// Instance returns the matrix on the stage, and what is known of it.
func (a *App) Instance() *stage.Instance { return a.instance }

// Scene returns the step on the stage.
func (a *App) Scene() *stage.Scene {
	sc := a.actor.scene(a.actor.step, a.picture().Picture)
	sc.Spot = a.spot.Shown()
	sc.Room = a.Room()
	sc.Secret = sc.Secret || a.guide.Withholds(sc)
	return sc
}

// Pause stays on the step.
func (a *App) Pause() { a.player.Pause() }

// OpenPanel shows a panel under the bar, in place of any other.
func (a *App) OpenPanel(name string) {
	a.Pause()
	a.panel = name
}

// GoTo pauses on a step.
func (a *App) GoTo(step int) {
	if step != stage.End {
		step = a.actor.clamp(step)
	}
	a.actor.step = step
	a.spot.Unpoint()
	a.Pause()
	if a.panel == share.Panel {
		a.ClosePanel() // Its link is to another step.
	}
	a.follow(true)
}

// turnTo is the user's choice of a mode, which opens where they left it.
func (a *App) turnTo(next *actor) {
	a.ClosePanel()
	if next != a.actor && next.kind.CanShow(a.instance) {
		a.enter(next, next.step)
		a.follow(true)
	}
}

// enter puts a mode on the stage, at a step that it need not have yet.
func (a *App) enter(next *actor, step int) {
	a.Pause()
	a.setActor(next, step)
	if !a.OnMatrix() {
		a.guide.Close()
	}
}

// Hide sets the matrix as an exercise, or ends that.
func (a *App) Hide(hidden bool) {
	a.instance.Hidden = hidden
	if hidden {
		a.renewPictures() // A cursor would rest on a pick.
		a.spot.Reset()
		a.guide.KeepSecret()
		a.deck.Close() // Its link would hold the other slides.
	}
}

// Build turns to the mode in which the user makes picks, and gives it these.
func (a *App) Build(picks solver.Cover, continued bool) {
	for _, actor := range a.actors {
		if builder, is := actor.mode.(stage.Builder); is {
			if actor != a.actor {
				a.turnTo(actor)
			}
			builder.Build(picks, continued)
			return
		}
	}
}

// Choose marks a row or a pick, or takes the mark away.
func (a *App) Choose(s stage.Spot) {
	a.spot.Unpoint()
	a.spot.Choose(s)
}
