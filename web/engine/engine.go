// Package engine is all of the second wasm program that needs no browser. That program reads and
// writes the page's files, and is the JavaScript library. Other programs rarely need this package.
package engine

import (
	"dsmw/solver/service"
	"dsmw/web/internal/filing"
	"dsmw/web/internal/work"
)

var handlers = []work.Handler{
	filing.Read.By(read), filing.Inspect.By(inspect), filing.Check.By(check),
	filing.Write.By(write), filing.Text.By(text), filing.Save.By(save), filing.Pack.By(pack),
	filing.GIF.By(encodeGIF), filing.QR.By(encodeQR),
	work.OfEngine[service.Call, []byte]("call").By(answer), // static/library/calls.js writes its requests.
}

// Serve carries out a request of the page or of the library, as web.Work does. It does not panic.
func Serve(request []byte, reply func([]byte), peers func() []func([]byte) ([]byte, error)) {
	work.Serve(request, reply, peers, handlers...)
}

func answer(c service.Call, run work.Run[[]byte]) ([]byte, error) {
	return service.Answer(c, run.Report, run.Helpers), nil
}
