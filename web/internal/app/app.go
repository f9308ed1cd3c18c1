// Package app joins the page's features. It passes each event to the one that declares it, and draws the regions.
package app

import (
	"slices"

	"dsmw/web/internal/catalog"
	"dsmw/web/internal/document"
	"dsmw/web/internal/export"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/frame"
	"dsmw/web/internal/input"
	"dsmw/web/internal/lesson"
	"dsmw/web/internal/say"
	"dsmw/web/internal/share"
	"dsmw/web/internal/slides"
	"dsmw/web/internal/stage"
	"dsmw/web/internal/view"
	"dsmw/web/internal/wish"
)

// An App is the page.
type App struct {
	Frame    *frame.Frame
	Document *document.Document
	View     *view.View

	input  *input.Input
	guide  *lesson.Guide
	deck   *slides.Deck
	share  *share.Share
	desk   *export.Desk
	wishes wish.List
	files  *files

	inbox  inbox
	screen screen
}

// New returns the page as it stands before its first event. It calls do with its effects.
func New(do func(stage.Effect)) *App {
	f := frame.New(do)
	doc := document.New(f, lesson.Opening())
	v := view.New(f, doc, catalog.Modes, catalog.Pictures)
	a := &App{Frame: f, Document: doc, View: v, screen: screen{frame: f}}
	a.input = input.New(f, doc, v)
	a.guide = lesson.NewGuide(f, doc, v)
	a.desk = export.NewDesk(f, doc, v, catalog.Exports)
	a.deck = slides.NewDeck(f, doc, v, a.desk, lesson.Slides)
	a.share = share.New(f, doc, v)
	a.wishes = wish.New(f, doc)
	a.files = &files{frame: f, input: a.input, desk: a.desk}
	return a
}

// Owners returns the features that take events, in the order in which a key is offered to them.
func (a *App) Owners() []stage.Owner {
	return append(a.View.Parts(), a.wishes, a.deck, a.guide, a.View.Player(), a.Document, a.input, a.share, a.desk, a.files, a.Frame, a)
}

// handlerOf returns that of an event, if a feature declares it.
func (a *App) handlerOf(name string) (h stage.Handler, isDeclared bool) {
	for _, owner := range a.Owners() {
		events := owner.Events()
		if i := slices.IndexFunc(events, func(h stage.Handler) bool { return h.Name == name }); i >= 0 {
			return events[i], true
		}
	}
	return h, false
}

// apply passes an event on and redraws. It turns a panic into a message, since one would end the page for good.
func (a *App) apply(e stage.Event) (used bool) {
	defer func() {
		if fault := recover(); fault != nil {
			a.Frame.Pause()
			a.Frame.Warn(failure.Panic(fault))
			a.screen.patch("banner", a.bannerRegion()) // The rest may be what broke.
		}
	}()
	h, used := a.handlerOf(e.Name)
	if e.Name == keyEvent {
		used = slices.ContainsFunc(a.Owners(), func(owner stage.Owner) bool {
			taker, hasKeys := owner.(stage.KeyTaker)
			return hasKeys && taker.Press(e)
		})
	}
	h.Handle(e)
	switch {
	case !used || h.IsUnseen:
	case !a.Document.IsDragging():
		a.View.Prepare()
		a.guide.Prepare()
		a.deck.Prepare()
		a.desk.Prepare()
		a.Document.Keep()
		a.draw()
	case !isOvertaken(e, a.Document):
		a.draw()
	}
	return used
}

// isOvertaken reports whether drawing an event during a drag would only delay the next answer, which will draw it too.
// Where answers are slow, a point has to follow the pointer without them.
func isOvertaken(e stage.Event, doc *document.Document) bool {
	if e.Name == "room" {
		return e.Value == frame.WeightBarRoom // It changes with the number of digits beside it.
	}
	return doc.AwaitsQuickAnswer() && e.Name != "reply"
}

const keyEvent = "key"

// Events declares those that concern several features at once.
func (a *App) Events() []stage.Handler {
	return []stage.Handler{
		{Name: keyEvent, IsUrgent: true}, // The host must know at once whether it was of use.
		stage.On("start", a.start).Urgent(),
		stage.On("reply", func(e stage.Event) {
			a.Frame.Worker(e.Value).Receive(e.Data)
			a.View.Follow(false)
		}).Urgent(),
		stage.On("room", func(e stage.Event) {
			a.Frame.Measure(e)
			a.View.Follow(false)
		}).Urgent(),
		stage.On("stop", func() {
			a.desk.CancelProof() // That is the same search, run again.
			a.Document.Stop()
		}).Urgent(),
		stage.On("language", func(tag string) {
			a.guide.Translate(say.Of(tag))
			a.Frame.ChooseLanguage(tag)
		}),
		stage.On("present", a.present),
		stage.On("panel", a.togglePanel),
	}
}

func (a *App) start(e stage.Event) {
	a.Frame.IsEmbedded = e.Fields["embedded"] != ""
	if e.Fields["engine"] == "absent" {
		a.Frame.Workers().LackEngine(func() { a.Frame.Do(stage.Effect{Name: "engine"}) })
	}
	a.Document.Start(e)
	for _, early := range e.Early {
		if early.Name == "box" { // The host has done that already, and it waits for nothing.
			a.Frame.SetBoxOpen(early.Value == "open")
		} else {
			a.inbox.waiting = append(a.inbox.waiting, a.input.Hear(early)...)
		}
	}
	a.inbox.waiting = append(a.inbox.waiting, a.input.Find(e.Fields)...)
}

// present begins with the first of the user's slides, unless a slide or an exercise is on the stage.
func (a *App) present(state string) {
	a.Frame.Present(state)
	isFree := !a.deck.IsOpen() && !a.guide.IsInLesson() && !a.Document.Instance().IsExercise
	if state == "slides" || state != "off" && isFree {
		a.deck.Visit(0)
	}
}

// Press takes the keys that no feature has.
func (a *App) Press(e stage.Event) bool {
	switch key, _ := stage.KeyIn(e); {
	case stage.Shortcut(e) == "?":
		a.togglePanel(frame.KeysPanel)
	case key != "Escape":
		return false
	case a.Frame.Panel != "":
		a.togglePanel("")
	case a.View.Deselect():
	case a.Frame.IsPresenting:
		a.Frame.Present("off")
	case a.Frame.IsBoxOpen:
		a.Frame.SetBoxOpen(false)
	default:
		return false
	}
	return true
}

// togglePanel opens a panel, or closes the open one if that or none is named.
func (a *App) togglePanel(name string) {
	f := a.Frame
	if name == "" || name == f.Panel {
		if f.Panel == frame.ExportPanel { // As in any dialog, Close and Escape cancel.
			a.desk.CancelProof()
		}
		f.AfterDrawing(stage.Focus("open-" + f.Panel))
		f.ClosePanel()
		return
	}
	if name == frame.SlidesPanel {
		a.Document.Lectures.Refresh()
	}
	f.OpenPanel(name)
	f.AfterDrawing(stage.Focus("do-panel"))
}
