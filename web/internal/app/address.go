package app

import (
	"fmt"
	"maps"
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
	maxAddressEntries    = 20_000
	maxAddressLabelBytes = 200_000
)

// address keeps the address bar a link to what is on screen.
type address struct {
	base    string // the page's URL, before "#"
	private string // what the history holds for the address being opened, as a fragment
	shown   snapshot
	spent   int  // calls not yet refilled
	push    bool // the next link is a new place in the history
	follow  bool // the table follows the step, as the user has not moved it
}

// A snapshot is equal for two states that have the same link.
type snapshot struct {
	matrix *solver.Matrix
	rest   string
}

func (a *App) snapshot() snapshot {
	l := a.link()
	return snapshot{a.Matrix, fmt.Sprint(l.Picks, l.Settings, a.privateSettings())}
}

func (a *App) start(e Event) {
	a.Embedded = e.Fields["embedded"] != ""
	a.setLanguage(say.Of(e.Fields["languages"]))
	a.queueEarlyEvents(e)
	a.navigate(e)
	if !a.Embedded {
		a.receiveDraft(e.Data, e.Fields["own"] != "")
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
	a.address.private = e.Fields["private"]
	a.follow(fragment, e.Name == "start")
	a.address.shown, a.address.push = snapshot{}, false
}

// follow opens a link. After a bad one the matrix on screen stays, if there is one.
func (a *App) follow(fragment string, first bool) {
	l, err := link.Parse(fragment)
	a.Input.Problem = nil
	if private, privateErr := link.Parse(a.address.private); err == nil && privateErr == nil {
		maps.Copy(l.Settings, private.Settings)
	}
	a.address.private = ""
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
		a.load(job.Request{Task: job.Generate, Recipe: l.Recipe}, openingOf(l))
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
	a.solve(openingOf(l))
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
	if len(effect.Text) > link.MaxAddress { // a reload would fail
		effect.Text = a.address.base
	}
	if private := a.privateSettings(); private != nil {
		effect.Data = []byte(link.Link{Settings: private}.Fragment())
	}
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
