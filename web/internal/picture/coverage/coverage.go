// Package coverage is the picture called Map. It shows the clients and sites that a matrix
// was made from, and each pick as a disc. The user can move them, and the answer follows.
package coverage

import (
	"slices"

	"dsmw/solver/message"
	"dsmw/solver/points"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/stage"
)

// Kind is the picture's line in the catalog.
var Kind = stage.PictureKind{
	Name:  "map",
	Label: message.New("Map"),
	New:   func(shell stage.Shell) stage.Picture { return &picture{shell: shell, selected: none} },
	Fits:  func(in *stage.Instance) bool { return in.Places() != nil },
	Suits: suits,
}

// suits leaves a large generated matrix to the pictures of its entries, which are what its user asked for.
func suits(in *stage.Instance, mode *stage.ModeKind) stage.Suitability {
	const mostClients, mostSites = 30, 20
	isCrowded := in.Matrix.Rows() > mostClients || in.Matrix.Cols() > mostSites
	if mode.ReadsEntries || isCrowded && in.Problem.Points == nil {
		return stage.Unsuited
	}
	return stage.BestSuited
}

const viewKey = "b"

// none stands for no point.
const none = -1

type picture struct {
	shell stage.Shell

	view     *view // nil while it fits all the points
	selected int   // among the points
	hasCard  bool  // the selected point's form is open
	problem  *failure.Report

	ground   ground
	gesture  gesture
	lastEdit string      // names what was last changed, so that more of the same is undone with it
	lastRole points.Role // of the point that was last added
	slid     slid
}

func (p *picture) Events() []stage.Handler {
	return []stage.Handler{
		stage.On("plot", p.point),
		stage.On("map-zoom", p.zoomFromButton),
		stage.On("add-point", func(role string) { p.hasCard = p.add(points.Role(role), p.freeSpot()) }),
		stage.On("edit-point", p.edit),
		stage.On("delete-point", p.delete),
		stage.On("close-card", p.closeCard),
		stage.On("exponent", p.slide),
		stage.On("opening-cost", p.slide),
		stage.On("rule", p.typeRule),
		stage.On("try-cost", p.tryCost),
	}
}

func (p *picture) closeCard() {
	p.hasCard = false
	p.shell.Frame().AfterDrawing(stage.Focus("handle"))
}

// places returns the points as the user last left them.
func (p *picture) places() *points.Map {
	if latest, _ := p.shell.Document().Latest(); latest.Points != nil {
		return latest.Points
	}
	return p.shell.Instance().Places()
}

// shown returns those too, unless their rows and columns are not yet the matrix's.
func (p *picture) shown(in *stage.Instance) *points.Map {
	haveOneRole := func(a, b points.Point) bool { return a.Role == b.Role }
	if latest := p.places(); slices.EqualFunc(latest.Points, in.Places().Points, haveOneRole) {
		return latest
	}
	return in.Places()
}

// isEditable is false where the user makes picks, and in an exercise.
func isEditable(sc *stage.Scene) bool { return !sc.Picking && !sc.IsExercise }

func (p *picture) Save(settings stage.Settings) {
	if p.view != nil {
		settings[viewKey] = p.view.String()
	}
}

func (p *picture) Load(settings stage.Settings) { p.view = parseView(settings[viewKey]) }

// selection returns the selected point. A new one is gone again if the work on it is stopped.
func (p *picture) selection() (point points.Point, isThere bool) {
	if m := p.places(); m != nil && p.selected != none && p.selected < len(m.Points) {
		return m.Points[p.selected], true
	}
	return point, false
}

// Revised drops the selection of a point that is gone.
func (p *picture) Revised(old *stage.Instance) {
	if _, isThere := p.selection(); !isThere {
		p.Deselect()
	}
	if old.Problem.Source == p.shell.Instance().Problem.Source { // The card would lie over what the conditions change.
		p.hasCard = false
	}
}

// Follow does nothing, as a map that moved at each step could not be read.
func (*picture) Follow(*stage.Scene, bool) {}

func (p *picture) Deselect() bool {
	hadAny := p.selected != none
	p.selected, p.hasCard, p.problem = none, false, nil
	return hadAny
}
