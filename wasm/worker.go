//go:build js && wasm

package main

import (
	"errors"
	"sync"

	"dsmw/web"
)

// A searchWorker is a further Web Worker, which takes a request and returns its reply.
type searchWorker = func(request []byte) ([]byte, error)

// runWorker answers requests, which come one at a time.
func runWorker() {
	workers := sync.OnceValue(startSearchWorkers)
	loader.call("serve", function(func(request object) {
		// This takes a goroutine, as a callback from JavaScript must not wait for other workers.
		go web.Work(request.bytes(), func(reply []byte) { global.call("postMessage", reply) }, workers)
	}))
}

// startSearchWorkers starts a worker for each core. They end when this one does.
func startSearchWorkers() (workers []searchWorker) {
	const most = 8 // as a search has no more tasks at once
	cores := min(int(loader.get("cores").number()), most)
	if cores < 2 || !global.get("Worker").exists() {
		return nil
	}
	for range cores {
		worker, replies := loader.call("spawn"), make(chan []byte, 2)
		if !worker.exists() {
			break
		}
		lose := sync.OnceFunc(func() { close(replies) })
		worker.set("onmessage", function(func(event object) { replies <- event.get("data").bytes() }))
		worker.set("onerror", function(func(event object) {
			event.call("preventDefault")
			worker.call("terminate")
			lose()
		}))
		workers = append(workers, func(request []byte) ([]byte, error) {
			worker.call("postMessage", request)
			if reply, alive := <-replies; alive {
				return reply, nil
			}
			return nil, errors.New("a worker has ended")
		})
	}
	// With a second task waiting, a worker never idles while this one wakes up.
	// Its replies come in the order of the requests, as do those who wait for them.
	if 2*len(workers) <= most {
		return append(workers, workers...)
	}
	return workers
}

// worker returns the Web Worker of that name, and starts it if need be.
func (h *host) worker(name string) object {
	if worker, started := h.workers[name]; started {
		return worker
	}
	worker := loader.call("spawn")
	worker.set("onmessage", function(func(event object) {
		h.handle(web.Event{Name: "reply", Value: name, Data: event.get("data").bytes()})
	}))
	worker.set("onerror", function(func(object) { h.send("crash", name) }))
	h.workers[name] = worker
	return worker
}

func (h *host) halt(name string) {
	h.workers[name].call("terminate")
	delete(h.workers, name)
}
