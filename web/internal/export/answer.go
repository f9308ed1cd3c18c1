package export

import (
	"bytes"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/message"
	"dsmw/solver/points"
	"dsmw/web/internal/work"
)

// The matrix with its answer, in formats that the command writes too.
var (
	AnswerCSV = answerKind("answer.csv", "csv", func(s *Subject) Offer {
		return Offer{Label: s.Lang.T("Answer as CSV"), About: s.Lang.T("the matrix, then the picks")}
	})
	AnswerLaTeX = answerKind("answer.tex", "latex", func(s *Subject) Offer {
		return Offer{Label: "LaTeX", About: s.Lang.T("a table with the picks marked")}
	})
)

var errAnswerHidden = message.New("the answer is hidden, so it cannot be exported")

type answerFile struct {
	Matrix   *solver.Matrix
	Points   *points.Map
	Picks    solver.Cover
	Standing format.Standing
	Format   string
}

var writeAnswer = work.Declare("write answer", func(a answerFile, _ work.Run[[]byte]) ([]byte, error) {
	var file bytes.Buffer
	err := format.WriteResult(&file, a.Matrix, a.Picks, a.Standing, a.Format)
	return file.Bytes(), err
})

func answerKind(name, formatName string, item func(*Subject) Offer) Kind {
	offer := func(s *Subject) *Offer {
		offer := item(s)
		offer.Group = answerGroup(s.Lang)
		return offerIf(s.showsAnswer(), offer)
	}
	write := func(d *Desk, s *Subject) {
		if answer, isKnown := d.answerOf(s); isKnown {
			answer.Format = formatName
			d.byWorker(name, writeAnswer.With(answer))
		}
	}
	return Kind{Name: name, Offer: offer, Make: write}
}

// answerOf returns the answer as picks of the matrix that the user gave, or else says why there is none.
func (d *Desk) answerOf(s *Subject) (answer answerFile, isKnown bool) {
	switch {
	case s.Hidden:
		d.refuse(errAnswerHidden)
	case s.Answer.Picks == nil:
		d.refuse(message.New("the search has no cover to export yet"))
	default:
		picks := s.Wishes.Original(s.Plain(), s.Answer.Picks)
		return answerFile{Matrix: s.Plain(), Points: s.Points, Picks: picks, Standing: s.Proved()}, true
	}
	return answer, false
}
