//go:build js && wasm

package main

import "dsmw/web"

// runWorker answers the page's requests, one after another.
func runWorker() {
	loader.call("serve", function(func(request object) {
		web.Work(request.bytes(), func(reply []byte) { global.call("postMessage", reply) })
	}))
}

// worker returns the Web Worker of that name, and starts it if need be.
func (h *host) worker(name string) object {
	if worker, started := h.workers[name]; started {
		return worker
	}
	worker := loader.call("spawn")
	worker.set("onmessage", function(func(event object) {
		h.page.Handle(web.Event{Name: "reply", Value: name, Data: event.get("data").bytes()})
	}))
	worker.set("onerror", function(func(object) { h.send("crash", name) }))
	h.workers[name] = worker
	return worker
}

func (h *host) halt(name string) {
	h.workers[name].call("terminate")
	delete(h.workers, name)
}
