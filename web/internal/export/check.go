package export

import (
	"dsmw/solver"
	"dsmw/solver/message"
	"dsmw/web/internal/filing"
	"dsmw/web/internal/frame"
	"dsmw/web/internal/work"
)

// ProofCheck takes a proof from the user, which then comes to [Desk.CheckProof].
var ProofCheck = Kind{
	Name: "check",
	Offer: func(s *Subject) *Offer {
		l := s.Lang
		return offerIf(s.showsAnswer(), Offer{Group: checkGroup(l), Label: l.T("Check a proof"), About: l.T("against this matrix"), Chooser: "proof-chooser"})
	},
}

// CheckProof tells the user whether a file proves the optimum of the matrix on the stage.
func (d *Desk) CheckProof(file []byte) {
	d.Cancel()
	d.frame.OpenPanel(frame.ExportPanel)
	evidence := filing.Evidence{Source: d.doc.Instance().Problem.Source, Proof: file}
	filing.Check.With(evidence).Send(d.worker, work.Replies[filing.Verdict]{Done: d.announce, Failed: d.fail})
}

func (d *Desk) announce(v filing.Verdict) {
	d.frame.ClosePanel()
	weight, conditions := d.frame.Language().Number(v.Weight), d.frame.Language().Clauses(v.Assumes, len(v.Assumes))
	switch {
	case d.doc.Instance().IsExercise:
		d.frame.Tell(message.New("the proof holds; its weight stays hidden"))
	case v.Obstacle != nil:
		d.frame.Tell(message.New("the proof holds under its conditions ({2}): {1}", d.frame.Language().Message(v.Obstacle.Cause), conditions))
	case v.Assumes != nil && v.Rounded:
		d.frame.Tell(message.New("the proof holds under its conditions ({3}): the optimum is then {1}, within a relative tolerance of {2}", weight, solver.Tolerance, conditions))
	case v.Assumes != nil:
		d.frame.Tell(message.New("the proof holds under its conditions ({2}): no cover that keeps them weighs less than {1}", weight, conditions))
	case d.doc.Instance().Problem.HasConditions():
		d.frame.Tell(message.New("the proof holds, but assumes no wishes and no limits: without them, the optimum is {1}", weight))
	case v.Rounded:
		d.frame.Tell(message.New("the proof holds: the optimum is {1}, within a relative tolerance of {2}", weight, solver.Tolerance))
	default:
		d.frame.Tell(message.New("the proof holds: no cover of this matrix weighs less than {1}", weight))
	}
}
