// Package lesson holds the examples, the lesson that strings them together, and the
// guide that states the point of each. An example is a link with a sentence.
package lesson

import (
	"slices"

	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/web/internal/load"
	"dsmw/web/internal/say"
	"dsmw/web/internal/stage"
)

const guideKey = "n"

// A Page is what the guide needs of the page.
type Page interface {
	stage.Shell
	ClosePanel()
	Load(load.Order)
	// Relabel puts the same entries on the stage under other labels, and keeps the user's place.
	Relabel(*solver.Matrix)
	// Position returns the step on the stage, and how many there are.
	Position() (step, steps int)
}

// A Guide is the line above the picture that belongs to an example, or to a stop of the lesson.
type Guide struct {
	page Page
	stop *stop // nil while it is closed
}

// NewGuide returns one that is closed.
func NewGuide(page Page) *Guide { return &Guide{page: page} }

// Close takes the guide away.
func (g *Guide) Close() { g.stop = nil }

// KeepSecret closes the guide of an example that has been set as an exercise, as it names the optimum.
func (g *Guide) KeepSecret() {
	if g.stop != nil && !g.stop.isExercise && g.page.Instance().Hidden {
		g.Close()
	}
}

// Withholds reports whether a scene belongs to the lesson, and comes before the step that arrives at the answer.
func (g *Guide) Withholds(sc *stage.Scene) bool {
	if !slices.Contains(lesson, g.stop) {
		return false
	}
	if g.stop.mode == "why" { // A proof has to name the weight that it proves, once it has begun.
		return sc.Step == 0
	}
	return sc.Pending || sc.Step < sc.Steps-1
}

// point returns the guide's sentence. A mode that waits for its worker has one step, which is not yet its last.
func (g *Guide) point() message.Message {
	if step, steps := g.page.Position(); g.stop.outcome.Template != "" && step > 0 && step == steps-1 {
		return g.stop.outcome
	}
	return g.stop.point
}

// Handle applies an event, and reports whether it was the guide's.
func (g *Guide) Handle(e stage.Event) bool {
	switch e.Name {
	case "visit":
		g.visit(find(e.Value))
	case "hunt":
		g.page.ClosePanel()
		g.page.MarkPlace()
		g.page.Load(load.Order{Request: hunt.With(huntTries), Link: &link.Link{Settings: stage.Settings{stage.ModeKey: "paper"}}})
	case "language":
		g.translate(say.Of(e.Value))
		return false // The page has yet to change its own words.
	default:
		return g.turnPage(stage.PageTurn(stage.Shortcut(e)))
	}
	return true
}

// visit opens a stop. With nil it only closes the guide.
func (g *Guide) visit(s *stop) {
	g.Close()
	if s != nil {
		g.page.ClosePanel() // A recipe's matrix takes a moment to arrive.
		g.page.Open(s.link(g.page.Language()))
		g.page.AfterDrawing(stage.Reveal("stage"))
	}
}

// translate gives the example on the stage the labels of a language, even if its guide has been closed.
func (g *Guide) translate(l say.Language) {
	in := g.page.Instance()
	for _, s := range examples {
		if s.rows.Template != "" && s.isAbout(in) && !stage.SameMatrix(s.matrix(l), in.Matrix) {
			g.page.Relabel(s.matrix(l))
			return
		}
	}
}

// turnPage takes a clicker's press at either end of a stop's steps, and goes on to the next stop.
func (g *Guide) turnPage(by int) bool {
	step, steps := g.page.Position()
	next := g.stop.neighbour(by)
	if next == nil || step+by >= 0 && step+by < steps {
		return false
	}
	g.visit(next)
	return true
}

// Save names the stop.
func (g *Guide) Save(settings stage.Settings) {
	if g.stop != nil {
		settings[guideKey] = g.stop.id
	}
}

// Load opens a link's guide only if it is about the matrix on the stage. Its sentence
// names an optimum, which a link must not be able to claim of another.
func (g *Guide) Load(settings stage.Settings) {
	g.Close()
	if s := find(settings[guideKey]); s != nil && s.isAbout(g.page.Instance()) {
		g.stop = s
	}
	g.KeepSecret()
}
