//go:build js && wasm

// Command engine is the second wasm program. It runs in workers, where it reads and writes
// the page's files, and answers the calls of the JavaScript library.
package main

import (
	"dsmw/wasm/internal/browser"
	"dsmw/web/engine"
)

func main() { browser.RunWorker(engine.Serve) }
