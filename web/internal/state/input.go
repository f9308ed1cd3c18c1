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
	Displaced string         // typed text that something else has taken the place of
	File      *File          // read in place of Text, until that is changed
	Options   format.Options // the user's own; the rest is detected
	Sheets    []string       // of File
	Loading   bool           // a worker is reading or drawing a matrix
	Problem   *Problem       // with the text or file

	Form        generate.Recipe
	FormProblem *Problem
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
