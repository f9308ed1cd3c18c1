//go:build js && wasm

package main

import (
	"dsmw/wasm/internal/browser"
	"dsmw/web"
)

// listenToScreen reports what the page must know of the screen, now and whenever it changes.
func (h *host) listenToScreen() {
	reduced := browser.Global.Call("matchMedia", "(prefers-reduced-motion: reduce)")
	reportMotion := func(browser.Object) {
		h.send("motion", map[bool]string{true: "reduced", false: "welcome"}[reduced.Get("matches").Truthy()])
	}
	reduced.Call("addEventListener", "change", browser.Function(reportMotion))
	reportMotion(browser.Object{})
	browser.Loader.Call("watchRooms", browser.Function(func(room browser.Object) {
		h.handle(web.Event{Name: "room", Value: room.Get("id").Text(), X: room.Get("width").Number(), Y: room.Get("height").Number()})
	}))
}
