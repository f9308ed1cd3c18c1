// Package app changes the state in answer to events, and asks its host for effects.
package app

import (
	"dsmw/solver/message"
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
	Early  []Event // of "start": what the user did while the program was loading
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
	shoot    *shoot
	keeper   keeper
	places   map[state.Mode]int // the step at which each mode was left
	edits    []edit             // to undo
	inbox    inbox
	box      box
	later    []Effect // to follow the next drawing
}

// New returns the page in its opening state.
func New(do func(Effect)) *App {
	return &App{State: state.Example(), do: do, box: box{shown: state.ExampleText, solved: true}, places: map[state.Mode]int{}}
}

// actions maps each event's name to what it does.
var actions = map[string]func(*App, Event){
	"start":    (*App).start,
	"navigate": (*App).navigate,
	"recalled": (*App).recalled,
	"share":    (*App).shareAs,
	"refill":   (*App).refill,
	"copy":     (*App).copyLink,
	"copied":   (*App).copied,
	"panel":    (*App).togglePanel,
	"dismiss":  func(a *App, _ Event) { a.Banner = nil },
	"theme":    (*App).setTheme,

	"type":     (*App).typeText,
	"paste":    (*App).paste,
	"solve":    (*App).solveText,
	"generate": (*App).generate,
	"restore":  (*App).restoreText,
	"locate":   (*App).locateProblem,
	"reread":   (*App).reread,
	"diagonal": (*App).dropDiagonal,
	"cure":     (*App).cure,
	"stop":     (*App).stopSearches,
	"reply":    (*App).receive,
	"crash":    (*App).workerCrashed,

	"file":       (*App).admitFile,
	"open":       (*App).openFile,
	"unreadable": (*App).refuseUnreadable,
	"check":      (*App).openProof,
	"export":     (*App).export,
	"cancel":     (*App).cancelExport,

	"experiment":      (*App).runExperiment,
	"stop-experiment": (*App).stopExperiment,
	"worst":           (*App).openWorst,

	"subproblem":      (*App).showSubproblemExample,
	"plain-matrix":    (*App).leaveSubproblem,
	"steps-matrix":    (*App).openStepsMatrix,
	"preset":          (*App).choosePreset,
	"minimize":        (*App).submitFunction,
	"stop-minimizing": (*App).stopMinimizing,

	"mode":     (*App).setMode,
	"leap":     (*App).leap,
	"step":     (*App).scrub,
	"pick":     (*App).showPick,
	"next":     func(a *App, _ Event) { a.stepBy(1) },
	"previous": func(a *App, _ Event) { a.stepBy(-1) },
	"play":     func(a *App, _ Event) { a.togglePlay() },
	"tick":     (*App).tick,
	"speed":    (*App).chooseSpeed,

	"present":  (*App).present,
	"language": (*App).chooseLanguage,
	"visit":    (*App).visit,
	"hunt":     (*App).hunt,
	"view":     func(a *App, e Event) { a.View = state.View(e.Value) },
	"print":    (*App).printHandout,
	"printed":  func(a *App, _ Event) { a.do(Effect{Name: "patch", Target: "handout"}) },
	"frame":    (*App).nextFrame,

	"tap":   (*App).tapCell,
	"level": (*App).dragLevel,
	"undo":  (*App).undoPick,
	"clear": (*App).clearPicks,
	"hint":  (*App).askForHint,
	"hide":  (*App).hideAnswer,

	"hover":  (*App).hover,
	"select": (*App).selectCell,
	"edit":   func(a *App, _ Event) { a.edit("") },
	"commit": (*App).commitEdit,
	"zoom":   (*App).zoomButton,
	"map":    (*App).pointAtMap,
}

// offers are the events that the page may turn down.
var offers = map[string]func(*App, Event) bool{
	"key":     (*App).press,
	"address": func(a *App, _ Event) bool { a.updateAddress(); return false }, // nothing to redraw
	"outside": func(a *App, _ Event) bool { return a.closePanel() },
}

// apply turns a panic into a message, since one would end the page for good.
func (a *App) apply(e Event) (used bool) {
	defer func() {
		if fault := recover(); fault != nil {
			a.Playing = false
			a.warn(job.Fault(fault))
			a.drawBanner()
		}
	}()
	if action, known := actions[e.Name]; known {
		action(a, e)
	} else if offer, known := offers[e.Name]; !known || !offer(a, e) {
		return false
	}
	a.endUnseenWork()
	a.requestTrace()
	a.requestWhy()
	a.keepDraft()
	a.draw()
	a.scheduleAddress()
	return true
}

func (a *App) afterDrawing(e Effect) { a.later = append(a.later, e) }

func (a *App) setTheme(e Event) {
	a.Theme = e.Value
	a.do(Effect{Name: "root", Target: "data-theme", Text: a.Theme})
}

func (a *App) warn(text message.Message) {
	a.Banner = &state.Banner{Text: text, Bad: true}
	a.afterDrawing(Effect{Name: "reveal", Target: "banner"})
}

func (a *App) togglePanel(e Event) {
	if panel := state.Panel(e.Value); panel != a.Panel && panel != "" {
		a.Panel, a.Playing = panel, false
		a.afterDrawing(Effect{Name: "focus", Target: "do-panel"})
	} else {
		if a.Panel == state.ExportPanel { // as in any dialog, Close and Escape cancel
			a.cancelProof()
		}
		a.afterDrawing(Effect{Name: "focus", Target: "open-" + string(a.Panel)})
		a.closePanel()
	}
}

func (a *App) closePanel() (wasOpen bool) {
	wasOpen, a.Panel = a.Panel != "", ""
	return wasOpen
}
