package document

import (
	"dsmw/solver/format"
	"dsmw/solver/link"
	"dsmw/solver/problem"
	"dsmw/solver/saved"
	"dsmw/web/internal/say"
	"dsmw/web/internal/work"
)

// An input is data to read, or else a source whose matrix is to be made.
type input struct {
	Source  problem.Source
	Data    []byte
	Options format.Options
}

func inputOf(text *Text) input {
	if text.File != nil {
		return input{Data: text.File, Options: text.Options}
	}
	in := input{Data: []byte(text.Content), Options: text.Options}
	in.Options.Encoding = ""
	return in
}

// A parcel is a saved file as it travels to or from a worker, which JSON would rob of its slides' pictures.
type parcel struct {
	saved.File
	Slides string // as a link's fragment
}

func parcelOf(f saved.File) parcel {
	slides := fragmentOf(f.Link.Slides)
	f.Link.Slides = nil
	return parcel{f, slides}
}

func (p parcel) whole() link.Link {
	p.Link.Slides = slidesIn(p.Slides)
	return p.Link
}

// An arrival is a matrix, and what came with it.
type arrival struct {
	Parcel  parcel
	Reading *format.Reading // nil for a link or a saved file
	Cells   *format.Grid
	Refusal *say.Problem // in place of all else
}

var bring = work.Declare("bring", func(in input, _ work.Run[arrival]) (a arrival, err error) {
	if in.Source != (problem.Source{}) {
		made, err := in.Source.Made()
		a.Parcel.Link = link.To(problem.Problem{Source: made})
		return a, err
	}
	file, _, err := saved.Open(in.Data, in.Options)
	if err != nil {
		return a, err
	}
	if file != nil {
		return arrival{Parcel: parcelOf(*file)}, nil
	}
	a.Reading, a.Cells, err = format.Inspect(in.Data, in.Options)
	if err != nil {
		refusal := say.ProblemOf(err)
		refusal.Grid = a.Cells
		return arrival{Refusal: &refusal}, nil
	}
	a.Parcel.Link = link.Link{Matrix: a.Reading.Matrix, Points: a.Reading.Points}
	return a, nil
})

var inspect = work.Declare("inspect", func(in input, _ work.Run[*format.Grid]) (*format.Grid, error) {
	_, cells, _ := format.Inspect(in.Data, in.Options)
	return cells, nil
})

// Inspect has a worker fill in a text's cells, and changes nothing else.
func Inspect(text *Text, worker *work.Worker) {
	inspect.With(inputOf(text)).Send(worker, work.Replies[*format.Grid]{Done: func(cells *format.Grid) { text.Cells = cells }})
}

var save = work.Declare("save", func(p parcel, _ work.Run[[]byte]) ([]byte, error) {
	p.Link = p.whole()
	return p.Bytes()
})

// pack writes a source that is too large for the address, for bring to read.
var pack = work.Declare("pack", func(s problem.Source, _ work.Run[[]byte]) ([]byte, error) {
	l := link.To(problem.Problem{Source: s})
	if s.Points != nil { // Their matrix would be far larger.
		return []byte(l.Fragment()), nil
	}
	return saved.File{Link: l}.Bytes()
})
