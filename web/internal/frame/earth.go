package frame

import "dsmw/web/internal/stage"

// earth is the file of coasts and borders. It is fetched once a map first needs it.
type earth struct {
	fetch               func()
	file                []byte
	isAsked, isAnswered bool
}

// Earth returns that file, or nil until it has come.
func (f *Frame) Earth() []byte {
	if !f.earth.isAsked {
		f.earth.isAsked = true
		f.earth.fetch()
	}
	return f.earth.file
}

// AwaitsEarth reports whether a map has been drawn without coasts that are on their way.
func (f *Frame) AwaitsEarth() bool { return f.earth.isAsked && !f.earth.isAnswered }

// takeEarth has no data if the fetch has failed. The map then does without.
func (f *Frame) takeEarth(e stage.Event) {
	f.earth.isAnswered = true
	if len(e.Data) > 0 {
		f.earth.file = e.Data
	}
}
