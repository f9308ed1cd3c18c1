package app

import (
	"errors"
	"fmt"
	"strings"

	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/web/internal/job"
	"dsmw/web/internal/state"
)

const (
	// Browsers limit replaceState, Safari to 100 calls in 30 seconds. A burst of
	// this size, and then one call in each period, stays under that.
	addressBurst  = 20
	addressMillis = 400
	// A larger matrix is too slow to pack at every step. Copy link still takes it.
	maxAddressEntries = 20_000
)

// address keeps the address bar a link to what is on screen.
type address struct {
	base   string // the page's URL, before "#"
	shown  snapshot
	spent  int  // calls not yet refilled
	push   bool // the next link is a new place in the history
	follow bool // the table follows the step, as the user has not moved it
}

// A snapshot is equal for two states that have the same link.
type snapshot struct {
	matrix *solver.Matrix
	rest   string
}

func (a *App) snapshot() snapshot {
	l := a.link()
	return snapshot{a.Matrix, fmt.Sprint(l.Picks, l.Settings)}
}

func (a *App) start(e Event) {
	a.jobs.text = a.Input.Text
	a.typeText(Event{Value: e.Fields["text"]}) // what was typed before the program arrived
	a.navigate(e)
}

// navigate opens the link in an address.
func (a *App) navigate(e Event) {
	base, fragment, _ := strings.Cut(e.Value, "#")
	a.address.base = base
	l, err := link.Parse(fragment)
	a.Input.Problem = nil
	switch {
	case err != nil && e.Name != "start" && !errors.Is(err, link.ErrNotALink):
		// The matrix on screen stays.
	case l.Recipe != nil:
		a.Input.Form = *l.Recipe
		a.load(job.Request{Task: job.Generate, Recipe: l.Recipe}, opening{l.Picks, l.Settings})
	case l.Matrix != nil:
		a.open(l)
	default:
		example := state.Example()
		l.Matrix = example.Matrix
		if err != nil {
			l.Settings = map[string]string{stepKey: "0"}
		}
		typed := a.Input
		a.open(l)
		if typed.Typed {
			a.setText(typed.Text, true)
			a.Input.Displaced = typed.Displaced
		}
	}
	if err != nil && fragment != "" {
		a.warn(job.Failure(err).Cause)
	}
	a.address.shown, a.address.push = snapshot{}, false
}

func (a *App) open(l link.Link) {
	a.show(state.Instance{Matrix: l.Matrix})
	a.writeText()
	a.solve(opening{l.Picks, l.Settings})
	a.applySettings(l.Settings)
}

func (a *App) updateAddress() {
	if a.Input.Loading || a.address.spent >= addressBurst {
		return
	}
	now := a.snapshot()
	// Until the user does something, the address that they came by stays.
	if a.address.shown.matrix == nil || now == a.address.shown {
		a.address.shown = now
		return
	}
	fragment := ""
	if a.Recipe != nil || a.Matrix.Entries() <= maxAddressEntries {
		fragment = a.link().Fragment()
	}
	effect := Effect{Name: "address", Target: "replaceState", Text: a.address.base + fragment}
	if a.address.push {
		effect.Target = "pushState"
	}
	a.do(effect)
	a.address.shown, a.address.push = now, false
	if a.address.spent++; a.address.spent == 1 {
		a.do(Effect{Name: "timer", Target: "refill", Number: addressMillis})
	}
}

func (a *App) refill(Event) {
	if a.address.spent--; a.address.spent > 0 {
		a.do(Effect{Name: "timer", Target: "refill", Number: addressMillis})
	}
}

func (a *App) copyLink(Event) {
	a.Playing, a.Panel = false, state.SharePanel
	a.Shared = state.Shared{Address: a.address.base + a.link().Fragment()}
	a.afterDrawing(Effect{Name: "copy", Target: "shared-link", Text: a.Shared.Address})
}

func (a *App) copied(e Event) {
	a.Shared.Failed = e.Value == "failed"
}
