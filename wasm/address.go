//go:build js && wasm

package main

import (
	"cmp"

	"dsmw/web"
)

// readAddress returns an event that carries the address, and what the history keeps beside it.
func (h *host) readAddress(name string) web.Event {
	h.knownFragment = fragment()
	h.knownState = global.get("history").get("state").text()
	return web.Event{
		Name: name, Value: global.get("location").get("href").text(),
		Fields: map[string]string{"private": h.knownState},
	}
}

// writeAddress leaves alone a link that the page has yet to read: the address changes before its event comes.
func (h *host) writeAddress(e web.Effect) {
	if fragment() != h.knownFragment {
		return
	}
	global.get("history").call(e.Target, string(e.Data), "", cmp.Or(e.Text, global.get("location").get("href").text()))
	h.knownFragment = fragment()
	h.knownState = string(e.Data)
}

// followSameAddress takes a move in the history that leaves the address as it is, and so raises no other event.
func (h *host) followSameAddress(event object) {
	switch {
	case fragment() != h.knownFragment:
	case event.get("state").truthy():
		h.handle(h.readAddress("navigate"))
	default: // The user has entered the address again, which clears what the history kept beside it.
		h.writeAddress(web.Effect{Target: "replaceState", Data: []byte(h.knownState)})
	}
}

func fragment() string { return global.get("location").get("hash").text() }
