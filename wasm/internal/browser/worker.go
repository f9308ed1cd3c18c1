//go:build js && wasm

package browser

import (
	"errors"
	"runtime"
	"sync"
)

// Run calls a function, and then keeps the program alive for its callbacks.
func Run(start func()) {
	// Go collects after every 4 MB while its heap is small, which in wasm costs a
	// step its frame, and a search much of its time. This block is never touched.
	const headroom = 32 << 20
	defer runtime.KeepAlive(make([]byte, headroom))
	start()
	select {}
}

// A Peer is a further worker, which takes a request and returns its reply.
type Peer = func(request []byte) ([]byte, error)

// RunWorker answers requests, which come one at a time.
func RunWorker(work func(request []byte, reply func([]byte), peers func() []Peer)) {
	peers := sync.OnceValue(newPeers)
	reply := func(data []byte) { Loader.Call("reply", data) }
	Run(func() {
		Loader.Call("serve", Function(func(request Object) {
			// This takes a goroutine, as a callback from JavaScript must not wait for other workers.
			go work(request.Bytes(), reply, peers)
		}))
	})
}

// newPeers returns one for each core.
func newPeers() (peers []Peer) {
	const most = 8 // as a search has no more tasks at once
	cores := min(int(Loader.Get("cores").Number()), most)
	if cores < 2 {
		return nil
	}
	for range cores {
		peers = append(peers, newPeer())
	}
	// With a second task waiting, a worker never idles while this one wakes up.
	// Its replies come in the order of the requests, as do those who wait for them.
	if 2*len(peers) <= most {
		return append(peers, peers...)
	}
	return peers
}

// newPeer starts its worker for its first request. That ends when this one does.
func newPeer() Peer {
	replies := make(chan []byte, 2)
	lose := sync.OnceFunc(func() { close(replies) })
	start := sync.OnceValue(func() Object {
		worker := Loader.Call("spawn")
		if !worker.Exists() {
			lose()
		}
		worker.Set("onmessage", Function(func(event Object) { replies <- event.Get("data").Bytes() }))
		worker.Set("onerror", Function(func(event Object) {
			event.Call("preventDefault")
			worker.Call("terminate")
			lose()
		}))
		return worker
	})
	return func(request []byte) ([]byte, error) {
		start().Call("postMessage", request)
		if reply, alive := <-replies; alive {
			return reply, nil
		}
		return nil, errors.New("a worker has ended")
	}
}
