//go:build js && wasm

package main

import (
	"strconv"

	"dsmw/web"
)

// longPaste is the length past which a paste is treated as a file, since laying
// it out in the text box would freeze the page.
const longPaste = 1_000_000

func (h *host) listenToFiles() {
	on("click", "data-choose", func(_, _ object, chooser string) { element(chooser).call("click") })
	on("change", "data-file", func(_, chooser object, name string) {
		h.sendFile(name, chooser.get("files").call("item", 0))
		chooser.set("value", "") // or the same file could not be chosen again
	})
	on("paste", "data-text", func(event, _ object, _ string) {
		clipboard := event.get("clipboardData")
		text := clipboard.call("getData", "text/plain")
		length := global.call("Object", text).get("length").number()
		if file := clipboard.get("files").call("item", 0); length == 0 && file.exists() {
			event.call("preventDefault")
			h.sendFile("open", file)
		} else if length > longPaste {
			event.call("preventDefault")
			h.sendFile("open", global.get("Blob").construct([]any{text.value}))
		}
	})
	for _, kind := range []string{"dragover", "drop"} {
		document().call("addEventListener", kind, function(func(event object) {
			if transfer := event.get("dataTransfer"); transfer.get("types").call("includes", "Files").truthy() {
				event.call("preventDefault")
				if kind == "drop" {
					h.sendFile("open", transfer.get("files").call("item", 0))
				}
			}
		}))
	}
}

// sendFile first tells the page the size, and reads the file only if the page agrees.
func (h *host) sendFile(name string, file object) {
	size := strconv.Itoa(int(file.get("size").number()))
	if !file.exists() || !h.handle(web.Event{Name: "admit", Value: size, Fields: map[string]string{"for": name}}) {
		return
	}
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

func (h *host) recall(key string) {
	loader.call("recall", key).call("then", function(func(found object) {
		e := web.Event{Name: "recalled", Value: key, Fields: map[string]string{"own": yes(found.get("own"))}}
		if data := found.get("data"); data.exists() {
			e.Data = data.bytes()
		}
		h.handle(e)
	}))
}
