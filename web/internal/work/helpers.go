package work

import (
	"runtime/debug"
	"sync"

	"dsmw/solver/exact"
)

// help is a part of a long search, on another core.
var help = Declare("help", func(part []byte, _ Run[[]byte]) ([]byte, error) {
	collectOften()
	return exact.Help(part), nil
})

// collectOften keeps a worker's heap close to what is in use, as wasm never gives memory
// back. A search's heap holds few pointers, so that costs little.
var collectOften = sync.OnceFunc(func() {
	const growthPercent = 25
	debug.SetGCPercent(growthPercent)
})

// Helpers starts the peers, to take parts of a long search.
func (r Run[Out]) Helpers() (helpers []exact.Helper) {
	collectOften()
	for _, peer := range r.Peers() {
		helpers = append(helpers, func(part []byte) ([]byte, error) { return help.Ask(peer, part) })
	}
	return helpers
}
