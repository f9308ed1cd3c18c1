package app

import (
	"strconv"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/link"
	"dsmw/web/internal/job"
	"dsmw/web/internal/lesson"
	"dsmw/web/internal/say"
	"dsmw/web/internal/state"
)

func (a *App) present(e Event) {
	a.closePanel()
	a.setPresenting(e.Value != "off")
	a.do(Effect{Name: "fullscreen", Text: e.Value})
	if a.Presenting {
		a.afterDrawing(Effect{Name: "focus", Target: "stage"}) // or Space would press the button again
	} else {
		a.afterDrawing(Effect{Name: "focus", Target: "present"})
	}
}

func (a *App) setPresenting(on bool) {
	a.Presenting = on
	a.do(Effect{Name: "root", Target: "data-presenting", Text: strconv.FormatBool(on)})
}

// chooseLanguage is the user's own choice, which travels in links.
func (a *App) chooseLanguage(e Event) {
	a.LangChosen = true
	a.setLanguage(say.Of(e.Value))
}

func (a *App) setLanguage(l say.Language) {
	a.Lang = l
	a.do(Effect{Name: "root", Target: "lang", Text: l.Tag()})
	a.do(Effect{Name: "title", Text: "dsmw · " + l.T("Dominating Subset with Minimal Weight")})
}

// visit opens an example, or a stop of the lesson.
func (a *App) visit(e Event) {
	stop, _, found := lesson.Find(e.Value)
	if a.Guide = ""; !found {
		return
	}
	l := link.Link{Recipe: stop.Recipe, Settings: map[string]string{
		guideKey: stop.ID, modeKey: string(stop.Mode), viewKey: string(stop.View), stepKey: strconv.Itoa(stop.Step),
	}}
	if stop.Mode == state.TryMode {
		l.Settings[hiddenKey] = "1"
	}
	if a.Presenting {
		l.Settings[presentKey] = "1"
	}
	if stop.Recipe == nil {
		l.Matrix = stopsMatrix(stop)
	}
	a.address.push = true
	a.openLink(l)
	a.afterDrawing(Effect{Name: "reveal", Target: "stage"})
}

// fittingGuide returns a guide's name if it is about the matrix on screen. Its
// sentence names an optimum, which a link must not be able to claim of another.
func (a *App) fittingGuide(id string) string {
	stop, _, found := lesson.Find(id)
	if !found || a.Subproblem != nil {
		return ""
	}
	if stop.Recipe != nil {
		if a.Recipe == nil || *a.Recipe != *stop.Recipe {
			return ""
		}
		return id
	}
	if !job.Holds(job.Pack(stopsMatrix(stop)), a.Matrix) {
		return ""
	}
	return id
}

func stopsMatrix(stop lesson.Stop) *solver.Matrix {
	m, err := format.Read(strings.NewReader(stop.Text))
	must(err)
	return m
}

// turnPage is a clicker's press. At either end of a lesson's stop it goes on to the next.
func (a *App) turnPage(by int) {
	_, place, _ := lesson.Find(a.Guide)
	step, next := a.Shown()+by, place+by
	if place >= 0 && next >= 0 && next < len(lesson.Lesson) && (step < 0 || step >= a.Steps()) {
		a.visit(Event{Value: lesson.Lesson[next].ID})
		return
	}
	a.stepBy(by)
}

func (a *App) hunt(Event) {
	a.closePanel()
	a.address.push = true
	a.load(job.Request{Task: job.Hunt}, opening{settings: map[string]string{modeKey: string(state.PaperMode)}})
}

// requestWhy asks for the prices, and for the tree once the search has shown that it ends.
func (a *App) requestWhy() {
	wanted := explained{a.Matrix, a.Answer.Status == state.Proved}
	if a.Mode == state.WhyMode && a.jobs.explained != wanted && (a.Why == nil || wanted.withTree) {
		a.jobs.explained = wanted
		a.send(whyWorker, job.Request{Task: job.Explain, NoSearch: !wanted.withTree, Data: job.Pack(a.Matrix)})
	}
}
