//go:build js && wasm

package main

import (
	"dsmw/wasm/internal/browser"
	"dsmw/web"
)

func (h *host) recall(prefixes string) {
	browser.Loader.Call("recall", prefixes).Call("then", browser.Function(func(found browser.Object) {
		h.handle(web.Event{Name: "recalled", Records: records(found)})
	}))
}

// records copies a list of keys with their values. It is nil if storage has failed.
func records(found browser.Object) map[string][]byte {
	if !found.Exists() {
		return nil
	}
	copied := map[string][]byte{}
	for _, record := range found.Items() {
		copied[record.Get("key").Text()] = record.Get("data").Bytes()
	}
	return copied
}
