//go:build js && wasm

package main

import "dsmw/web"

func (h *host) recall(prefixes string) {
	loader.call("recall", prefixes).call("then", function(func(found object) {
		h.handle(web.Event{Name: "recalled", Records: records(found)})
	}))
}

// records copies a list of keys with their values. It is nil if storage has failed.
func records(found object) map[string][]byte {
	if !found.exists() {
		return nil
	}
	copied := map[string][]byte{}
	for _, record := range found.items() {
		copied[record.get("key").text()] = record.get("data").bytes()
	}
	return copied
}
