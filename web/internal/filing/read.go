package filing

import (
	"dsmw/solver/format"
	"dsmw/solver/link"
	"dsmw/solver/saved"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/work"
)

// An Input is data, and how to read it.
type Input struct {
	Data    []byte
	Options format.Options
	// NeedsText asks for the matrix as text, where the box cannot show the data.
	NeedsText bool
}

// An Arrival is a matrix, and what came with it.
type Arrival struct {
	Parcel  Parcel
	Reading *format.Reading // nil for a link or a saved file
	Cells   *format.Grid
	Text    string          // if it was needed, and fits the box
	Refusal *failure.Report // in place of all else
}

func read(in Input, _ work.Run[Arrival]) (a Arrival, err error) {
	file, _, err := saved.Open(in.Data, in.Options)
	if err != nil {
		return a, err
	}
	if file != nil {
		return Arrival{Parcel: ParcelOf(*file)}, nil
	}
	a.Reading, a.Cells, err = format.Inspect(in.Data, in.Options)
	if err != nil {
		refusal := failure.Of(err)
		refusal.Grid = a.Cells
		return Arrival{Refusal: &refusal}, nil
	}
	a.Parcel.Link = link.Link{Matrix: a.Reading.Matrix, Points: a.Reading.Points}
	if m := a.Reading.Matrix; in.NeedsText && a.Reading.Points == nil && m.Rows()*m.Cols() <= MostTextCells {
		a.Text, err = text(m, work.Run[string]{})
	}
	return a, err
}

func inspect(in Input, _ work.Run[*format.Grid]) (*format.Grid, error) {
	_, cells, _ := format.Inspect(in.Data, in.Options)
	return cells, nil
}
