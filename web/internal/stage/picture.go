package stage

import (
	"github.com/a-h/templ"

	"dsmw/solver/message"
	"dsmw/web/internal/draw"
)

// A Drawing shows scenes, on the screen and in exports.
type Drawing interface {
	// View is on the screen. In most drawings it is the Figure, as inline SVG.
	View(*Scene) templ.Component
	// Hint is the line under the view that says how to read or use it.
	Hint(*Scene) templ.Component
	// Figure is in every export.
	Figure(*Scene, draw.Box) *draw.Figure
}

// A Picture is a drawing of the matrix that the user can choose in any mode.
type Picture interface {
	Part
	Drawing
}

// A Navigable is a picture in which the user has a place, as it cannot show all at once.
type Navigable interface {
	// Follow brings a scene's focus into sight, unless the user has gone elsewhere.
	// If the step is new, it does so even then.
	Follow(sc *Scene, isNewStep bool)
	// Deselect drops what the user has pointed at, and reports whether there was anything.
	Deselect() bool
}

// An Entrant is a picture that has something to show when the user turns to it.
type Entrant interface {
	Enter()
}

// A Revisable is a mode that lasts when the problem changes, or a picture that lasts when the matrix gains or loses
// a row or a column. The others are made anew.
type Revisable interface {
	// Revised is called after every change of the problem, with the instance from before it.
	Revised(old *Instance)
}

// A Tooled is a picture that has a row of controls under it.
type Tooled interface {
	Tools(*Scene) templ.Component
}

// A Shaded is a picture whose shades mean something else than [Scene.Legend] says.
type Shaded interface {
	Legend(*Scene) string
}

// A Painted is a drawing whose view has canvases.
type Painted interface {
	Canvases(*Scene) []Canvas
}

// A Canvas is painted again whenever its Content, which must be comparable, changes.
type Canvas struct {
	ID      string
	Content any
	Paint   func() draw.Image
}

// A PictureKind is a picture's line in the catalog.
type PictureKind struct {
	// Name travels in links, and so never changes.
	Name  string
	Label message.Message
	// New is called again for each new matrix, and for each export.
	New func(Shell) Picture
	// Fits reports whether the picture can draw an instance. If it is nil, every instance fits.
	Fits func(*Instance) bool
	// Suits says how well it explains an instance that fits, in some mode. Until the
	// user chooses, the page shows the best. If it is nil, that is never.
	Suits func(*Instance, *ModeKind) Suitability
	// LeavesRoom reports whether the list of the picks should stand beside it. It may be nil.
	LeavesRoom func(*Instance) bool
}

// A Suitability ranks the pictures.
type Suitability int

// The ranks, from the lowest.
const (
	Unsuited   Suitability = iota
	Suited                 // as it is to any matrix
	WellSuited             // to matrices of this size or kind
	BestSuited
)

// CanShow applies Fits.
func (k *PictureKind) CanShow(in *Instance) bool { return k.Fits == nil || k.Fits(in) }
