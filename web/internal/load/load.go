// Package load has a worker read or generate the matrix that is to go on the stage, or save one to be read again.
package load

import (
	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/generate"
	"dsmw/solver/link"
	"dsmw/solver/points"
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
	Points  *points.Map
	Reading *format.Reading
	Grid    *format.Grid // the cells that were read
	Refusal *say.Problem // in place of all else
	State   *saved.State // if it came in a saved file
}

// A Source is a text or a file, and how to read it.
type Source struct {
	Data    []byte
	Options format.Options
}

// Read is the task of reading a matrix in any format.
var Read = work.Declare("read", func(source Source, _ work.Run[Arrival]) (Arrival, error) {
	reading, cells, err := format.Inspect(source.Data, source.Options)
	if err != nil {
		refusal := say.ProblemOf(err)
		refusal.Grid = cells
		return Arrival{Refusal: &refusal}, nil
	}
	arrival := Arrival{Matrix: reading.Matrix, Points: reading.Points, Reading: reading, Grid: cells}
	if reading.Used.From == "json" && source.Options == (format.Options{}) {
		arrival.State, err = saved.StateIn(source.Data, reading.Matrix)
	}
	if arrival.State != nil {
		arrival.Points = arrival.State.Points
	}
	return arrival, err
})

// Generate is the task of following a recipe.
var Generate = work.Declare("generate", func(recipe generate.Recipe, _ work.Run[Arrival]) (Arrival, error) {
	m, err := recipe.Matrix()
	return Arrival{Matrix: m, Recipe: &recipe}, err
})

// Plot is the task of making the matrix of points.
var Plot = work.Declare("plot", func(places *points.Map, _ work.Run[Arrival]) (Arrival, error) {
	m, err := places.Matrix()
	return Arrival{Matrix: m, Points: places}, err
})

// A File is a matrix, and the state of the page around it.
type File struct {
	Matrix *solver.Matrix // It may be nil if the state has a recipe or points.
	State  saved.State
	Slides string // as a link's fragment, or nothing
}

// Save is the task of writing a saved file, which Read opens.
var Save = work.Declare("save", func(f File, _ work.Run[[]byte]) (file []byte, err error) {
	switch {
	case f.Matrix != nil:
	case f.State.Points != nil:
		f.Matrix, err = f.State.Points.Matrix()
	default:
		f.Matrix, err = f.State.Recipe.Matrix()
	}
	if err != nil {
		return nil, err
	}
	lecture, _ := link.Parse(f.Slides) // Nothing parses as no slides.
	f.State.SetSlides(lecture.Slides, link.Link{Matrix: f.Matrix, Recipe: f.State.Recipe, Points: f.State.Points})
	return f.State.File(f.Matrix)
})
