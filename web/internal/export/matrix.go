package export

import (
	"bytes"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/web/internal/work"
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

type matrixFile struct {
	Matrix *solver.Matrix
	Format string
}

var writeMatrix = work.Declare("write matrix", func(m matrixFile, _ work.Run[[]byte]) ([]byte, error) {
	var file bytes.Buffer
	err := format.Write(&file, m.Matrix, m.Format)
	return file.Bytes(), err
})

func matrixKind(name, formatName string, offer func(*Subject) *Offer) Kind {
	write := func(d *Desk, s *Subject) {
		m := s.Plain()
		if formatName == "lp" || s.isExercise() { // These pose the problem, of which the wishes are a part.
			m = s.Matrix
		}
		d.byWorker(name, writeMatrix.With(matrixFile{m, formatName}))
	}
	return Kind{Name: name, Offer: offer, Make: write}
}
