// Package slides holds a lecture: a row of pictures of the page, each with a caption and
// perhaps a question. A [Show] plays such a row, and the [Deck] is the user's own.
package slides

import (
	"strconv"
	"strings"

	"dsmw/solver/link"
	"dsmw/web/internal/stage"
)

// A Stage is what a show needs of the page.
type Stage interface {
	stage.Shell
	ClosePanel()
	// Position returns the step on the stage, and how many there are.
	Position() (step, steps int)
}

// A Show has one slide of a row on the stage, or none.
type Show struct {
	page Stage
	// slides is asked each time, as the row may be edited, or translated.
	slides func() []link.Slide

	at     int
	isOpen bool
	chosen int // among the answers that are offered, from 1, or 0
	isTold bool
}

// NewShow returns one that is closed. Each slide's link must make the page call Resume with its place.
func NewShow(page Stage, slides func() []link.Slide) *Show { return &Show{page: page, slides: slides} }

// At returns the place of the slide on the stage, if there is one.
func (s *Show) At() (place int, isOpen bool) { return s.at, s.isOpen }

// Picks returns the user's own that the slide on the stage starts with, as a link has them.
func (s *Show) Picks() string {
	if !s.isOpen {
		return ""
	}
	return s.slides()[s.at].Link.Settings[stage.PicksKey]
}

// Close leaves the picture, and takes its words away.
func (s *Show) Close() { s.isOpen = false }

// Resume shows the words of a slide whose picture is on the stage.
func (s *Show) Resume(place int) {
	*s = Show{page: s.page, slides: s.slides, at: place, isOpen: place >= 0 && place < len(s.slides())}
}

// Visit puts a slide on the stage.
func (s *Show) Visit(place int) {
	if all := s.slides(); place >= 0 && place < len(all) {
		s.page.ClosePanel()
		s.page.Open(all[place].Link)
		s.Resume(place) // Its matrix may take a moment, and a clicker may not wait.
		s.page.AfterDrawing(stage.Reveal("guide"))
	}
}

// Handle applies an event, and reports whether it was the show's.
func (s *Show) Handle(e stage.Event) bool {
	number, _ := strconv.Atoi(e.Value)
	switch by := stage.PageTurn(stage.Shortcut(e)); {
	case !s.isOpen:
		return false
	case e.Name == "slide":
		s.Visit(number)
	case e.Name == "reply-to-slide":
		s.chosen, s.isTold = number, true
	case e.Name == "end-show":
		s.Close()
	case by != 0:
		return s.click(by)
	default:
		return false
	}
	return true
}

// click takes a clicker's press: it leaves a slide's steps to the player, then tells the answer, and then turns on.
func (s *Show) click(by int) (isTaken bool) {
	slide := s.slides()[s.at]
	step, steps := s.page.Position()
	first, err := strconv.Atoi(slide.Link.Settings[stage.StepKey])
	switch {
	case slide.StepsOn && err == nil && !s.page.Loading() && step+by >= first && step+by < steps:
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
