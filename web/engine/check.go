package engine

import (
	"dsmw/solver/problem"
	"dsmw/solver/proof"
	"dsmw/web/internal/filing"
	"dsmw/web/internal/work"
)

func check(e filing.Evidence, _ work.Run[filing.Verdict]) (filing.Verdict, error) {
	p, err := proof.Parse(e.Proof)
	if err != nil {
		return filing.Verdict{}, err
	}
	proved, err := problem.Check(problem.Source{Matrix: e.Matrix}, p)
	if err != nil {
		return filing.Verdict{}, err
	}
	return filing.Verdict{Weight: p.Weight, Rounded: p.Rounded, Assumes: proved.Conditions()}, nil
}
