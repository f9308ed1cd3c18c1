//go:build js && wasm

// Command wasm is the page's program, and that of the workers that search for it. It moves
// events in and effects out; package web makes the decisions.
package main

import (
	"dsmw/wasm/internal/browser"
	"dsmw/web"
)

func main() {
	if document().Exists() {
		browser.Run(runPage)
	} else {
		browser.RunWorker(web.Work)
	}
}

func isEmbedded() bool { return browser.Loader.Get("embedded").Truthy() }

func document() browser.Object { return browser.Global.Get("document") }

// element finds an id, or a data-name, which can move from one element to another.
func element(name string) browser.Object {
	return document().Call("querySelector", "#"+name+",[data-name="+name+"]")
}

// A host joins a page to the browser.
type host struct {
	page     *web.Page
	workers  map[string]browser.Object
	timers   map[string]*timer
	files    map[string]browser.Object // that the user has chosen, by handle
	lastFile int

	// The address, and what the history keeps beside it, as the page last read or wrote them.
	knownFragment, knownState string
}

func runPage() {
	h := &host{workers: map[string]browser.Object{}, timers: map[string]*timer{}, files: map[string]browser.Object{}}
	h.page = web.NewPage(h.do)
	h.listen()
	start, stored := h.readAddress("start"), browser.Loader.Get("stored")
	start.Early = h.connect()
	start.Records = records(stored.Get("records"))
	start.Fields["tab"] = stored.Get("tab").Text()
	start.Fields["earlier"] = stored.Get("earlier").Text()
	start.Fields["text"] = element("text").Get("value").Text()
	start.Fields["languages"] = browser.Global.Get("navigator").Get("languages").Call("join").Text()
	start.Fields["embedded"] = yes(browser.Loader.Get("embedded"))
	start.Fields["engine"] = "absent"
	h.handle(start)
	h.listenToScreen()
}

// yes is how an event's field says that something is so.
func yes(o browser.Object) string {
	if o.Truthy() {
		return "yes"
	}
	return ""
}
