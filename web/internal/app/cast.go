package app

import (
	"slices"

	"dsmw/solver"
	"dsmw/web/internal/catalog"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// The cast is a mode and a picture for each line of the catalog, and which of them are on the stage.
type cast struct {
	shell  stage.Shell
	worker *work.Worker

	actors []*actor
	actor  *actor

	pictures      []picture
	chosenPicture string // It is empty while the choice is the page's, and is remembered while it does not fit.

	mustFollow, hasNewStep bool
}

// An actor is a mode, and where the user left it.
type actor struct {
	kind *stage.ModeKind
	mode stage.Mode
	step int // It may lie past the last, which is then shown.
}

type picture struct {
	kind *stage.PictureKind
	stage.Picture
}

func newCast(shell stage.Shell, worker *work.Worker) *cast {
	c := &cast{shell: shell, worker: worker}
	for _, kind := range catalog.Modes {
		c.actors = append(c.actors, &actor{kind: kind, mode: kind.New(shell), step: kind.FirstStep})
	}
	c.setActor(c.actors[0], 0)
	c.renewPictures()
	return c
}

func (c *cast) setActor(next *actor, step int) {
	if next != c.actor {
		c.worker.Halt()
	}
	c.actor = next
	next.step = step
}

// renewModes is for another matrix. A mode's state goes with the old one, so nothing needs resetting.
func (c *cast) renewModes() {
	if c.OnMatrix() {
		c.worker.Halt()
	}
	for _, actor := range c.actors {
		if actor.isOnMatrix() {
			actor.mode = actor.kind.New(c.shell)
		}
	}
}

// rewindOthers forgets where the user left the modes that are about the matrix, but for the one on the stage.
func (c *cast) rewindOthers() {
	for _, actor := range c.actors {
		if actor.isOnMatrix() && actor != c.actor {
			actor.step = actor.kind.FirstStep
		}
	}
}

func (c *cast) renewPictures() {
	c.pictures = nil
	for _, kind := range catalog.Pictures {
		c.pictures = append(c.pictures, picture{kind, kind.New(c.shell)})
	}
}

// revisePictures is for a change of the matrix. What a picture knows of its rows and columns goes if their number has changed.
func (c *cast) revisePictures(isReshaped bool) {
	for i, p := range c.pictures {
		if revisable, is := p.Picture.(stage.Revisable); is {
			revisable.Revised()
		} else if isReshaped {
			c.pictures[i].Picture = p.kind.New(c.shell)
		}
	}
}

// named returns the first mode if none has that name.
func (c *cast) named(name string) *actor {
	return c.actors[max(0, slices.IndexFunc(c.actors, func(a *actor) bool { return a.kind.Name == name }))]
}

// home returns the mode in which the matrix on the stage opens.
func (c *cast) home() *actor {
	isHome := func(a *actor) bool { return a.kind.Home != nil && a.kind.Home(c.shell.Instance()) }
	return c.actors[max(0, slices.IndexFunc(c.actors, isHome))]
}

// picture returns the one that the user chose, or else the one that suits the matrix best.
func (c *cast) picture() picture {
	in := c.shell.Instance()
	best, bestRank := c.pictures[0], stage.Unsuited
	for _, p := range c.pictures {
		switch {
		case !p.kind.CanShow(in):
		case p.kind.Name == c.chosenPicture:
			return p
		case p.kind.Suits != nil:
			if rank := p.kind.Suits(in, c.actor.kind); rank > bestRank {
				best, bestRank = p, rank
			}
		}
	}
	return best
}

// loadPicture takes a link's picture. One that names none that fits has always meant the first.
func (c *cast) loadPicture(name string) {
	c.chosenPicture = name
	if name != stage.AnyPicture && c.picture().kind.Name != name {
		c.chosenPicture = c.pictures[0].kind.Name
	}
}

func (c *cast) choosePicture(name string) {
	before := c.picture().kind
	c.chosenPicture = name
	if entrant, is := c.picture().Picture.(stage.Entrant); is && c.picture().kind != before {
		entrant.Enter()
	}
}

// hasTab keeps the row of tabs from growing: a mode that is not about the matrix stands alone, beside the way back.
func (c *cast) hasTab(a *actor) bool {
	if c.OnMatrix() {
		return a.isOnMatrix() && a.kind.CanShow(c.shell.Instance())
	}
	return a == c.actor
}

func (c *cast) handle(e stage.Event) bool {
	if e.Name == "view" {
		c.choosePicture(e.Value)
		return true
	}
	return c.OnMatrix() && c.picture().Handle(e) || c.actor.mode.Handle(e)
}

func (c *cast) prepare() {
	if preparer, is := c.actor.mode.(stage.Preparer); is {
		preparer.Prepare()
	}
}

// follow has the step's focus kept in sight, once there is a scene to draw.
func (c *cast) follow(isNewStep bool) {
	c.mustFollow = true
	c.hasNewStep = c.hasNewStep || isNewStep
}

// turnPictures does what follow asked for, in the pictures that are not on the stage too.
func (c *cast) turnPictures(sc *stage.Scene) {
	for _, p := range c.pictures {
		if navigable, is := p.Picture.(stage.Navigable); is && c.mustFollow && c.OnMatrix() {
			navigable.Follow(sc, c.hasNewStep)
		}
	}
	c.mustFollow, c.hasNewStep = false, false
}

func (c *cast) deselect() bool {
	navigable, is := c.picture().Picture.(stage.Navigable)
	return is && navigable.Deselect()
}

// Select tells the mode of an entry that the user has selected.
func (c *cast) Select(e solver.Entry) {
	if selector, is := c.actor.mode.(stage.Selector); is {
		selector.Select(e)
	}
}

// Worker returns that of the mode on the stage.
func (c *cast) Worker() *work.Worker { return c.worker }

// OnMatrix reports whether the stage shows the matrix.
func (c *cast) OnMatrix() bool { return c.actor.isOnMatrix() }

// Position returns the step on the stage, and how many there are.
func (c *cast) Position() (step, steps int) { return c.actor.clamp(c.actor.step), c.actor.mode.Steps() }

func (a *actor) isOnMatrix() bool { return a.kind.Subject == stage.TheMatrix }

func (a *actor) clamp(step int) int { return max(0, min(step, a.mode.Steps()-1)) }

// scene returns a step, in this drawing unless the mode brings its own.
func (a *actor) scene(step int, drawing stage.Drawing) *stage.Scene {
	step = a.clamp(step)
	sc := a.mode.Scene(step)
	sc.Step = step
	sc.Steps = a.mode.Steps()
	sc.ReadsEntries = a.kind.ReadsEntries
	if sc.Drawing == nil {
		sc.Drawing = drawing
	}
	return sc
}
