// Package web is all of the page that needs no browser. A host, such as the
// wasm program, passes each [Event] to a [Page], and carries out each [Effect].
// Their names are between this package and that program, and may change.
package web

import (
	"dsmw/web/internal/app"
	"dsmw/web/internal/stage"
)

// An Event is something that the user, the browser or a worker did.
type Event = stage.Event

// An Effect is something that the page asks of its host.
type Effect = stage.Effect

// A Page holds the state of one tab.
type Page struct{ app *app.App }

// NewPage returns a page that calls do with its effects. Its first event is "start".
func NewPage(do func(Effect)) *Page { return &Page{app.New(do)} }

// Handle applies an event, and reports whether the page made use of it.
// It does not panic.
func (p *Page) Handle(e Event) bool { return p.app.Handle(e) }

// Work is the worker's side. It carries out the data of a "work" effect, and
// calls reply with the data of each "reply" event. It does not panic.
//
// A long search calls peers, if that is not nil, for further workers. Each
// takes a request for Work, waits, and returns its one reply.
func Work(request []byte, reply func([]byte), peers func() []func([]byte) ([]byte, error)) {
	serve(request, reply, peers)
}
