// Package sorted is the picture that orders the matrix by a cover, which then is a staircase.
package sorted

import (
	"dsmw/solver/message"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/stage"
)

// Kind is the picture's line in the catalog.
var Kind = stage.PictureKind{
	Name:  "sorted",
	Label: message.New("Sorted"),
	New:   func(shell stage.Shell) stage.Picture { return &picture{shell: shell} },
	// A large set cover has many picks of few rows each, and only the staircase shows them all.
	Suits: func(in *stage.Instance, mode *stage.ModeKind) stage.Suitability {
		if in.Large() && in.Sparse() && !mode.ReadsEntries {
			return stage.WellSuited
		}
		return stage.Unsuited
	},
}

const arrangementKey = "a"

// An arrangement is how the user wants the matrix.
type arrangement string

const (
	folded   arrangement = ""         // sorted, without its unused columns
	unfolded arrangement = "unfolded" // sorted, with them
	asGiven  arrangement = "given"
)

// A phase is how far a glide from one arrangement to another has come.
type phase int

const (
	resting phase = iota
	leaving       // The old arrangement is still on the screen.
	moving
)

type picture struct {
	shell       stage.Shell
	arrangement arrangement

	phase  phase
	before arrangement
}

// Enter shows the user's own order for a moment, so that they see that it is the same matrix.
func (p *picture) Enter() {
	const timeToLook = 450
	p.arrangement = folded
	p.glideFrom(asGiven, timeToLook)
}

func (p *picture) glideFrom(before arrangement, millis int) {
	if p.shell.Frame().MayMove() {
		p.before = before
		p.phase = leaving
		p.shell.Frame().AfterDrawing(stage.Timer("glide", millis))
	}
}

func (p *picture) Events() []stage.Handler {
	return []stage.Handler{
		stage.On("arrange", p.rearrange),
		stage.On("glide", p.glideOn).Urgent(),
		stage.On("entry", p.pick),
	}
}

func (p *picture) rearrange(how string) {
	const twoFrames = 40
	p.glideFrom(p.arrangement, twoFrames)
	p.arrange(how)
}

func (p *picture) arrange(name string) {
	p.arrangement = folded
	if a := arrangement(name); a == unfolded || a == asGiven {
		p.arrangement = a
	}
}

func (p *picture) glideOn() {
	const glideMillis = 1000 // The stylesheet's transition takes a little less.
	if p.phase != leaving {
		p.phase = resting
		return
	}
	p.phase = moving
	p.shell.Frame().AfterDrawing(stage.Timer("glide", glideMillis))
}

func (p *picture) pick(place string) {
	sc := p.shell.Scene()
	if e, ok := sc.EntryAt(place); ok && sc.Picking && sc.Allows(e) {
		p.shell.Document().Pick(stage.Toggled(sc.Cover(), e), false)
	}
}

func (p *picture) Save(settings stage.Settings) { settings.Set(arrangementKey, string(p.arrangement)) }

func (p *picture) Load(settings stage.Settings) { p.arrange(settings[arrangementKey]) }

func (p *picture) Figure(sc *stage.Scene, b draw.Box) *draw.Figure {
	return newSheet(sc, b, p.arrangement).draw()
}

// onScreen is the figure at this moment of a glide.
func (p *picture) onScreen(sc *stage.Scene) *draw.Figure {
	shown := p.arrangement
	if p.phase == leaving {
		shown = p.before
	}
	s := newSheet(sc, sc.Room, shown)
	s.isGliding = p.phase != resting
	return s.draw()
}
