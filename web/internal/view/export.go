package view

import (
	"cmp"

	"dsmw/solver/message"
	"dsmw/web/internal/document"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/frame"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// usualStatement says what the problem is, unless a mode says otherwise.
var usualStatement = message.New("Pick entries to cover every row at the least total. A pick covers each row whose entry in that column is not larger.")

// Statement says what problem is on the stage.
func (v *View) Statement() say.Sentence {
	if in, l := v.Instance(), v.frame.Language(); v.OnMatrix() && in.Problem.Limits.Cover > 0 && in.IsOfPlaces() {
		return l.Say("Choose how far each site reaches, so that enough is covered at the least total cost.")
	} else if v.OnMatrix() && in.Problem.Limits.Cover > 0 {
		return l.Say("Pick entries to cover enough rows at the least total. A pick covers each row whose entry in that column is not larger.")
	}
	if v.OnMatrix() && v.Instance().IsOfPlaces() && v.mode.kind.Statement.Template == "" {
		return v.frame.Language().Say("Choose how far each site reaches, so that every place is covered at the least total cost.")
	}
	return v.frame.Language().Say(cmp.Or(v.mode.kind.Statement.Template, usualStatement.Template))
}

// Title names it.
func (v *View) Title() string {
	return v.frame.Language().T(cmp.Or(v.mode.kind.Title.Template, frame.Title.Template))
}

// Scenes returns the step on the stage for an export, and a way to any other, whose drawing keeps that step's
// focus in sight. An exercise is drawn by a fresh mode and picture that are never shown the user's picks.
func (v *View) Scenes() (now *stage.Scene, at func(step int) *stage.Scene) {
	shell, m, shown := backstage{v}, v.mode, v.picture()
	isExercise := v.Instance().IsExercise
	if isExercise {
		shown.Picture = shown.kind.New(shell)
		if v.OnMatrix() {
			m = &mode{m.kind, m.kind.New(shell), m.step}
		}
	}
	settings, touring := stage.Settings{}, follower{shown.kind.New(shell)}
	shown.Save(settings)
	touring.Load(settings)
	sceneAt := func(step int, drawing stage.Drawing) *stage.Scene {
		sc := m.scene(step, drawing)
		if !isExercise {
			sc.Spot = v.spot.Selected()
		}
		return sc
	}
	return sceneAt(m.step, shown.Picture), func(step int) *stage.Scene { return sceneAt(step, touring) }
}

// backstage is the shell of the modes and pictures that only an export sees.
type backstage struct{ stage.Shell }

func (b backstage) Frame() stage.Frame { return silent{b.Shell.Frame()} }

func (b backstage) Document() stage.Document { return untried{b.Shell.Document()} }

type silent struct{ stage.Frame }

func (silent) AfterDrawing(stage.Effect) {}

type untried struct{ stage.Document }

func (untried) Attempt() stage.Attempt { return stage.Attempt{} }

// A follower is a picture that turns to each scene's focus before it draws.
type follower struct{ stage.Picture }

func (f follower) Figure(sc *stage.Scene, b draw.Box) *draw.Figure {
	if navigable, is := f.Picture.(stage.Navigable); is {
		navigable.Follow(sc, true)
	}
	return f.Picture.Figure(sc, b)
}

// Offstage returns a view of a document of its own, which is never shown, with that document.
func (v *View) Offstage() (*View, *document.Document) {
	var modes []*stage.ModeKind
	var pictures []*stage.PictureKind
	for _, m := range v.modes {
		modes = append(modes, m.kind)
	}
	for _, p := range v.pictures {
		pictures = append(pictures, p.kind)
	}
	f := v.frame.Offstage()
	doc := v.doc.Blank(f)
	return New(f, doc, modes, pictures), doc
}
