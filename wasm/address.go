//go:build js && wasm

package main

import (
	"cmp"

	"dsmw/web"
)

// readAddress returns an event that carries the address, and what the history keeps beside it.
func (h *host) readAddress(name string) web.Event {
	h.knownFragment = fragment()
	return web.Event{
		Name: name, Value: global.get("location").get("href").text(),
		Fields: map[string]string{"private": global.get("history").get("state").text()},
	}
}

// writeAddress leaves alone a link that the page has yet to read: the address changes before its event comes.
func (h *host) writeAddress(e web.Effect) {
	if fragment() != h.knownFragment {
		return
	}
	global.get("history").call(e.Target, string(e.Data), "", cmp.Or(e.Text, global.get("location").get("href").text()))
	h.knownFragment = fragment()
}

func fragment() string { return global.get("location").get("hash").text() }
