package engine

import (
	"dsmw/solver/format"
	"dsmw/solver/link"
	"dsmw/solver/saved"
	"dsmw/web/internal/failure"
	"dsmw/web/internal/filing"
	"dsmw/web/internal/work"
)

func read(in filing.Input, _ work.Run[filing.Arrival]) (a filing.Arrival, err error) {
	file, _, err := saved.Open(in.Data, in.Options)
	if err != nil {
		return a, err
	}
	if file != nil {
		return filing.Arrival{Parcel: filing.ParcelOf(*file)}, nil
	}
	a.Reading, a.Cells, err = format.Inspect(in.Data, in.Options)
	if err == nil && a.Reading.Question != nil { // The page can ask, so it assumes nothing.
		err = &format.Error{Cause: a.Reading.Question.Doubt, Sheets: a.Reading.Sheets, Question: a.Reading.Question}
	}
	if err != nil {
		refusal := failure.Of(err)
		refusal.Grid = a.Cells
		return filing.Arrival{Refusal: &refusal}, nil
	}
	a.Parcel.Link = link.Link{Matrix: a.Reading.Matrix, Points: a.Reading.Points}
	if m := a.Reading.Matrix; in.NeedsText && a.Reading.Points == nil && m.Rows()*m.Cols() <= filing.MostTextCells {
		a.Text, err = text(m, work.Run[string]{})
	}
	return a, err
}

func inspect(in filing.Input, _ work.Run[*format.Grid]) (*format.Grid, error) {
	_, cells, _ := format.Inspect(in.Data, in.Options)
	return cells, nil
}
