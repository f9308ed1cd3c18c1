//go:build js && wasm

package main

import (
	"cmp"

	"dsmw/wasm/internal/browser"
	"dsmw/web"
)

// readAddress returns an event that carries the address, and what the history keeps beside it.
func (h *host) readAddress(name string) web.Event {
	h.knownFragment = fragment()
	h.knownState = browser.Global.Get("history").Get("state").Text()
	return web.Event{
		Name: name, Value: browser.Global.Get("location").Get("href").Text(),
		Fields: map[string]string{"private": h.knownState},
	}
}

// writeAddress leaves alone a link that the page has yet to read: the address changes before its event comes.
func (h *host) writeAddress(e web.Effect) {
	if fragment() != h.knownFragment {
		return
	}
	browser.Global.Get("history").Call(e.Target, string(e.Data), "", cmp.Or(e.Text, browser.Global.Get("location").Get("href").Text()))
	h.knownFragment = fragment()
	h.knownState = string(e.Data)
}

// followSameAddress takes a move in the history that leaves the address as it is, and so raises no other event.
func (h *host) followSameAddress(event browser.Object) {
	switch {
	case fragment() != h.knownFragment:
	case event.Get("state").Truthy():
		h.handle(h.readAddress("navigate"))
	default: // The user has entered the address again, which clears what the history kept beside it.
		h.writeAddress(web.Effect{Target: "replaceState", Data: []byte(h.knownState)})
	}
}

func fragment() string { return browser.Global.Get("location").Get("hash").Text() }
