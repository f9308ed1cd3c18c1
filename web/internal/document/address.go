package document

import (
	"fmt"
	"maps"
	"strings"

	"dsmw/solver/link"
	"dsmw/solver/message"
	"dsmw/solver/problem"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/stage"
)

// Browsers limit replaceState, Safari to 100 calls in 30 seconds. A burst of this
// size, and then one call in each period, stays under that.
const addressBurst, addressMillis = 20, 400

// The keys of the fragment that the browser's history keeps beside the address.
const (
	itemKey    = "work"
	lectureKey = "lecture"
	staleKey   = "stale" // storage has refused the item as it now is
)

var errNotKept = message.New("this browser could not keep what you had here; paste it or open its file again")

// An address keeps the address bar a link to what is on the stage.
type address struct {
	url   string // that the user came by
	base  string // the same, up to "#"
	shown snapshot
	state string // what the history keeps beside it
	spent int    // calls not yet refilled
	isNew bool   // the next link is a new place in the history
}

// A snapshot is equal for two states that have the same link.
type snapshot struct {
	source  problem.Source
	lecture *Lecture
	rest    string
}

// outdated is the snapshot of no state, so an address that shows it is rewritten.
var outdated = snapshot{rest: "outdated"}

// URL returns the address that the user came by.
func (d *Document) URL() string { return d.address.url }

// Base returns the same, up to "#".
func (d *Document) Base() string { return d.address.base }

// MarkPlace makes what this event leads to a new place in the browser's history.
func (d *Document) MarkPlace() { d.address.isNew = true }

func (d *Document) navigate(e stage.Event) {
	if err := d.follow(e, func() {}); err != nil { // The matrix on the stage stays.
		d.frame.Warn(failure.Of(err).Cause)
	}
}

// follow opens the address of an event. The function is called once that is on the stage.
func (d *Document) follow(e stage.Event, whenShown func()) (err error) {
	base, fragment, found := strings.Cut(e.Value, "#")
	if !found { // Some programs percent-encode even the "#".
		base, fragment, _ = strings.Cut(e.Value, "%23")
	}
	d.address = address{url: e.Value, base: base, state: e.Fields["private"], spent: d.address.spent}
	then := func() {
		whenShown()
		if len(e.Value) > link.MaxFirefoxAddress && d.frame.Banner == nil {
			d.frame.Caution(message.New("this link has {1} characters, and Firefox opens none past {2}; a file is safer", len(e.Value), link.MaxFirefoxAddress))
		}
	}
	if plain, isPlain := link.ParsePlain(e.Value); isPlain {
		d.readPlain(plain, then)
		return nil
	}
	l := d.opening
	if fragment != "" {
		if l, err = link.Parse(fragment); err != nil {
			return err
		}
	}
	beside, _ := link.Parse(d.address.state)
	l.Settings = stage.Settings(l.Settings).Clone()
	stage.Settings(l.Settings).Set(stage.PicksKey, beside.Settings[stage.PicksKey])
	l = d.Lectures.revisit(l, beside.Settings[lectureKey])
	d.openStored(l, beside.Settings, then)
	return nil
}

// addressLink has the lecture while one of its slides is on the stage, unless that is too slow to pack at every step.
func (d *Document) addressLink() (l link.Link, now snapshot) {
	l = d.Link()
	lecture := d.Lectures.Current
	if _, isOnSlide := l.Settings[stage.SlideKey]; isOnSlide && Entries(lecture.Links()) <= mostAddressEntries {
		l.Slides = lecture.Links()
		now.lecture = lecture
	} else {
		delete(l.Settings, stage.SlideKey)
	}
	now.source = d.shown.version.problem.Source
	now.rest = fmt.Sprint(l.Picks, l.Settings, d.shown.version.problem.Conditions())
	return l, now
}

// scheduleAddress leaves packing the link until the step has been drawn. Until the user
// does something, the address that they came by stays.
func (d *Document) scheduleAddress() {
	if a := &d.address; a.shown == (snapshot{}) && !a.isNew && !d.IsLoading() {
		_, a.shown = d.addressLink()
	}
	d.frame.Do(stage.Timer("address", 0))
}

func (d *Document) updateAddress() {
	a := &d.address
	if d.IsLoading() || d.IsDragging() || a.spent >= addressBurst {
		return
	}
	l, now := d.addressLink()
	beside := stage.Settings{itemKey: d.shown.ID}
	beside.SetFlag(staleKey, d.storage.failed[d.shown.key()])
	maps.Copy(beside, d.Private())
	if now.lecture != nil {
		beside[lectureKey] = now.lecture.ID
	}
	if !a.isNew && !d.shown.version.isChanged && d.storage.packer().AwaitsEngine() {
		now = a.shown // The link that brought a large matrix stays until storage can have that.
	}
	effect := stage.Effect{Name: "address", Target: "replaceState", Data: []byte(link.Link{Settings: beside}.Fragment())}
	if now == a.shown && string(effect.Data) == a.state {
		return
	}
	if now != a.shown { // Without a text, the address stays.
		effect.Text = d.urlOf(l)
	}
	if a.isNew {
		effect.Target = "pushState"
	}
	d.frame.Do(effect)
	a.shown, a.state, a.isNew = now, string(effect.Data), false
	a.spent++
	if a.spent == 1 {
		d.frame.Do(stage.Timer("refill", addressMillis))
	}
}

func (d *Document) urlOf(l link.Link) string {
	if p := l.Problem(); !fitsAddress(p.Source) {
		if d.frame.IsEmbedded { // It stores nothing.
			return ""
		}
		p.Source = problem.Source{}
		l = l.With(p)
		l.Settings[keptKey] = d.shown.ID
	}
	if url := d.address.base + l.Fragment(); len(url) <= link.MaxAddress { // With a longer one, a reload would fail.
		return url
	}
	return d.address.base
}

func (d *Document) refill() {
	d.address.spent--
	if d.address.spent > 0 {
		d.frame.Do(stage.Timer("refill", addressMillis))
	}
}
