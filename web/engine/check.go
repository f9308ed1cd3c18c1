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
	proved, err := problem.Check(e.Source, p)
	if err != nil {
		return filing.Verdict{}, err
	}
	v := filing.Verdict{Weight: p.Weight, Rounded: p.Rounded, Assumes: proved.Conditions()}
	if p.NoCover {
		v.Obstacle, err = proved.ObstacleIn(p)
	}
	return v, err
}
