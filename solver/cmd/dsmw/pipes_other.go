//go:build !unix

package main

// outliveClosedPipes has nothing to do where a closed pipe sends no signal.
func outliveClosedPipes() (release func()) { return func() {} }
