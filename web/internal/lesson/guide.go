// Package lesson holds the examples, and the lesson, which is a row of slides. An example
// is a link with a sentence, which the guide shows above the picture.
package lesson

import (
	"slices"

	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/web/internal/load"
	"dsmw/web/internal/say"
	"dsmw/web/internal/slides"
	"dsmw/web/internal/stage"
)

// A Page is what the guide needs of the page.
type Page interface {
	slides.Stage
	Load(load.Order)
	// Relabel puts the same entries on the stage under other labels, and keeps the user's place.
	Relabel(*solver.Matrix)
}

// A Guide is the words above the picture that belong to an example, or to a stop of the lesson.
type Guide struct {
	page    Page
	example *stop // nil unless the words are one's
	show    *slides.Show
	slides  map[say.Language][]link.Slide
}

// NewGuide returns one that is closed.
func NewGuide(page Page) *Guide {
	g := &Guide{page: page, slides: map[say.Language][]link.Slide{}}
	g.show = slides.NewShow(page, g.lesson)
	return g
}

func (g *Guide) lesson() []link.Slide {
	l := g.page.Language()
	if g.slides[l] == nil {
		for _, s := range lesson {
			g.slides[l] = append(g.slides[l], s.slide(l))
		}
	}
	return g.slides[l]
}

// Slides returns the lesson's, for the user to make their own.
func Slides(l say.Language) (all []link.Slide) {
	for _, s := range lesson {
		slide := s.slide(l)
		delete(slide.Link.Settings, stage.GuideKey)
		all = append(all, slide)
	}
	return all
}

// stop returns the one whose words are shown, or nil.
func (g *Guide) stop() *stop {
	if place, isOpen := g.show.At(); isOpen {
		return lesson[place]
	}
	return g.example
}

// IsInLesson reports whether a stop of the lesson is on the stage.
func (g *Guide) IsInLesson() bool {
	_, isOpen := g.show.At()
	return isOpen
}

// Picks returns those that the lesson's stop on the stage starts with, as a link has them.
func (g *Guide) Picks() string { return g.show.Picks() }

// Close takes the guide away.
func (g *Guide) Close() {
	g.CloseExample()
	g.show.Close()
}

// CloseExample is for a matrix that the user has changed. The lesson stays, so that a student can play and then go on.
func (g *Guide) CloseExample() { g.example = nil }

// KeepSecret closes the guide of a stop that has been set as an exercise, as it names the optimum.
func (g *Guide) KeepSecret() {
	if s := g.stop(); s != nil && !s.isExercise && g.page.Instance().Hidden {
		g.Close()
	}
}

// Withholds reports whether a scene belongs to a lesson, and comes before the step that arrives at the answer.
func (g *Guide) Withholds(sc *stage.Scene) bool {
	s := g.stop()
	switch {
	case s == nil || slices.Contains(examples, s):
		return false
	case s.mode == "why": // A proof has to name the weight that it proves, once it has begun.
		return sc.Step == 0
	}
	return sc.Pending || sc.Step < sc.Steps-1
}

// point returns an example's sentence. A mode that waits for its worker has one step, which is not yet its last.
func (g *Guide) point() message.Message {
	if step, steps := g.page.Position(); g.example.explanation.Template != "" && step > 0 && step == steps-1 {
		return g.example.explanation
	}
	return g.example.point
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
		return g.show.Handle(e) || g.leaveRetired(stage.PageTurn(stage.Shortcut(e)))
	}
	return true
}

// visit opens a stop. With nil it only closes the guide.
func (g *Guide) visit(s *stop) {
	g.Close()
	if place := slices.Index(lesson, s); place >= 0 {
		g.show.Visit(place)
	} else if s != nil {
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

// leaveRetired takes a clicker's press at the last step of a retired stop, and goes on into the lesson.
func (g *Guide) leaveRetired(by int) bool {
	if step, steps := g.page.Position(); g.example == nil || g.example.heir == "" || by <= 0 || step+by < steps {
		return false
	}
	g.visit(find(g.example.heir))
	return true
}

// Save names the stop.
func (g *Guide) Save(settings stage.Settings) {
	if s := g.stop(); s != nil {
		settings[stage.GuideKey] = s.id
	}
}

// Load opens a link's guide only if it is about the matrix on the stage. Its sentence
// names an optimum, which a link must not be able to claim of another.
func (g *Guide) Load(settings stage.Settings) {
	g.Close()
	switch s := find(settings[stage.GuideKey]); {
	case s == nil || !s.isAbout(g.page.Instance()):
	case slices.Contains(lesson, s):
		g.show.Resume(slices.Index(lesson, s))
	default:
		g.example = s
	}
	g.KeepSecret()
}
