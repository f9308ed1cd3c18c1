package app

import "dsmw/web/internal/stage"

// The inbox puts events in order. What the user did before the page was ready
// for it waits here, and then ends as it would have ended afterwards.
type inbox struct {
	handling bool
	caused   []stage.Event // by effects, during another event

	waiting []stage.Event
	hurried bool // the user has acted since, and should not be kept waiting for a search
}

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
		case len(in.waiting) == 0:
			in.hurried = false
			a.input.UpdateBox() // While events wait, the user may be typing there.
			return used
		case a.isReadyFor(in.waiting[0]):
			a.apply(takeFirst(&in.waiting))
		default:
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
	if raised.Name == "stop" && len(in.waiting) > 0 {
		in.keep(raised) // It also stops what those before it will start.
	}
	for _, e := range a.input.Hear(raised) {
		if a.Document.IsOpening() || a.files.isReading || len(in.waiting) > 0 {
			if h, _ := a.handlerOf(e.Name); !h.IsUrgent {
				in.keep(e)
				used = true
				continue
			}
		}
		used = a.apply(e)
	}
	return used
}

func (in *inbox) keep(e stage.Event) {
	in.waiting = append(in.waiting, e)
	in.hurried = true
}

// isReadyFor reports whether the page shows what a user would have waited to see.
func (a *App) isReadyFor(e stage.Event) bool {
	if a.Document.IsLoading() || a.files.isReading {
		return false
	}
	in := a.Document.Instance()
	if h, isDeclared := a.handlerOf(e.Name); a.inbox.hurried || (h.IsHasty || !isDeclared) && in.Large() {
		return true
	}
	isAnswered := in.Answer.Status != stage.Searching || in.Answer.Seconds > 0
	return isAnswered && !a.screen.isPending
}
