package pagetest

import (
	"slices"
	"strconv"
	"strings"

	"dsmw/web/internal/stage"
)

// A Browser is the storage that its tabs share.
type Browser struct {
	Storage   map[string][]byte
	IsFull    bool // writing fails
	IsBlocked bool // reading fails too

	tabs int
}

// NewBrowser returns one that has stored nothing.
func NewBrowser() *Browser { return &Browser{Storage: map[string][]byte{}} }

// A Tab is what outlasts a reload.
type Tab struct {
	Browser *Browser
	Name    string
	History []Place
	At      int
}

// A Place is an entry of a tab's history.
type Place struct{ URL, State string }

// NewTab returns a page that has not started.
func (b *Browser) NewTab() *Page {
	b.tabs++
	return (&Tab{Browser: b, Name: strconv.Itoa(1_800_000_000_000_000 + b.tabs), History: []Place{{URL: Site}}}).newPage()
}

// Open starts a new tab at a link's fragment, which may be empty, and finishes its work.
func (b *Browser) Open(fragment string) *Page {
	return b.NewTab().Start(stage.Event{Value: fragment}).Work()
}

func (b *Browser) recall(prefixes string) map[string][]byte {
	if b.IsBlocked {
		return nil
	}
	found := map[string][]byte{}
	for key, data := range b.Storage {
		if slices.ContainsFunc(strings.Fields(prefixes), func(prefix string) bool { return strings.HasPrefix(key, prefix) }) {
			found[key] = data
		}
	}
	return found
}

func (p *Page) keep(e stage.Effect) {
	b := p.Browser
	if b.IsBlocked || b.IsFull && e.Target != "" {
		p.Handle(stage.Event{Name: "unkept", Value: e.Target})
		return
	}
	if e.Target != "" {
		b.Storage[e.Target] = e.Data
	}
	for key := range strings.FieldsSeq(e.Text) {
		delete(b.Storage, key)
	}
}

func (t *Tab) write(e stage.Effect) {
	place := Place{URL: e.Text, State: string(e.Data)}
	if place.URL == "" {
		place.URL = t.History[t.At].URL
	}
	if e.Target == "pushState" {
		t.push(place)
	}
	t.History[t.At] = place
}

func (t *Tab) push(place Place) {
	t.At++
	t.History = append(t.History[:t.At:t.At], place)
}

// Rest finishes the work, and lets the timers of the document run out, as they do before a person can act again.
func (p *Page) Rest() *Page {
	p.Work().Send("settle", "").Work().Send("address", "")
	for p.timers["refill"] {
		p.timers["refill"] = false
		p.Send("refill", "").Send("address", "")
	}
	return p
}

// Address returns the fragment in the address bar.
func (p *Page) Address() string { return strings.TrimPrefix(p.Rest().History[p.At].URL, Site) }

// Reload opens the tab's address afresh.
func (p *Page) Reload() *Page { return p.Rest().Load(p.Name) }

// Duplicate opens a new tab that has this one's history.
func (p *Page) Duplicate() *Page {
	twin := p.Rest().Browser.NewTab().Tab
	twin.History, twin.At = slices.Clone(p.History), p.At
	return twin.Load(p.Name)
}

// Load starts a page at the tab's place. The tab had a name before, which is another's if it is a duplicate.
func (t *Tab) Load(earlier string) *Page {
	place := t.History[t.At]
	return t.newPage().Start(stage.Event{Value: strings.TrimPrefix(place.URL, Site), Fields: map[string]string{"earlier": earlier, "private": place.State}}).Work()
}

// Go is the browser's Back with −1, and its Forward with 1.
func (p *Page) Go(by int) *Page {
	if to := p.Rest().At + by; to >= 0 && to < len(p.History) {
		p.At = to
		p.navigate()
	}
	return p
}

// Visit puts a link's fragment into the address bar.
func (p *Page) Visit(fragment string) *Page {
	p.Rest().push(Place{URL: Site + fragment})
	return p.navigate()
}

func (p *Page) navigate() *Page {
	place := p.History[p.At]
	return p.Raise(stage.Event{Name: "navigate", Value: place.URL, Fields: map[string]string{"private": place.State}}).Work()
}
