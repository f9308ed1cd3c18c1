// Package app joins the page's features. It passes each event to the one that takes it,
// puts matrices and links on the stage, and draws. It knows no mode and no picture by name.
package app

import (
	"dsmw/web/internal/catalog"
	"dsmw/web/internal/export"
	"dsmw/web/internal/input"
	"dsmw/web/internal/lesson"
	"dsmw/web/internal/load"
	"dsmw/web/internal/player"
	"dsmw/web/internal/revision"
	"dsmw/web/internal/say"
	"dsmw/web/internal/search"
	"dsmw/web/internal/share"
	"dsmw/web/internal/slides"
	"dsmw/web/internal/spot"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/wish"
	"dsmw/web/internal/work"
)

// Each kind of work has its own worker, so that none waits for a search.
const (
	solveWorker  = "solve" // It loads a matrix too, as that stops the search anyway.
	paperWorker  = "paper"
	modeWorker   = "mode"
	exportWorker = "export"
	keepWorker   = "keep"
)

// An App is the page.
type App struct {
	frame
	*cast

	instance *stage.Instance
	order    *load.Order // for the matrix that a worker is loading, if one is

	input   *input.Input
	search  *search.Search
	player  *player.Player
	guide   *lesson.Guide
	share   *share.Share
	spot    *spot.Tracker
	desk    *export.Desk
	history *revision.History
	wishes  wish.List
	deck    *slides.Deck

	workers *work.Pool
	inbox   inbox
	address address
	keeper  keeper
	screen  screen
	rooms   rooms

	rehearsal *rehearsal // while the handout of the slides is being made
}

// New returns the page as it stands before its first event. It calls do with its effects.
func New(do func(stage.Effect)) *App {
	a := &App{frame: frame{do: do}, instance: &stage.Instance{Matrix: lesson.Opening().Matrix}}
	post := func(worker string, request []byte) { do(stage.Effect{Name: "work", Target: worker, Data: request}) }
	end := func(worker string) { do(stage.Effect{Name: "halt", Target: worker}) }
	a.workers = work.NewPool(post, end, a.Warn)
	a.cast = newCast(a, a.workers.Worker(modeWorker))
	a.input = input.New(a, lesson.WorkedExample)
	a.search = search.New(a.instance, a.workers.Worker(solveWorker), a.workers.Worker(paperWorker), a.Warn)
	a.history = revision.New(a, a.workers.Worker(solveWorker))
	a.wishes = wish.New(a)
	a.deck = slides.NewDeck(a)
	a.player = player.New(a)
	a.guide = lesson.NewGuide(a)
	a.share = share.New(a)
	a.spot = spot.New(a)
	a.desk = export.NewDesk(a, a.workers.Worker(exportWorker), catalog.Exports)
	a.address = address{app: a}
	a.keeper = keeper{app: a}
	return a
}

// apply passes an event on and redraws. It turns a panic into a message, since one would end the page for good.
func (a *App) apply(e stage.Event) (used bool) {
	defer func() {
		if fault := recover(); fault != nil {
			a.Pause()
			a.Warn(say.Fault(fault))
			a.drawBanner()
		}
	}()
	if !a.route(e) {
		return false
	}
	if a.instance.IsFleeting || a.instance.Next != nil { // The rest waits until the user has stopped moving things.
		if !a.isOvertaken(e) {
			a.draw()
		}
		return true
	}
	a.prepare()
	a.keeper.keepDraft()
	a.draw()
	a.address.schedule()
	return true
}

// route offers an event to each feature in turn, from the picture outward.
func (a *App) route(e stage.Event) bool {
	return a.cast.handle(e) ||
		a.OnMatrix() && a.spot.Handle(e) ||
		a.wishes.Handle(e) ||
		a.deck.Handle(e) ||
		a.guide.Handle(e) ||
		a.player.Handle(e) ||
		a.history.Handle(e) ||
		a.input.Handle(e) ||
		a.share.Handle(e) ||
		a.desk.Handle(e) ||
		a.address.handle(e) ||
		a.frame.handle(e) ||
		a.handlePresent(e) ||
		a.handleRehearsal(e) ||
		a.handleFile(e) ||
		a.handleOwn(e)
}

// handleOwn takes the events that concern several features at once.
func (a *App) handleOwn(e stage.Event) bool {
	switch e.Name {
	case "start":
		a.start(e)
	case "reply":
		a.receive(e.Value, e.Data)
	case "crash":
		a.workers.Worker(e.Value).Crashed()
	case "room":
		a.rooms.measure(e)
		a.follow(false)
	case "recalled":
		a.keeper.receiveMatrix(e.Value, e.Data)
	case "stop":
		a.desk.CancelProof() // That is the same search, run again.
		a.Stop()
	case "resume":
		a.searchOn()
	case "mode":
		a.turnTo(a.named(e.Value))
	case "example":
		a.Open(a.named(e.Value).kind.Menu.Example())
	case "plain-matrix":
		a.leaveSubproblem()
	case "panel":
		a.togglePanel(e.Value)
	default:
		return a.press(e)
	}
	return true
}

func (a *App) start(e stage.Event) {
	a.embedded = e.Fields["embedded"] != ""
	a.setLanguage(say.Of(e.Fields["languages"]))
	a.queueEarlyEvents(e)
	a.address.navigate(e.Value, e.Fields["private"], true)
	if !a.embedded {
		a.keeper.receiveDraft(e.Data, e.Fields["own"] != "")
	}
}

// receive passes a worker's reply on. Those of some workers can change what the step speaks of.
func (a *App) receive(worker string, reply []byte) {
	a.workers.Worker(worker).Receive(reply)
	if worker == solveWorker || worker == paperWorker || worker == modeWorker {
		a.follow(false)
	}
}

func (a *App) press(e stage.Event) bool {
	switch key, _ := stage.KeyIn(e); {
	case stage.Shortcut(e) == "?":
		a.togglePanel(keysPanel)
	case key != "Escape":
		return false
	case a.panel != "":
		a.togglePanel("")
	case a.spot.Deselect():
	case a.presenting:
		a.present("off")
	case a.deselect():
	case a.isBoxOpen:
		a.foldBox()
	default:
		return false
	}
	return true
}

// togglePanel opens a panel, or closes the open one if that or none is named.
func (a *App) togglePanel(name string) {
	if name != "" && name != a.panel {
		a.OpenPanel(name)
		a.AfterDrawing(stage.Focus("do-panel"))
		return
	}
	if a.panel == export.Panel { // As in any dialog, Close and Escape cancel.
		a.desk.CancelProof()
	}
	a.AfterDrawing(stage.Focus("open-" + a.panel))
	a.ClosePanel()
}
