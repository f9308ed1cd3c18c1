// Package slides holds a lecture: a row of pictures of the page, each with a caption and
// perhaps a question. A [Show] plays such a row, and the [Deck] is the user's own.
package slides

import (
	"strconv"
	"strings"

	"dsmw/solver/link"
	"dsmw/web/internal/document"
	"dsmw/web/internal/frame"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/view"
)

// A Show has one slide of a row on the stage, or none.
type Show struct {
	frame *frame.Frame
	doc   *document.Document
	view  *view.View
	// slides is asked each time, as the row may be edited, or translated.
	slides func() []link.Slide
	progress
}

type progress struct {
	at     int
	isOpen bool
	chosen int // among the answers that are offered, from 1, or 0
	isTold bool
}

// NewShow returns one that is closed. Opening a slide's link must lead to a call of Resume with its place.
func NewShow(f *frame.Frame, doc *document.Document, v *view.View, slides func() []link.Slide) *Show {
	return &Show{frame: f, doc: doc, view: v, slides: slides}
}

// IsOpen reports whether a slide is on the stage. Another tab may have deleted it.
func (s *Show) IsOpen() bool { return s.isOpen && s.at < len(s.slides()) }

// At returns that slide's place.
func (s *Show) At() int { return s.at }

// Close leaves the picture, and takes its words away.
func (s *Show) Close() { s.isOpen = false }

// Resume shows the words of a slide whose picture is on the stage.
func (s *Show) Resume(place int) {
	s.progress = progress{at: place, isOpen: place >= 0}
	if s.IsOpen() && !s.doc.IsLoading() {
		s.doc.NoteSlide(s.slides()[place].Link)
	}
}

// Visit puts a slide on the stage, with the user's picks. The one that is there already begins afresh.
func (s *Show) Visit(place int) {
	if all := s.slides(); place >= 0 && place < len(all) {
		s.frame.ClosePanel()
		s.doc.OpenSlide(all[place].Link, s.IsOpen() && place == s.at)
		s.Resume(place) // Its matrix may take a moment, and a clicker may not wait.
		s.frame.AfterDrawing(stage.Reveal("guide"))
	}
}

// Events declares none while the show is closed.
func (s *Show) Events() []stage.Handler {
	if !s.IsOpen() {
		return nil
	}
	return []stage.Handler{
		stage.On("slide", s.Visit),
		stage.On("reply-to-slide", func(choice int) { s.chosen, s.isTold = choice, true }),
		stage.On("end-show", s.Close),
	}
}

// Press takes a clicker's press: it leaves a slide's steps to the player, then tells the answer, and then turns on.
func (s *Show) Press(e stage.Event) bool {
	by := stage.PageTurn(stage.Shortcut(e))
	if by == 0 || !s.IsOpen() {
		return false
	}
	slide := s.slides()[s.at]
	step, steps := s.view.Position()
	first, err := strconv.Atoi(slide.Link.Settings[stage.StepKey])
	switch {
	case slide.StepsOn && err == nil && !s.doc.IsLoading() && step+by >= first && step+by < steps:
		return false
	case by > 0 && slide.Question != "" && hasAnswer(slide) && !s.isTold:
		s.isTold = true
	default:
		s.Visit(s.at + by)
	}
	return true
}

// A choice is an answer that a slide offers.
type choice struct {
	text    string
	isRight bool
}

func choicesOf(slide link.Slide) (choices []choice) {
	for line := range strings.Lines(slide.Choices) {
		text, isRight := strings.CutPrefix(strings.TrimSpace(line), "*")
		if text = strings.TrimSpace(text); text != "" {
			choices = append(choices, choice{text, isRight})
		}
	}
	return choices
}

func rightChoices(slide link.Slide) (texts []string) {
	for _, c := range choicesOf(slide) {
		if c.isRight {
			texts = append(texts, c.text)
		}
	}
	return texts
}

func hasAnswer(slide link.Slide) bool { return slide.Explanation != "" || rightChoices(slide) != nil }
