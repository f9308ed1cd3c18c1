package state

import (
	"dsmw/solver/format"
	"dsmw/solver/generate"
	"dsmw/solver/message"
)

// Input is the text box, the way to read it, and the generator's form.
type Input struct {
	Text      string
	Typed     bool           // Text is the user's, and no solved matrix holds it
	Origin    Origin         // of Text
	Displaced []Displaced    // newest first
	File      *File          // read in place of Text, until that is changed
	Options   format.Options // the user's own; the rest is detected
	Sheets    []string       // of File
	Loading   bool           // a worker is reading or drawing a matrix
	Problem   *Problem       // with the text or file

	Form        generate.Recipe
	FormProblem *Problem
}

// An Origin tells whose work a text is.
type Origin int

// The origins.
const (
	Written Origin = iota // by the page, from an example, a link or a recipe
	Edited                // by the page, from entries that the user changed
	Given                 // typed, pasted or opened
)

// Displaced is the user's text or file, which something else has taken the place of.
type Displaced struct {
	Text       string
	File       *File // that was read in place of Text
	Options    format.Options
	Solved     bool
	Subproblem bool // it was read as an l
}

// WithoutFile leaves the text, which is the file's matrix as it was read, or empty.
func (d Displaced) WithoutFile() Displaced {
	if d.File != nil {
		d.File, d.Options = nil, format.Options{}
	}
	return d
}

// A File was opened, dropped, or pasted and too long for the box.
type File struct {
	Name  string
	Data  []byte
	Shown bool // the box holds its text
}

// A Problem is an error to show.
type Problem struct {
	Place, Cause message.Message
	Line         int // in the text box, or 0
}
