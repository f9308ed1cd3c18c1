//go:build js && wasm

package main

import "dsmw/web"

// listenToScreen reports what the page must know of the screen, now and whenever it changes.
func (h *host) listenToScreen() {
	reduced := global.call("matchMedia", "(prefers-reduced-motion: reduce)")
	reportMotion := func(object) {
		h.send("motion", map[bool]string{true: "reduced", false: "welcome"}[reduced.get("matches").truthy()])
	}
	reduced.call("addEventListener", "change", function(reportMotion))
	reportMotion(object{})
	loader.call("watchRooms", function(func(room object) {
		h.handle(web.Event{Name: "room", Value: room.get("id").text(), X: room.get("width").number(), Y: room.get("height").number()})
	}))
}
