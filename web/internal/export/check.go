package export

import (
	"dsmw/solver"
	"dsmw/solver/message"
	"dsmw/solver/problem"
	"dsmw/solver/proof"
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

type evidence struct {
	Matrix *solver.Matrix
	Proof  []byte
}

// A verdict is what a proof that holds has shown.
type verdict struct {
	Weight  float64
	Rounded bool
	Assumes []message.Message
}

var check = work.Declare("check", func(e evidence, _ work.Run[verdict]) (verdict, error) {
	p, err := proof.Parse(e.Proof)
	if err != nil {
		return verdict{}, err
	}
	proved, err := problem.Check(problem.Source{Matrix: e.Matrix}, p)
	if err != nil {
		return verdict{}, err
	}
	return verdict{p.Weight, p.Rounded, proved.Conditions()}, nil
})

// CheckProof tells the user whether a file proves the optimum of the matrix on the stage.
func (d *Desk) CheckProof(file []byte) {
	d.Cancel()
	d.frame.OpenPanel(frame.ExportPanel)
	check.With(evidence{d.doc.Instance().Problem.Matrix, file}).Send(d.worker, work.Replies[verdict]{Done: d.announce, Failed: d.fail})
}

func (d *Desk) announce(v verdict) {
	d.frame.ClosePanel()
	weight := d.frame.Language().Number(v.Weight)
	switch {
	case d.doc.Instance().IsExercise:
		d.frame.Tell(message.New("the proof holds; its weight stays hidden"))
	case v.Assumes != nil:
		wishes := d.frame.Language().Clauses(v.Assumes, len(v.Assumes))
		if v.Rounded {
			d.frame.Tell(message.New("the proof holds under its wishes ({3}): the optimum is then {1}, within a relative tolerance of {2}", weight, solver.Tolerance, wishes))
		} else {
			d.frame.Tell(message.New("the proof holds under its wishes ({2}): no cover that grants them weighs less than {1}", weight, wishes))
		}
	case d.doc.Instance().Problem.HasConditions():
		d.frame.Tell(message.New("the proof holds, but assumes no wishes: without them, the optimum is {1}", weight))
	case v.Rounded:
		d.frame.Tell(message.New("the proof holds: the optimum is {1}, within a relative tolerance of {2}", weight, solver.Tolerance))
	default:
		d.frame.Tell(message.New("the proof holds: no cover of this matrix weighs less than {1}", weight))
	}
}
