//go:build js && wasm

package main

import (
	"strconv"

	"dsmw/web"
)

// holdFile keeps a file unread until the page, which knows its size, asks for it.
func (h *host) holdFile(file object) (handle string) {
	h.lastFile++
	handle = strconv.Itoa(h.lastFile)
	h.files[handle] = file
	return handle
}

// readFile sends a held file's content as the event of that name.
func (h *host) readFile(handle, name string) {
	file := h.files[handle]
	delete(h.files, handle)
	file.call("arrayBuffer").call("then", function(func(buffer object) {
		h.handle(web.Event{Name: name, Value: file.get("name").text(), Data: global.get("Uint8Array").construct(buffer).bytes()})
	}), function(func(object) { h.send("unreadable", file.get("name").text()) }))
}

func blob(data []byte, mediaType string) object {
	return global.get("Blob").construct(unwrap(data), map[string]any{"type": mediaType})
}

func download(name string, content object) {
	const keepMillis = 60_000
	urls, anchor := global.get("URL"), document().call("createElement", "a")
	address := urls.call("createObjectURL", content)
	anchor.set("href", address)
	anchor.set("download", name)
	anchor.call("click")
	global.call("setTimeout", urls.get("revokeObjectURL").call("bind", urls, address), keepMillis)
}
