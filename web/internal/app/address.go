package app

import (
	"fmt"
	"strings"

	"dsmw/solver"
	"dsmw/solver/link"
	"dsmw/web/internal/share"
	"dsmw/web/internal/stage"
)

// Browsers limit replaceState, Safari to 100 calls in 30 seconds. A burst of this
// size, and then one call in each period, stays under that.
const addressBurst, addressMillis = 20, 400

// address keeps the address bar a link to what is on the stage.
type address struct {
	app   *App
	base  string // the page's URL, before "#"
	whole string // the address of the whole page, where this one is embedded
	shown snapshot
	spent int  // calls not yet refilled
	isNew bool // the next link is a new place in the history
}

// A snapshot is equal for two states that have the same link.
type snapshot struct {
	matrix *solver.Matrix
	slides string
	rest   string
}

// Base returns the page's address, up to "#".
func (a *App) Base() string { return a.address.base }

// MarkPlace makes what this event leads to a new place in the browser's history.
func (a *App) MarkPlace() { a.address.isNew = true }

func (d *address) handle(e stage.Event) bool {
	switch e.Name {
	case "navigate":
		d.navigate(e.Value, e.Fields["private"], false)
	case "refill":
		d.refill()
	case "address":
		d.update()
		return false // There is nothing to redraw.
	default:
		return false
	}
	return true
}

// navigate follows the address bar.
func (d *address) navigate(url, private string, isFirst bool) {
	base, fragment, found := strings.Cut(url, "#")
	if !found { // Some programs percent-encode even the "#".
		base, fragment, _ = strings.Cut(url, "%23")
	}
	d.base = base
	d.whole = strings.Replace(url, share.EmbedQuery, "", 1)
	d.app.openAddress(fragment, private, isFirst)
	d.shown = snapshot{}
	d.isNew = false
}

func (d *address) snapshot() snapshot {
	l := d.app.Link()
	slides, _ := d.app.deck.Stored()
	return snapshot{d.app.instance.Matrix, slides, fmt.Sprint(l.Picks, l.Settings, d.app.Private())}
}

// schedule leaves packing the link until the step has been drawn. Until the user
// does something, the address that they came by stays.
func (d *address) schedule() {
	if d.shown.matrix == nil && !d.isNew && !d.app.Loading() {
		d.shown = d.snapshot()
	}
	d.app.Do(stage.Timer("address", 0))
}

func (d *address) update() {
	if d.app.Loading() || d.app.instance.IsFleeting || d.spent >= addressBurst {
		return
	}
	now := d.snapshot()
	if now == d.shown {
		return
	}
	effect := stage.Effect{Name: "address", Target: "replaceState", Text: d.url()}
	if d.isNew {
		effect.Target = "pushState"
	}
	private := d.app.Private()
	private.SetFlag(ownKey, d.app.slidesInAddress() != nil)
	if len(private) > 0 {
		effect.Data = []byte(link.Link{Settings: private}.Fragment())
	}
	d.app.Do(effect)
	d.shown = now
	d.isNew = false
	d.spent++
	if d.spent == 1 {
		d.app.Do(stage.Timer("refill", addressMillis))
	}
}

func (d *address) url() string {
	l, keeper := d.app.Link(), &d.app.keeper
	l.Slides = d.app.slidesInAddress()
	if l.Slides == nil {
		delete(l.Settings, stage.SlideKey)
	}
	if l.Matrix != nil && !keeper.fitsAddress() {
		l.Matrix, l.Points = nil, nil
		l.Settings[keptKey] = keeper.matrixID()
	}
	url := d.base + l.Fragment()
	if len(url) > link.MaxAddress { // A reload would fail.
		return d.base
	}
	return url
}

func (d *address) refill() {
	d.spent--
	if d.spent > 0 {
		d.app.Do(stage.Timer("refill", addressMillis))
	}
}
