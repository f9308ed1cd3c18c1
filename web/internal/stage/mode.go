package stage

import (
	"math"

	"dsmw/solver/link"
	"dsmw/solver/message"
)

// End is a step that stays the last, however many there come to be.
const End = math.MaxInt32

// A Mode is a story that the stage tells in steps.
type Mode interface {
	Part
	// Steps counts them. A mode with none has no sentence and no player either.
	Steps() int
	// Scene returns a step. It changes nothing, and never depends on how the user came there.
	Scene(step int) *Scene
}

// A Preparer is a mode that needs a worker before it has anything to show.
type Preparer interface {
	// Prepare starts what work is missing. It is called after every event, while the mode is on the stage.
	Prepare()
}

// A Pager is a mode with something else than steps to turn through. It gets a clicker's keys only if no slide wants them.
type Pager interface {
	// Turn goes on by 1, or back by −1, and reports whether it could.
	Turn(by int) bool
}

// A ModeKind is a mode's line in the catalog.
type ModeKind struct {
	// Name travels in links, and so never changes.
	Name  string
	Label message.Message
	// New starts no work. It is called again for each new matrix, if the mode is about the matrix.
	New func(Shell) Mode

	// Fits reports whether the mode can show an instance. If it is nil, every instance
	// fits but an exercise, as most modes would work its answer out.
	Fits func(*Instance) bool
	// Home reports whether a matrix that the user has just given opens in this mode. It may be nil.
	Home func(*Instance) bool
	// Stays keeps the mode, and its step, when the user gives another matrix.
	Stays bool
	// ReadsEntries tells that the mode speaks of entries that are not picked, so pictures should keep them in sight.
	ReadsEntries bool
	// ChoosesEntries tells that the user makes the picks, and so needs to see every entry.
	ChoosesEntries bool
	// Compares tells that the mode shows what the conditions have changed, so the page turns to it when one is set.
	Compares bool
	// KnowsNoLimits is what the stage says in the mode's place while there are limits, if it cannot allow for them.
	KnowsNoLimits message.Message
	// FirstStep is where its tab opens it for the first time.
	FirstStep int
	Subject   Subject

	// Title and Statement say what problem is on the stage, if it is not the usual one.
	Title, Statement message.Message
	// Menu is its entry in Explore, if it has one.
	Menu *MenuEntry
}

// A Subject is what a mode is about.
type Subject int

// The subjects. A mode that is not about the matrix outlasts it, and brings a picture of its own.
const (
	// TheMatrix gives the mode a tab wherever it fits.
	TheMatrix Subject = iota
	// AnAside has a tab only while it is on the stage, as the next has. Its links hold the matrix, to come back to.
	AnAside
	// OwnInput has links that hold that input, and no matrix.
	OwnInput
)

// A MenuEntry leads to a mode.
type MenuEntry struct {
	Label, About message.Message
	// Example is opened in place of the mode alone, if the mode needs a special matrix.
	Example func() link.Link
}

// CanShow applies Fits.
func (k *ModeKind) CanShow(in *Instance) bool {
	if k.Fits == nil {
		return !in.IsExercise
	}
	return k.Fits(in)
}

// Always is the Fits of a mode that can show any instance, exercises included.
func Always(*Instance) bool { return true }
