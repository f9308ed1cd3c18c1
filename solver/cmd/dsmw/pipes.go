//go:build unix

package main

import (
	"os"
	"os/signal"
	"syscall"
)

// outliveClosedPipes makes a write to a closed standard output or error fail,
// instead of ending the command, until release is called.
func outliveClosedPipes() (release func()) {
	caught := make(chan os.Signal, 1)
	signal.Notify(caught, syscall.SIGPIPE)
	return func() { signal.Stop(caught) }
}
