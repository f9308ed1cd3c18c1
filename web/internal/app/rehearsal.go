package app

import (
	"strings"

	"github.com/a-h/templ"

	"dsmw/solver/link"
	"dsmw/web/internal/draw"
	"dsmw/web/internal/export"
	"dsmw/web/internal/slides"
	"dsmw/web/internal/stage"
)

// offstage comes before the names of a rehearsal's workers.
const offstage = "offstage-"

// A rehearsal draws the user's slides for their handout. It opens each in a page of its own
// that is never shown, so that every mode works as it does on the stage, and the stage stays as it is.
type rehearsal struct {
	page    *App
	slides  []link.Slide
	figures []*draw.Figure
	opened  int // how many of the slides have been
}

func (a *App) handleRehearsal(e stage.Event) bool {
	worker, isOffstage := strings.CutPrefix(e.Value, offstage)
	switch {
	case e.Name == "print-slides":
		a.rehearse()
	case e.Name == "cancel-slides":
		a.endRehearsal()
	case e.Name != "reply" && e.Name != "crash" || !isOffstage:
		return false
	case a.rehearsal != nil:
		e.Value = worker
		a.rehearsal.page.Handle(e)
		a.goOnRehearsing()
	}
	return true
}

func (a *App) rehearse() {
	a.endRehearsal()
	a.ClosePanel()
	page := New(func(e stage.Effect) {
		if e.Name == "work" || e.Name == "halt" {
			e.Target = offstage + e.Target
			a.Do(e)
		}
	})
	page.language = a.language
	a.rehearsal = &rehearsal{page: page, slides: a.deck.Slides()}
	a.goOnRehearsing()
}

func (a *App) goOnRehearsing() {
	const patienceSeconds = 2 // A slide of a hard matrix shows the best cover by then.
	r := a.rehearsal
	for {
		if r.page.instance.Answer.Seconds > patienceSeconds && !r.page.Loading() {
			r.page.Stop()
		}
		r.page.prepare()
		if r.page.workers.Worker(solveWorker).Busy() || r.page.workers.Worker(modeWorker).Busy() {
			return
		}
		if r.opened > len(r.figures) {
			r.page.turnPictures(r.page.Scene())
			r.figures = append(r.figures, export.Figure(r.page.Scene()))
		}
		if r.opened == len(r.slides) {
			break
		}
		r.page.openLink(r.slides[r.opened].Link)
		r.opened++
	}
	a.endRehearsal()
	a.desk.Print(r.figures, func(pictures []templ.Component) templ.Component {
		return slides.Handout(a.language, a.language.Message(usualTitle), r.slides, pictures)
	})
}

func (a *App) endRehearsal() {
	if r := a.rehearsal; r != nil {
		r.page.Stop()
		r.page.workers.Worker(modeWorker).Halt()
	}
	a.rehearsal = nil
}
