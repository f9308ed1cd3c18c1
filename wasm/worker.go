//go:build js && wasm

package main

import (
	"strings"

	"dsmw/wasm/internal/browser"
	"dsmw/web"
)

// worker returns the Web Worker of that name, and starts it if need be.
func (h *host) worker(name string) browser.Object {
	if worker, started := h.workers[name]; started {
		return worker
	}
	worker := browser.Loader.Call("spawn", strings.HasSuffix(name, "-engine"))
	if !worker.Exists() {
		h.send("unstarted", name)
		return worker
	}
	worker.Set("onmessage", browser.Function(func(event browser.Object) {
		h.handle(web.Event{Name: "reply", Value: name, Data: event.Get("data").Bytes()})
	}))
	worker.Set("onerror", browser.Function(func(event browser.Object) {
		h.halt(name)
		if event.Get("message").Exists() {
			h.send("crash", name)
		} else { // Its script was never run.
			h.send("unstarted", name)
		}
	}))
	h.workers[name] = worker
	return worker
}

func (h *host) halt(name string) {
	h.workers[name].Call("terminate")
	delete(h.workers, name)
}
