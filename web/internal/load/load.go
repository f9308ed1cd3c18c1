// Package load has a worker read or generate the matrix that is to go on the stage, or save one to be read again.
package load

import (
	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/generate"
	"dsmw/solver/link"
	"dsmw/web/internal/saved"
	"dsmw/web/internal/say"
	"dsmw/web/internal/work"
)

// An Order asks the page for another matrix. The one on the stage stays until that has arrived.
type Order struct {
	Request work.Request[Arrival]
	// Link says where to open the matrix. Without one, the page turns to its answer.
	Link *link.Link
	// Subproblem takes the matrix for an l, where there is no link to say so.
	Subproblem bool
	// Refused shows an error beside what caused it. If it is nil, the banner does.
	Refused func(say.Problem)
}

// An Arrival is a matrix, and where it came from.
type Arrival struct {
	Matrix  *solver.Matrix
	Recipe  *generate.Recipe
	Reading *format.Reading
	State   *saved.State // if it came in a saved file
}

// A Source is a text or a file, and how to read it.
type Source struct {
	Data    []byte
	Options format.Options
}

// Read is the task of reading a matrix in any format.
var Read = work.Declare("read", func(source Source, _ work.Run[Arrival]) (Arrival, error) {
	reading, err := format.Parse(source.Data, source.Options)
	if err != nil {
		return Arrival{}, err
	}
	arrival := Arrival{Matrix: reading.Matrix, Reading: reading}
	if reading.Used.From == "json" && source.Options == (format.Options{}) {
		arrival.State, err = saved.StateIn(source.Data, reading.Matrix)
	}
	return arrival, err
})

// Generate is the task of following a recipe.
var Generate = work.Declare("generate", func(recipe generate.Recipe, _ work.Run[Arrival]) (Arrival, error) {
	m, err := recipe.Matrix()
	return Arrival{Matrix: m, Recipe: &recipe}, err
})

// A File is a matrix, and the state of the page around it.
type File struct {
	Matrix *solver.Matrix
	State  saved.State
}

// Save is the task of writing a saved file, which Read opens.
var Save = work.Declare("save", func(f File, _ work.Run[[]byte]) ([]byte, error) { return f.State.File(f.Matrix) })
