package app

import (
	"slices"
	"strconv"
	"strings"

	"dsmw/solver/link"
	"dsmw/web/internal/lesson"
	"dsmw/web/internal/slides"
	"dsmw/web/internal/stage"
)

// These methods join the user's slides to the links, the files and the presentation.

// ownKey marks a place in the browser's history whose address has the slides as this tab then had them.
const ownKey = "own"

// Lecture returns a link to the first of the user's slides that holds them all, if there are any.
func (a *App) Lecture() (l link.Link, hasSlides bool) {
	if a.deck.Count() == 0 {
		return l, false
	}
	return a.deck.Opening(), true
}

// Slides returns those that go with a link or a file of the stage. An exercise goes alone, as they may give its answer away.
func (a *App) Slides() []link.Slide {
	if _, isShowing := a.deck.At(); a.instance.Hidden && !isShowing {
		return nil
	}
	return a.deck.Slides()
}

// slidesInAddress returns them while one is on the stage, unless they are too slow to pack at every step.
func (a *App) slidesInAddress() []link.Slide {
	if _, isShowing := a.deck.At(); isShowing && slides.Entries(a.deck.Slides()) <= mostAddressEntries {
		return a.deck.Slides()
	}
	return nil
}

// Lesson returns the slides of the built-in one.
func (a *App) Lesson() []link.Slide { return lesson.Slides(a.language) }

// receiveSlides takes those of a link or a file, once its matrix is on the stage.
func (a *App) receiveSlides(l link.Link) {
	switch news := a.deck.Receive(l.Slides); {
	case news.Template != "":
		a.Tell(news)
	case len(l.Slides) > 0 && l.Settings[stage.SlideKey] == "":
		a.Tell(slides.Arrived)
	}
}

// handlePresent has a presentation begin with the first slide, unless a slide or an exercise is on the stage.
func (a *App) handlePresent(e stage.Event) bool {
	if e.Name != "present" {
		return false
	}
	a.present(e.Value)
	_, isShowing := a.deck.At()
	isFree := !isShowing && !a.guide.IsInLesson() && !a.instance.Hidden
	if e.Value == "slides" || e.Value != "off" && isFree {
		a.deck.Visit(0)
	}
	return true
}

// Describe names the mode, the picture and the step that a link opens on.
func (a *App) Describe(l link.Link) string {
	kind := a.named(l.Settings[stage.ModeKey]).kind
	words := []string{a.language.Message(kind.Label)}
	if kind.Subject == stage.TheMatrix {
		isShown := func(p picture) bool { return p.kind.Name == l.Settings[stage.PictureKey] }
		words = append(words, a.language.Message(a.pictures[max(0, slices.IndexFunc(a.pictures, isShown))].kind.Label))
	}
	if step, _ := strconv.Atoi(l.Settings[stage.StepKey]); step > 0 && step < stage.End {
		words = append(words, a.language.T("step {1}", step))
	}
	return strings.Join(words, " · ")
}
