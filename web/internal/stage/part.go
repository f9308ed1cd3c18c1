// Package stage is what the features of the page have in common. A [Mode] turns a
// step into a [Scene], a [Picture] draws that scene, and both reach the rest of the
// page through a [Shell] alone. docs/developing.md shows how to add one.
package stage

import (
	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/solver/problem"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/say"
	"dsmw/web/internal/work"
)

// A Part is a feature with a state of its own.
type Part interface {
	Owner
	// Save adds the part's keys to a link.
	Save(Settings)
	// Load takes the part's keys from a link. A value that makes no sense counts as absent.
	Load(Settings)
}

// Stateless is a Part that has no events and no keys. Embed it.
type Stateless struct{}

// Events declares none.
func (Stateless) Events() []Handler { return nil }

// Save adds no key.
func (Stateless) Save(Settings) {}

// Load takes no key.
func (Stateless) Load(Settings) {}

// A Shell is the page, as its modes and pictures see it.
type Shell interface {
	// Instance returns the matrix and what is known of it, to be read and not changed.
	Instance() *Instance
	// Scene returns the step on the stage.
	Scene() *Scene
	// Worker returns that of the mode on the stage. It is halted when the mode leaves.
	Worker() *work.Worker
	// GoTo pauses on a step, or on [End].
	GoTo(step int)
	// Choose marks a row or a pick, as a click on it would. With no spot it takes the mark away.
	Choose(Spot)
	Document() Document
	Frame() Frame
}

// A Document owns the user's work. Only it changes that.
type Document interface {
	// Revise changes the matrix or its points, and solves again.
	Revise(Edit) error
	// Limit changes the limits, and solves again.
	Limit(Limiting) error
	// Latest returns the problem as the user last left it, which during a drag may be ahead of the instance.
	Latest() (p problem.Problem, isDragging bool)
	// CanUndo reports whether there is a change for the event "take-back" to undo.
	CanUndo() bool
	// Pick takes all the picks that the user has made by hand. They are continued if they come from the same drag as those before.
	Pick(picks solver.Cover, continued bool)
	Attempt() Attempt
	// Open shows a link, as a new place in the browser's history.
	Open(link.Link)
	// MarkPlace makes what this event leads to a new place in the browser's history.
	MarkPlace()
}

// A Frame is what lies around the stage.
type Frame interface {
	Language() say.Language
	// Room returns the size of the picture on the screen.
	Room() draw.Box
	// Earth returns the file of coasts and borders, or nil until that has come. The first call has it fetched.
	Earth() []byte
	// MayMove reports whether the user accepts animation.
	MayMove() bool
	// Pause stays on the step.
	Pause()
	// Tell shows news in the banner, and Warn an error. Dismiss takes either away.
	Tell(message.Message)
	Warn(message.Message)
	Dismiss()
	// AfterDrawing asks for an effect once the page shows what this event has changed.
	AfterDrawing(Effect)
}

// An Attempt is the picks that the user has made by hand. It judges them, and does not hold the answer.
type Attempt struct {
	Picks solver.Cover
	// Moves counts the changes that can be undone.
	Moves int
	// OverBest and OverPaper compare the picks' weight with that of the best cover, and of Algorithm A's. Each is nil until that is known.
	OverBest, OverPaper *int
	// Hint is a pick to drop or an entry to pick, on the way to the best cover. It is nil if there is none.
	Hint *solver.Entry
}

// Must is for what only a fault of the program can make fail. The page turns the panic into a message.
func Must(err error) {
	if err != nil {
		panic(err)
	}
}
