package app

import (
	"slices"

	"dsmw/web/internal/stage"
)

// The inbox puts events in order. What the user did before the page was ready
// for it waits here, and then ends as it would have ended afterwards.
type inbox struct {
	handling bool
	caused   []stage.Event // by effects, during another event

	waiting    []stage.Event
	hurried    bool // the user has acted since, and should not be kept waiting for a search
	awaitsFile bool // the host is reading one
}

// fileEvents end the host's reading of a file.
var fileEvents = []string{"open", "check", "unreadable"}

// neverWait holds the events that are no new wish of the user's, that take the place
// of what the others wait for, or whose use the host must know at once.
var neverWait = append([]string{
	"reply", "crash", "recalled", "tick", "address", "refill", "frame", "copied", "printed", "hover",
	"point", "room", "motion", "box", "glide", "settle", "keep-slides",
	"start", "navigate", "stop",
	"key", "outside",
}, fileEvents...)

// needNoAnswer holds the events that need not wait long for an answer, as they have no use for it.
var needNoAnswer = []string{"type", "paste", "solve", "generate", "file", "outside"}

// Handle applies an event and redraws. It reports whether the event was of use.
func (a *App) Handle(e stage.Event) (used bool) {
	in := &a.inbox
	if in.handling {
		in.caused = append(in.caused, e)
		return false
	}
	in.handling = true
	defer func() { in.handling = false }()
	used = a.accept(e)
	for {
		switch {
		case len(in.caused) > 0:
			a.accept(takeFirst(&in.caused))
		case len(in.waiting) > 0 && a.isReadyFor(in.waiting[0]):
			a.apply(takeFirst(&in.waiting))
		default:
			in.hurried = in.hurried && len(in.waiting) > 0
			a.updateBox()
			return used
		}
	}
}

func takeFirst(events *[]stage.Event) stage.Event {
	first := (*events)[0]
	*events = (*events)[1:]
	return first
}

// accept applies an event, or has it wait its turn.
func (a *App) accept(raised stage.Event) (used bool) {
	in := &a.inbox
	if slices.Contains(fileEvents, raised.Name) {
		in.awaitsFile = false
	}
	if raised.Name == "stop" && len(in.waiting) > 0 {
		in.keep(raised) // It also stops what those before it will start.
	}
	for _, e := range a.input.Hear(raised) {
		if a.mustWait(e) {
			in.keep(e)
			used = true
		} else {
			used = a.apply(e)
		}
	}
	return used
}

func (in *inbox) keep(e stage.Event) {
	in.waiting = append(in.waiting, e)
	in.hurried = true
}

func (a *App) mustWait(e stage.Event) bool {
	if slices.Contains(neverWait, e.Name) {
		return false
	}
	isOpeningLink := a.order != nil && a.order.Link != nil || a.keeper.wanted != nil
	return isOpeningLink || a.inbox.awaitsFile || len(a.inbox.waiting) > 0
}

// isReadyFor reports whether the page shows what a user would have waited to see.
func (a *App) isReadyFor(e stage.Event) bool {
	if a.Loading() || a.inbox.awaitsFile {
		return false
	}
	if a.inbox.hurried || slices.Contains(needNoAnswer, e.Name) && a.instance.Large() {
		return true
	}
	answer := a.instance.Answer
	isAnswered := answer.Status != stage.Searching || answer.Seconds > 0
	return isAnswered && !a.screen.isPending
}

// queueEarlyEvents takes in what the user did before the start event.
func (a *App) queueEarlyEvents(start stage.Event) {
	in := &a.inbox
	for _, e := range start.Early {
		if e.Name == "box" { // The host has done that already, and it waits for nothing.
			a.frame.handle(e)
			continue
		}
		in.waiting = append(in.waiting, a.input.Hear(e)...)
	}
	in.waiting = append(in.waiting, a.input.Find(start.Fields)...)
}

// updateBox leaves the text box alone while events wait, as the user may be typing there.
func (a *App) updateBox() {
	if len(a.inbox.waiting) == 0 {
		a.input.UpdateBox()
	}
}
