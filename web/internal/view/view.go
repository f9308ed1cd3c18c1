// Package view is what the stage shows of the document: the mode, its step and the picture.
// It is the shell of the modes and the pictures, and knows none of them by name.
package view

import (
	"slices"

	"dsmw/web/internal/document"
	"dsmw/web/internal/frame"
	"dsmw/web/internal/player"
	"dsmw/web/internal/spot"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/work"
)

// A View has a mode and a picture of each kind, and knows which of them are on the stage.
type View struct {
	// Withholds reports whether a scene is not yet to show the answer's weight. It may be nil.
	Withholds func(*stage.Scene) bool

	frame  *frame.Frame
	doc    *document.Document
	player *player.Player
	spot   *spot.Tracker
	savers []func(stage.Settings)

	modes []*mode
	mode  *mode

	pictures      []picture
	chosenPicture string // It is empty while the choice is the page's, and is remembered while it does not fit.

	mustFollow, hasNewStep bool
}

// A mode is kept with the step at which the user left it.
type mode struct {
	kind *stage.ModeKind
	stage.Mode
	step int // It may lie past the last, which is then shown.
}

type picture struct {
	kind *stage.PictureKind
	stage.Picture
}

// New returns a view of a document, on the last step of the first mode.
func New(f *frame.Frame, doc *document.Document, modes []*stage.ModeKind, pictures []*stage.PictureKind) *View {
	v := &View{frame: f, doc: doc}
	v.player = player.New(f, v)
	v.spot = spot.New(v)
	for _, kind := range modes {
		v.modes = append(v.modes, &mode{kind, kind.Make(v), kind.FirstStep})
	}
	for _, kind := range pictures {
		v.pictures = append(v.pictures, picture{kind, kind.New(v)})
	}
	v.enter(v.modes[0], stage.End)
	doc.Settings = v.settings
	doc.Watch(v.update)
	return v
}

// Instance is that of the document.
func (v *View) Instance() *stage.Instance { return v.doc.Instance() }

// Document returns the owner of the user's work.
func (v *View) Document() stage.Document { return v.doc }

// Frame returns what lies around the stage.
func (v *View) Frame() stage.Frame { return v.frame }

// Worker returns that of the mode on the stage.
func (v *View) Worker() *work.Worker { return v.frame.Worker("mode") }

// Scene returns the step on the stage.
func (v *View) Scene() *stage.Scene {
	sc := v.mode.scene(v.mode.step, v.picture().Picture)
	sc.Spot = v.spot.Shown()
	sc.Room = v.frame.Room()
	sc.Secret = sc.Secret || v.Withholds != nil && v.Withholds(sc)
	return sc
}

// GoTo pauses on a step.
func (v *View) GoTo(step int) {
	if step != stage.End {
		step = v.mode.clamp(step)
	}
	v.mode.step = step
	v.spot.Unpoint()
	v.frame.Pause()
	if v.frame.Panel == frame.SharePanel {
		v.frame.ClosePanel() // Its link is to another step.
	}
	v.Follow(true)
}

// Choose marks a row or a pick, or takes the mark away.
func (v *View) Choose(s stage.Spot) {
	v.spot.Unpoint()
	v.spot.Choose(s)
}

// OnMatrix reports whether the stage shows the matrix.
func (v *View) OnMatrix() bool { return v.mode.isOnMatrix() }

// ShowsLimits reports whether the mode has controls for the limits, which so need no list.
func (v *View) ShowsLimits() bool { return v.mode.kind.Compares }

// Position returns the step on the stage, and how many there are.
func (v *View) Position() (step, steps int) { return v.mode.clamp(v.mode.step), v.mode.Steps() }

// Parts returns the features that are on the stage, from the picture outward.
func (v *View) Parts() []stage.Owner {
	if v.OnMatrix() {
		return []stage.Owner{v.picture().Picture, v.mode.Mode, v.spot, v}
	}
	return []stage.Owner{v.mode.Mode, v}
}

// Player returns the controls of the step, whose keys come after those of any slide.
func (v *View) Player() stage.Owner { return turner{v.player, v} }

// A turner is the player, which lets a mode that has pages of its own go first.
type turner struct {
	*player.Player
	view *View
}

func (t turner) Press(e stage.Event) bool {
	pager, hasPages := t.view.mode.Mode.(stage.Pager)
	by := stage.PageTurn(stage.Shortcut(e))
	return hasPages && by != 0 && pager.Turn(by) || t.Player.Press(e)
}

// Events declares the view's own.
func (v *View) Events() []stage.Handler {
	return []stage.Handler{
		stage.On("mode", func(name string) { v.turnTo(v.named(name)) }),
		stage.On("view", v.choosePicture),
		stage.On("example", func(name string) { v.doc.Open(v.named(name).kind.Menu.Example()) }),
		stage.On("plain-matrix", v.leaveSubproblem),
	}
}

// Press takes the key that undoes a pick or a change of the matrix, while that is in sight.
func (v *View) Press(e stage.Event) bool {
	switch {
	case stage.Shortcut(e) != "Undo" || !v.OnMatrix():
		return false
	case v.mode.kind.ChoosesEntries:
		v.doc.UndoPick()
	case v.doc.CanUndo():
		v.doc.Undo()
	default:
		return false
	}
	return true
}

// Deselect drops what the user has singled out, or else their place in the picture. It reports whether there was any.
func (v *View) Deselect() bool {
	if v.spot.Deselect() {
		return true
	}
	navigable, is := v.picture().Picture.(stage.Navigable)
	return is && !v.frame.IsPresenting && navigable.Deselect()
}

// Prepare has the mode start what work it is missing.
func (v *View) Prepare() {
	if preparer, is := v.mode.Mode.(stage.Preparer); is {
		preparer.Prepare()
	}
}

// Follow has the step's focus kept in sight, once there is a scene to draw.
func (v *View) Follow(isNewStep bool) {
	v.mustFollow = true
	v.hasNewStep = v.hasNewStep || isNewStep
}

// SceneToDraw does what Follow asked for, in the pictures that are not on the stage too.
func (v *View) SceneToDraw() *stage.Scene {
	sc := v.Scene()
	for _, p := range v.pictures {
		if navigable, is := p.Picture.(stage.Navigable); is && v.mustFollow && v.OnMatrix() {
			navigable.Follow(sc, v.hasNewStep)
		}
	}
	v.mustFollow, v.hasNewStep = false, false
	return sc
}

// enter puts a mode on the stage, at a step that it need not have yet.
func (v *View) enter(next *mode, step int) {
	if next != v.mode {
		v.Worker().Halt()
	}
	v.frame.Pause()
	v.mode = next
	next.step = step
}

// turnTo is the user's choice of a mode, which opens where they left it.
func (v *View) turnTo(next *mode) {
	v.frame.ClosePanel()
	if next != v.mode && next.kind.CanShow(v.Instance()) {
		v.enter(next, next.step)
		v.Follow(true)
	}
}

// first returns the first mode that suits, or else the first of all.
func (v *View) first(suits func(*stage.ModeKind) bool) *mode {
	return v.modes[max(0, slices.IndexFunc(v.modes, func(m *mode) bool { return suits(m.kind) }))]
}

func (v *View) named(name string) *mode {
	return v.first(func(kind *stage.ModeKind) bool { return kind.Name == name })
}

// home returns the mode in which the matrix on the stage opens.
func (v *View) home() *mode {
	return v.first(func(kind *stage.ModeKind) bool { return kind.Home != nil && kind.Home(v.Instance()) })
}

// picture returns the one that the user chose, or else the one that suits the matrix best.
func (v *View) picture() picture { return v.pictureOf(v.Instance()) }

func (v *View) pictureOf(in *stage.Instance) picture {
	best, bestRank := v.pictures[0], stage.Unsuited
	for _, p := range v.pictures {
		switch {
		case !p.kind.CanShow(in):
		case p.kind.Name == v.chosenPicture:
			return p
		case p.kind.Suits != nil:
			if rank := p.kind.Suits(in, v.mode.kind); rank > bestRank {
				best, bestRank = p, rank
			}
		}
	}
	return best
}

func (v *View) choosePicture(name string) {
	before := v.picture().kind
	v.chosenPicture = name
	if entrant, is := v.picture().Picture.(stage.Entrant); is && v.picture().kind != before {
		entrant.Enter()
	}
}

func (m *mode) isOnMatrix() bool { return m.kind.Subject == stage.TheMatrix }

func (m *mode) clamp(step int) int { return max(0, min(step, m.Steps()-1)) }

// scene returns a step, in this drawing unless the mode brings its own.
func (m *mode) scene(step int, drawing stage.Drawing) *stage.Scene {
	step = m.clamp(step)
	sc := m.Scene(step)
	sc.Step = step
	sc.Steps = m.Steps()
	sc.ReadsEntries = m.kind.ReadsEntries
	if sc.Drawing == nil {
		sc.Drawing = drawing
	}
	return sc
}
