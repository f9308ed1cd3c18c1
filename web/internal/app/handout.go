package app

import (
	"bytes"
	"context"

	"dsmw/web/internal/figure"
	"dsmw/web/internal/film"
	"dsmw/web/internal/job"
	"dsmw/web/internal/state"
	"dsmw/web/internal/view"
)

// mostSlides bounds a handout's pages and a film's size.
const mostSlides = 60

// keySteps returns all steps of a short run, and else its key steps, thinned evenly.
func (a *App) keySteps(all bool) (steps []int) {
	if a.Mode == state.MinimizeMode && !all {
		// Most happens early, so the steps between pages grow.
		for step := 0; step < a.Steps()-1; step += 1 + step/2 {
			steps = append(steps, step)
		}
		return append(steps, a.Steps()-1)
	}
	if a.Mode == state.PaperMode && a.Trace != nil && (!all || a.Steps() > mostSlides) {
		for _, mark := range a.Trace.Marks() {
			steps = append(steps, mark.Number)
		}
	} else {
		for step := range a.Steps() {
			steps = append(steps, step)
		}
	}
	if len(steps) <= mostSlides {
		return steps
	}
	thinned := make([]int, mostSlides)
	for i := range thinned {
		thinned[i] = steps[i*(len(steps)-1)/(mostSlides-1)]
	}
	return thinned
}

func (a *App) slideAt(s state.State, step int) *figure.Figure {
	s.Step = step
	sc := a.director.Scene(&s)
	s.Grid.Window = centred(s.Table(), sc.Focus)
	return figure.Slide(&s, sc, &a.screen.painter)
}

func (a *App) printHandout(Event) {
	s, steps := a.Exportable(), a.keySteps(false)
	slides := make([]*figure.Figure, len(steps))
	for i, step := range steps {
		slides[i] = a.slideAt(s, step)
	}
	var html bytes.Buffer
	must(view.Handout(&s, steps, slides).Render(context.Background(), &html))
	a.closePanel()
	a.afterDrawing(Effect{Name: "patch", Target: "handout", Text: html.String()})
	for page, slide := range slides {
		for i, image := range slide.Images() {
			a.afterDrawing(Effect{Name: "paint", Target: view.HandoutCanvas(page, i), Number: image.Across, Data: image.Pixels})
		}
	}
	a.afterDrawing(Effect{Name: "print"})
}

// A shoot is a film in the making. The host draws one frame at a time, so the page stays alive.
type shoot struct {
	state state.State
	steps []int
	reel  film.Reel
}

func (a *App) startFilm(s state.State) {
	a.cancelExport(Event{})
	a.Exporting, a.shoot = true, &shoot{state: s, steps: a.keySteps(true)}
	a.nextFrame(Event{})
}

func (a *App) nextFrame(e Event) {
	s := a.shoot
	if s == nil {
		return
	}
	if s.reel.Add(e.Data); len(s.steps) > 0 {
		a.do(Effect{Name: "frame", Text: asJSON(a.slideAt(s.state, s.steps[0])), Number: film.Width})
		s.steps = s.steps[1:]
		return
	}
	a.shoot, a.jobs.file = nil, "run.gif"
	a.send(fileWorker, job.Request{Task: job.Film, Data: s.reel.Frames})
}
