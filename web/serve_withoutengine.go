//go:build withoutengine

package web

import "dsmw/web/internal/work"

// serve is for the page's program, whose host gives the work for a target that ends in "-engine" to the engine.
// Even to import that package would link its libraries, as they have start-up code.
func serve(request []byte, reply func([]byte), peers func() []work.Peer) {
	work.Serve(request, reply, peers)
}
