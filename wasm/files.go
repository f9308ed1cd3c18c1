//go:build js && wasm

package main

import (
	"strconv"

	"dsmw/wasm/internal/browser"
	"dsmw/web"
)

// holdFile keeps a file unread until the page, which knows its size, asks for it.
func (h *host) holdFile(file browser.Object) (handle string) {
	h.lastFile++
	handle = strconv.Itoa(h.lastFile)
	h.files[handle] = file
	return handle
}

// readFile sends a held file's content as the event of that name.
func (h *host) readFile(handle, name string) {
	file := h.files[handle]
	delete(h.files, handle)
	file.Call("arrayBuffer").Call("then", browser.Function(func(buffer browser.Object) {
		h.handle(web.Event{Name: name, Value: file.Get("name").Text(), Data: browser.Global.Get("Uint8Array").Construct(buffer).Bytes()})
	}), browser.Function(func(browser.Object) { h.send("unreadable", file.Get("name").Text()) }))
}

func blob(data []byte, mediaType string) browser.Object {
	return browser.Global.Get("Blob").Construct(browser.Global.Get("Array").Call("of", data), map[string]any{"type": mediaType})
}

func download(name string, content browser.Object) {
	const keepMillis = 60_000
	urls, anchor := browser.Global.Get("URL"), document().Call("createElement", "a")
	address := urls.Call("createObjectURL", content)
	anchor.Set("href", address)
	anchor.Set("download", name)
	anchor.Call("click")
	browser.Global.Call("setTimeout", urls.Get("revokeObjectURL").Call("bind", urls, address), keepMillis)
}
