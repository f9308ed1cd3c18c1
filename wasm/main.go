//go:build js && wasm

// Command wasm is the page's program, and its workers' too. It moves events in
// and effects out; package web makes the decisions.
package main

import (
	"runtime"

	"dsmw/web"
)

func main() {
	// Go collects after every 4 MB while its heap is small, which in wasm costs a
	// step its frame, and a search much of its time. This block is never touched.
	const headroom = 32 << 20
	defer runtime.KeepAlive(make([]byte, headroom))
	if global.get("document").exists() {
		runPage()
	} else {
		runWorker()
	}
	select {}
}

// A host joins a page to the browser.
type host struct {
	page     *web.Page
	workers  map[string]object
	timers   map[string]*timer
	files    map[string]object // that the user has chosen, by handle
	lastFile int

	// The address, and what the history keeps beside it, as the page last read or wrote them.
	knownFragment, knownState string
}

func runPage() {
	h := &host{workers: map[string]object{}, timers: map[string]*timer{}, files: map[string]object{}}
	h.page = web.NewPage(h.do)
	h.listen()
	start, stored := h.readAddress("start"), loader.get("stored")
	start.Early = h.connect()
	start.Records = records(stored.get("records"))
	start.Fields["tab"] = stored.get("tab").text()
	start.Fields["earlier"] = stored.get("earlier").text()
	start.Fields["text"] = element("text").get("value").text()
	start.Fields["languages"] = global.get("navigator").get("languages").call("join").text()
	start.Fields["embedded"] = yes(loader.get("embedded"))
	h.handle(start)
	h.listenToScreen()
}
