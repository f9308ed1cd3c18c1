// Package lesson holds the examples, and the lesson, which is a row of slides. An example
// is a link with a sentence, which the guide shows above the picture.
package lesson

import (
	"slices"

	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/web/internal/document"
	"dsmw/web/internal/frame"
	"dsmw/web/internal/say"
	"dsmw/web/internal/slides"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/view"
)

// A Guide is the words above the picture that belong to an example, or to a stop of the lesson.
type Guide struct {
	frame *frame.Frame
	doc   *document.Document
	view  *view.View

	example *stop // nil unless the words are one's
	show    *slides.Show
	slides  map[say.Language][]link.Slide
}

// NewGuide returns one that is closed.
func NewGuide(f *frame.Frame, doc *document.Document, v *view.View) *Guide {
	g := &Guide{frame: f, doc: doc, view: v, slides: map[say.Language][]link.Slide{}}
	g.show = slides.NewShow(f, doc, v, g.lesson)
	v.Withholds = g.withholds
	v.AddKeys(g.save)
	doc.Watch(g.update)
	return g
}

func (g *Guide) lesson() []link.Slide {
	l := g.frame.Language()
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
	if g.show.IsOpen() {
		return lesson[g.show.At()]
	}
	return g.example
}

// IsInLesson reports whether a stop of the lesson is on the stage.
func (g *Guide) IsInLesson() bool { return g.show.IsOpen() }

func (g *Guide) close() {
	g.example = nil
	g.show.Close()
}

// update leaves the lesson open when the user changes its matrix, so that a student can play and then go on.
func (g *Guide) update(c document.Change) {
	switch c.Kind {
	case document.Opened:
		g.load(c.Settings)
	case document.Given:
		g.close()
	case document.Revised, document.Restated:
		// An example that asks for a slider to be moved stays, or the slider would jump from under the pointer.
		if c.Kind == document.Revised || g.example != nil && g.example.mode != "whatif" {
			g.example = nil
		}
	}
	if s := g.stop(); s != nil && !s.isExercise && g.doc.Instance().IsExercise { // Its words name the optimum.
		g.close()
	}
}

// withholds reports whether a scene belongs to a lesson, and comes before the step that arrives at the answer.
func (g *Guide) withholds(sc *stage.Scene) bool {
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
	if step, steps := g.view.Position(); g.example.explanation.Template != "" && step > 0 && step == steps-1 {
		return g.example.explanation
	}
	return g.example.point
}

// Events declares the guide's.
func (g *Guide) Events() []stage.Handler {
	return append(g.show.Events(), stage.On("visit", func(id string) { g.visit(find(id)) }), stage.On("hunt", g.hunt))
}

// Press takes a clicker's keys.
func (g *Guide) Press(e stage.Event) bool {
	return g.show.Press(e) || g.leaveRetired(stage.PageTurn(stage.Shortcut(e)))
}

func (g *Guide) hunt() {
	g.frame.ClosePanel()
	g.doc.OpenFrom(hunt.With(huntTries), stage.Settings{stage.ModeKey: "paper"})
}

// Prepare closes the guide once the stage has turned from the matrix to something else.
func (g *Guide) Prepare() {
	if !g.view.OnMatrix() && !g.doc.IsLoading() {
		g.close()
	}
}

// visit opens a stop. With nil it only closes the guide.
func (g *Guide) visit(s *stop) {
	g.close()
	if place := slices.Index(lesson, s); place >= 0 {
		g.show.Visit(place)
	} else if s != nil {
		g.frame.ClosePanel() // A recipe's matrix takes a moment to arrive.
		g.doc.Open(s.link(g.frame.Language()))
		g.frame.AfterDrawing(stage.Reveal("stage"))
	}
}

// Translate gives the example on the stage the labels of a language, even if its guide has been closed.
func (g *Guide) Translate(l say.Language) {
	in := g.doc.Instance()
	for _, s := range examples {
		if s.rows.Template != "" && s.isAbout(in) && !stage.SameMatrix(s.matrix(l), in.Matrix) {
			g.doc.Relabel(s.matrix(l))
			return
		}
	}
}

// leaveRetired takes a clicker's press at the last step of a retired stop, and goes on into the lesson.
func (g *Guide) leaveRetired(by int) bool {
	if step, steps := g.view.Position(); g.example == nil || g.example.heir == "" || by <= 0 || step+by < steps {
		return false
	}
	g.visit(find(g.example.heir))
	return true
}

// save names the stop.
func (g *Guide) save(settings stage.Settings) {
	if s := g.stop(); s != nil {
		settings[stage.GuideKey] = s.id
	}
}

// load opens a link's guide only if it is about the matrix on the stage. Its sentence
// names an optimum, which a link must not be able to claim of another.
func (g *Guide) load(settings stage.Settings) {
	g.close()
	switch s := find(settings[stage.GuideKey]); {
	case s == nil || !s.isAbout(g.doc.Instance()):
	case slices.Contains(lesson, s):
		g.show.Resume(slices.Index(lesson, s))
	default:
		g.example = s
	}
}
