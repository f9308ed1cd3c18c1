package document

import (
	"dsmw/solver/format"
	"dsmw/solver/link"
	"dsmw/solver/problem"
	"dsmw/web/internal/filing"
	"dsmw/web/internal/work"
)

func inputOf(text *Text) filing.Input {
	if text.File != nil {
		return filing.Input{Data: text.File, Options: text.Options, NeedsText: text.StandsForFile()}
	}
	in := filing.Input{Data: []byte(text.Content), Options: text.Options}
	in.Options.Encoding = ""
	return in
}

// makeMatrix follows a recipe, or measures points. A link to either needs no engine.
var makeMatrix = work.Declare("make", func(s problem.Source, _ work.Run[filing.Arrival]) (a filing.Arrival, err error) {
	made, err := s.Made()
	a.Parcel.Link = link.To(problem.Problem{Source: made})
	return a, err
})

// Inspect has a worker fill in a text's cells, and changes nothing else.
func Inspect(text *Text, worker *work.Worker) {
	filing.Inspect.With(inputOf(text)).Send(worker, work.Replies[*format.Grid]{Done: func(cells *format.Grid) { text.Cells = cells }})
}

// takeEngine takes the host's word on the engine, and readies the thread that will read the user's first text.
func (d *Document) takeEngine(outcome string) {
	hasArrived := outcome == "arrived"
	d.frame.Workers().EngineFetched(hasArrived)
	if hasArrived && !d.frame.IsEmbedded {
		filing.Read.With(filing.Input{Data: []byte("\tA\tB\none\t1.5\t2\ntwo\t3\t4\n")}).Rehearse(d.worker)
	}
}

// AwaitsEngine reports whether the matrix that is on its way cannot be read yet.
func (d *Document) AwaitsEngine() bool { return d.worker.AwaitsEngine() }
