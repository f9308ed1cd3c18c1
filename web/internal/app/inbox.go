package app

import "dsmw/web/internal/state"

// The inbox puts events in order. What the user did before the page was ready
// for it waits here, and then ends as it would have ended afterwards.
type inbox struct {
	handling bool
	caused   []Event // by effects, during another event

	waiting     []Event
	hurried     bool // the user has acted since, and should not be kept waiting for a search
	readingFile bool // the host is
}

// neverWait holds the actions that are no new wish of the user's, or that take
// the place of what the others wait for.
var neverWait = map[string]bool{
	"start": true, "navigate": true, "stop": true, "hover": true,
	"reply": true, "crash": true, "recalled": true, "open": true, "check": true, "unreadable": true,
	"tick": true, "refill": true, "frame": true, "copied": true, "printed": true,
}

// needNoAnswer holds the actions that need not wait long for an answer, as they have no use for it.
var needNoAnswer = map[string]bool{"type": true, "paste": true, "solve": true, "generate": true, "file": true, "outside": true}

// Handle applies an event and redraws. It reports whether the event was of use.
func (a *App) Handle(e Event) (used bool) {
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
		case len(in.waiting) > 0 && a.readyFor(in.waiting[0]):
			a.apply(takeFirst(&in.waiting))
		default:
			in.hurried = in.hurried && len(in.waiting) > 0
			a.updateBox()
			return used
		}
	}
}

func takeFirst(events *[]Event) Event {
	first := (*events)[0]
	*events = (*events)[1:]
	return first
}

// accept applies an event, or has it wait its turn.
func (a *App) accept(e Event) (used bool) {
	in := &a.inbox
	for _, e := range a.box.hear(e) {
		if e.Name == "stop" && len(in.waiting) > 0 {
			a.keepWaiting(e) // it also stops what those before it will start
		}
		if a.mustWait(e) {
			a.keepWaiting(e)
			used = true
		} else {
			used = a.apply(e)
		}
	}
	return used
}

func (a *App) keepWaiting(e Event) {
	a.inbox.waiting = append(a.inbox.waiting, e)
	a.inbox.hurried = true
}

func (a *App) mustWait(e Event) bool {
	if _, isAction := actions[e.Name]; !isAction || neverWait[e.Name] {
		return false
	}
	openingLink := a.Input.Loading && (a.jobs.opening.settings != nil || a.keeper.wanted != nil)
	return openingLink || a.inbox.readingFile || len(a.inbox.waiting) > 0
}

// readyFor reports whether the page shows what a user would have waited to see.
func (a *App) readyFor(e Event) bool {
	if a.Input.Loading || a.inbox.readingFile {
		return false
	}
	if a.inbox.hurried || needNoAnswer[e.Name] && a.Large() {
		return true
	}
	answered := a.Answer.Status != state.Searching || a.Answer.Seconds > 0
	explained := a.jobs.running[whyWorker] == 0 || a.Why != nil
	return answered && explained && a.jobs.running[traceWorker] == 0
}

// queueEarlyEvents takes in what the user did before the start event.
func (a *App) queueEarlyEvents(start Event) {
	in := &a.inbox
	for _, e := range start.Early {
		in.waiting = append(in.waiting, a.box.hear(e)...)
	}
	if text, given := start.Fields["text"]; given {
		in.waiting = append(in.waiting, a.box.find(text)...)
	}
}
