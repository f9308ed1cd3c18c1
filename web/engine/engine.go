// Package engine is all of the second wasm program that needs no browser. That program reads and
// writes the page's files, and is the JavaScript library. Other programs rarely need this package.
package engine

import (
	"dsmw/solver/service"
	"dsmw/web/internal/filing"
	"dsmw/web/internal/work"
)

// call is the library's one task. static/library/calls.js writes its requests.
var call = work.OfEngine[service.Call, []byte]("call")

// Serve carries out a request of the page or of the library, as web.Work does. It does not panic.
func Serve(request []byte, reply func([]byte), peers func() []func([]byte) ([]byte, error)) {
	work.Serve(request, reply, peers, append(filing.Handlers(), call.By(answer))...)
}

func answer(c service.Call, run work.Run[[]byte]) ([]byte, error) {
	return service.Answer(c, run.Report, run.Helpers), nil
}
