package app

import (
	"fmt"
	"strings"

	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/web/internal/job"
	"dsmw/web/internal/say"
	"dsmw/web/internal/state"
)

const (
	// Browsers limit replaceState, Safari to 100 calls in 30 seconds. A burst of
	// this size, and then one call in each period, stays under that.
	addressBurst  = 20
	addressMillis = 400
	// A larger matrix is too slow to pack at every step. It goes to browser storage.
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
	a.jobs.text, a.Embedded = a.Input.Text, e.Fields["embedded"] != ""
	a.setLanguage(say.Of(e.Fields["languages"]))
	a.typeText(Event{Value: e.Fields["text"]}) // what was typed before the program arrived
	early := a.Input
	a.navigate(e)
	if early.Typed && !a.Input.Loading {
		a.setText(early.Text, true)
		if a.Input.Displaced = ""; e.Fields["solve"] != "" {
			a.read()
		}
	}
	if !a.Embedded {
		a.do(Effect{Name: "recall", Target: draftKey})
	}
}

func exampleLink() link.Link {
	return link.Link{Matrix: state.Example().Matrix, Settings: map[string]string{stepKey: "0"}}
}

// navigate follows the address bar.
func (a *App) navigate(e Event) {
	base, fragment, found := strings.Cut(e.Value, "#")
	if !found { // some programs percent-encode even the "#"
		base, fragment, _ = strings.Cut(e.Value, "%23")
	}
	a.address.base, a.Whole = base, strings.Replace(e.Value, "?embed", "", 1)
	a.follow(fragment, e.Name == "start")
	a.address.shown, a.address.push = snapshot{}, false
}

// follow opens a link. After a bad one the matrix on screen stays, if there is one.
func (a *App) follow(fragment string, first bool) {
	l, err := link.Parse(fragment)
	a.Input.Problem = nil
	switch id, kept := l.Settings[keptKey]; {
	case fragment == "" || err != nil && first:
		a.openLink(exampleLink())
	case err != nil:
	case l.Recipe != nil || l.Matrix != nil:
		a.openLink(l)
	case kept:
		a.stop(Event{})
		a.keeper.wanted, a.Input.Loading = &l, true
		a.do(Effect{Name: "recall", Target: matrixPrefix + id})
	default:
		l.Matrix = exampleLink().Matrix
		a.openLink(l)
	}
	if err != nil && fragment != "" {
		a.warn(job.Failure(err).Cause)
	}
}

func (a *App) openLink(l link.Link) {
	if l.Recipe != nil {
		a.Input.Form = *l.Recipe
		a.load(job.Request{Task: job.Generate, Recipe: l.Recipe}, opening{l.Picks, l.Settings})
		return
	}
	instance := state.Instance{Matrix: l.Matrix}
	if _, isL := l.Settings[subproblemKey]; isL {
		if u, err := reduced(l.Matrix); err == nil {
			instance = u
		}
	}
	a.show(instance)
	a.writeText()
	a.solve(opening{l.Picks, l.Settings})
	a.applySettings(l.Settings)
}

// scheduleAddress leaves packing the link until the step has been drawn. Until the
// user does something, the address that they came by stays.
func (a *App) scheduleAddress() {
	if a.address.shown.matrix == nil && !a.address.push && !a.Input.Loading {
		a.address.shown = a.snapshot()
	}
	a.do(Effect{Name: "timer", Target: "address"})
}

func (a *App) updateAddress() {
	if a.Input.Loading || a.address.spent >= addressBurst {
		return
	}
	now := a.snapshot()
	if now == a.address.shown {
		return
	}
	l := a.link()
	if l.Matrix != nil && !a.fitsAddress() {
		l.Matrix, l.Settings[keptKey] = nil, a.matrixID()
	}
	effect := Effect{Name: "address", Target: "replaceState", Text: a.address.base + l.Fragment()}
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
