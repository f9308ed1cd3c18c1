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
	page      *web.Page
	workers   map[string]object
	timers    map[string]*timer
	textEvent string // what the text box has yet to report, if anything
}

func runPage() {
	h := &host{workers: map[string]object{}, timers: map[string]*timer{}}
	h.page = web.NewPage(h.do)
	h.listen()
	h.handle(web.Event{
		Name: "start", Value: address(),
		Fields: map[string]string{
			"text": element("text").get("value").text(), "languages": global.get("navigator").get("languages").call("join").text(),
			"solve": yes(loader.get("solveAtOnce")), "embedded": yes(loader.get("embedded")),
		},
	})
}

func address() string { return global.get("location").get("href").text() }
