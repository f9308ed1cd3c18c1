// Package app changes the state in answer to events, and asks its host for effects.
package app

import (
	"dsmw/web/internal/job"
	"dsmw/web/internal/scene"
	"dsmw/web/internal/state"
)

// An Event is something that the user, the browser or a worker did.
type Event struct {
	Name   string
	Value  string
	Fields map[string]string // of a form, or further facts
	Data   []byte
	X, Y   float64 // a pointer's place in an element, from 0 to 1
}

// An Effect is something that the page asks of its host.
type Effect struct {
	Name   string
	Target string // an element's id, a worker or a timer
	Text   string
	Number int
	Data   []byte
}

// An App is the page.
type App struct {
	state.State
	do func(Effect)

	director scene.Director
	screen   screen
	address  address
	jobs     jobs
	drag     drag

	handling bool
	queued   []Event  // events that effects set off
	later    []Effect // to follow the next drawing
}

// New returns the page in its opening state.
func New(do func(Effect)) *App { return &App{State: state.Example(), do: do} }

// actions maps each event's name to what it does.
var actions = map[string]func(*App, Event){
	"start":    (*App).start,
	"navigate": (*App).navigate,
	"refill":   (*App).refill,
	"copy":     (*App).copyLink,
	"copied":   (*App).copied,
	"unshare":  func(a *App, _ Event) { a.Shared = nil },
	"theme":    (*App).setTheme,

	"type":     (*App).typeText,
	"paste":    (*App).paste,
	"solve":    (*App).solveText,
	"generate": (*App).generate,
	"restore":  (*App).restoreText,
	"locate":   (*App).locateProblem,
	"stop":     (*App).stop,
	"reply":    (*App).receive,
	"crash":    (*App).workerCrashed,

	"mode":     (*App).setMode,
	"step":     (*App).scrub,
	"pick":     (*App).showPick,
	"next":     func(a *App, _ Event) { a.stepBy(1) },
	"previous": func(a *App, _ Event) { a.stepBy(-1) },
	"play":     func(a *App, _ Event) { a.togglePlay() },
	"tick":     (*App).tick,
	"speed":    (*App).chooseSpeed,

	"hover":  (*App).hover,
	"select": (*App).selectCell,
	"edit":   func(a *App, _ Event) { a.edit("") },
	"commit": (*App).commitEdit,
	"zoom":   (*App).zoomButton,
	"map":    (*App).pointAtMap,
}

// Handle applies an event and redraws. It reports whether the event was of use.
func (a *App) Handle(e Event) (used bool) {
	if a.handling {
		a.queued = append(a.queued, e)
		return false
	}
	a.handling = true
	defer func() { a.handling = false }()
	used = a.apply(e)
	for len(a.queued) > 0 {
		e, a.queued = a.queued[0], a.queued[1:]
		a.apply(e)
	}
	return used
}

// apply turns a panic into a message, since one would end the page for good.
func (a *App) apply(e Event) (used bool) {
	defer func() {
		if fault := recover(); fault != nil {
			a.Playing, a.Input.Problem = false, &state.Problem{Cause: job.Fault(fault)}
			a.drawProblem()
		}
	}()
	if action, known := actions[e.Name]; known {
		action(a, e)
	} else if e.Name != "key" || !a.press(e) {
		return false
	}
	a.requestTrace()
	a.draw()
	a.updateAddress()
	return true
}

func (a *App) afterDrawing(e Effect) { a.later = append(a.later, e) }

func (a *App) setTheme(e Event) {
	a.Theme = e.Value
	a.do(Effect{Name: "root", Target: "data-theme", Text: a.Theme})
}
