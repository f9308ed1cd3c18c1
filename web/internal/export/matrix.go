package export

import (
	"dsmw/solver/message"
	"dsmw/solver/problem"
	"dsmw/web/internal/filing"
)

// The matrix alone, in formats that the command writes too.
var (
	MatrixLaTeX = matrixKind("matrix.tex", "latex", func(s *Subject) *Offer {
		return offerIf(s.isExercise(), Offer{Group: answerGroup(s.Lang), Label: "LaTeX", About: s.Lang.T("the matrix alone, as a table")})
	})
	MatrixCSV = matrixKind("matrix.csv", "csv", func(s *Subject) *Offer {
		return offerIf(s.OnMatrix, Offer{Group: answerGroup(s.Lang), Label: s.Lang.T("Matrix as CSV"), About: s.Lang.T("the entries and labels alone")})
	})
	LPModel = matrixKind("model.lp", "lp", func(s *Subject) *Offer {
		return offerIf(s.OnMatrix, Offer{Group: checkGroup(s.Lang), Label: s.Lang.T("LP model"), About: s.Lang.T("for your own solver")})
	})
)

func matrixKind(name, formatName string, offer func(*Subject) *Offer) Kind {
	return Kind{Name: name, Offer: offer, Make: func(d *Desk, s *Subject) {
		p := s.Question()
		if s.isExercise() && formatName != "lp" { // A table has no place for the conditions, which are a part of the task.
			if wished, err := p.Matrix.Under(p.Wishes); err == nil {
				p = problem.Problem{Source: problem.Source{Matrix: wished}}
			}
			if !s.Problem.Limits.IsZero() {
				d.frame.Tell(message.New("the file holds the matrix alone, so state the limits beside it"))
			}
		}
		d.byWorker(name, filing.Write.With(filing.Content{Problem: p, Format: formatName}))
	}}
}
