package app

import (
	"cmp"

	"dsmw/solver/message"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/export"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

// What the problem is, unless a mode says otherwise.
var (
	usualTitle     = message.New("Dominating Subset with Minimal Weight")
	usualStatement = message.New("Pick entries to cover every row at the least total. A pick covers each row whose entry in that column is not larger.")
)

func (a *App) statement() say.Sentence {
	return a.language.Say(cmp.Or(a.actor.kind.Statement.Template, usualStatement.Template))
}

// Subject returns what is on the stage, for an export. An exercise is drawn by a fresh
// mode and picture that are never shown its answer, nor the picks that the user has made.
func (a *App) Subject() *export.Subject {
	shell := backstage{a, a.instance}
	performer, shown := a.actor, a.picture()
	if a.instance.Hidden {
		unanswered := *a.instance
		unanswered.Answer = stage.Answer{}
		unanswered.Paper = nil
		unanswered.Unwished = nil
		shell.instance = &unanswered
		shown.Picture = shown.kind.New(shell)
		if a.OnMatrix() {
			performer = &actor{kind: a.actor.kind, mode: a.actor.kind.New(shell), step: a.actor.step}
		}
	}
	touring := follower{shown.copyFor(shell)}
	sceneAt := func(step int, drawing stage.Drawing) *stage.Scene {
		sc := performer.scene(step, drawing)
		sc.Instance = shell.instance
		if !sc.Hidden {
			sc.Spot = a.spot.Selected()
		}
		return sc
	}
	return &export.Subject{
		Scene:     sceneAt(performer.step, shown.Picture),
		At:        func(step int) *stage.Scene { return sceneAt(step, touring) },
		OnMatrix:  a.OnMatrix(),
		Title:     a.language.T(cmp.Or(a.actor.kind.Title.Template, usualTitle.Template)),
		Statement: a.statement(),
		Link:      a.Link().Settings,
		Stopped:   a.instance.Answer.Status == stage.Stopped,
		Slides:    a.Slides(),
		Unsolved:  a.input.Unsolved(),
	}
}

// backstage is the shell of the modes and pictures that only an export sees.
type backstage struct {
	stage.Shell
	instance *stage.Instance
}

func (b backstage) Instance() *stage.Instance { return b.instance }

func (backstage) AfterDrawing(stage.Effect) {}

// copyFor returns the picture as a link would open it.
func (p picture) copyFor(shell stage.Shell) stage.Picture {
	settings := stage.Settings{}
	p.Save(settings)
	fresh := p.kind.New(shell)
	fresh.Load(settings)
	return fresh
}

// A follower is a picture that turns to each scene's focus before it draws.
type follower struct{ stage.Picture }

func (f follower) Figure(sc *stage.Scene, b draw.Box) *draw.Figure {
	if navigable, is := f.Picture.(stage.Navigable); is {
		navigable.Follow(sc, true)
	}
	return f.Picture.Figure(sc, b)
}
