// Package stage is what the features of the page have in common. A [Mode] turns a
// step into a [Scene], a [Picture] draws that scene, and both reach the rest of the
// page through a [Shell] alone. docs/developing.md shows how to add one.
package stage

import (
	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/say"
	"dsmw/web/internal/work"
)

// A Part is a feature with a state of its own.
type Part interface {
	// Handle applies an event, and reports whether it was the part's.
	Handle(Event) bool
	// Save adds the part's keys to a link.
	Save(Settings)
	// Load takes the part's keys from a link. A value that makes no sense counts as absent.
	Load(Settings)
}

// Stateless is a Part that has no events and no keys. Embed it.
type Stateless struct{}

// Handle takes no event.
func (Stateless) Handle(Event) bool { return false }

// Save adds no key.
func (Stateless) Save(Settings) {}

// Load takes no key.
func (Stateless) Load(Settings) {}

// A Shell is the page, as its modes and pictures see it.
type Shell interface {
	// Instance returns the matrix and what is known of it, to be read and not changed.
	Instance() *Instance
	// Loading reports whether another matrix is on its way.
	Loading() bool
	Language() say.Language
	// Scene returns the step on the stage.
	Scene() *Scene
	// Room returns the size of the picture on the screen.
	Room() draw.Box
	// MayMove reports whether the user accepts animation.
	MayMove() bool
	// Worker returns that of the mode on the stage. It is halted when the mode leaves.
	Worker() *work.Worker

	// Open shows a link, as a new place in the browser's history.
	Open(link.Link)
	// MarkPlace makes what this event leads to a new place in the browser's history.
	MarkPlace()
	// GoTo pauses on a step, or on [End].
	GoTo(step int)
	// Pause stays on the step.
	Pause()
	// Hide sets the matrix as an exercise, or ends that.
	Hide(hidden bool)

	// Select tells the mode, if it is a [Selector], of an entry that the user has selected.
	Select(solver.Entry)
	// Build turns to the mode that is a [Builder], and gives it picks that the user has made.
	Build(picks solver.Cover, continued bool)
	// Choose marks a row or a pick, as a click on it would. With no spot it takes the mark away.
	Choose(Spot)
	// Revise changes the matrix, its points or the wishes, and solves again. A change is
	// continued if it comes from the same drag as the one before, and is then undone with that.
	Revise(g Given, continued bool) error
	// CanUndo reports whether there is such a change. The event "take-back" undoes it.
	CanUndo() bool

	// Tell shows news in the banner, and Warn an error. Dismiss takes either away.
	Tell(message.Message)
	Warn(message.Message)
	Dismiss()
	// AfterDrawing asks for an effect once the page shows what this event has changed.
	AfterDrawing(Effect)
}

// Must is for what only a fault of the program can make fail. The page turns the panic into a message.
func Must(err error) {
	if err != nil {
		panic(err)
	}
}
