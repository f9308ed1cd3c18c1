package filing

import (
	"dsmw/solver"
	"dsmw/solver/message"
	"dsmw/solver/problem"
	"dsmw/solver/proof"
	"dsmw/web/internal/work"
)

// Evidence is a proof's file, and the matrix that it is to be about.
type Evidence struct {
	Matrix *solver.Matrix
	Proof  []byte
}

// A Verdict is what a proof that holds has shown.
type Verdict struct {
	Weight  float64
	Rounded bool
	Assumes []message.Message
}

func check(e Evidence, _ work.Run[Verdict]) (Verdict, error) {
	p, err := proof.Parse(e.Proof)
	if err != nil {
		return Verdict{}, err
	}
	proved, err := problem.Check(problem.Source{Matrix: e.Matrix}, p)
	if err != nil {
		return Verdict{}, err
	}
	return Verdict{p.Weight, p.Rounded, proved.Conditions()}, nil
}
