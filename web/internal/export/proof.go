package export

import (
	"bytes"
	"context"

	"dsmw/solver"
	"dsmw/solver/message"
	"dsmw/solver/problem"
	"dsmw/solver/proof"
	"dsmw/web/internal/work"
)

const proofName = "proof.json"

// Proof is a file that shows that no cover is lighter than the answer.
var Proof = Kind{
	Name: proofName,
	Offer: func(s *Subject) *Offer {
		about := s.Lang.T("that no cover is lighter")
		if s.Answer.Obstacle != nil {
			about = s.Lang.T("that no cover keeps the limits")
		}
		return offerIf(s.showsAnswer(), Offer{Group: checkGroup(s.Lang), Label: s.Lang.T("Proof"), About: about})
	},
	Make: func(d *Desk, s *Subject) {
		if s.IsExercise {
			d.frame.Refuse(errAnswerHidden)
			return
		}
		d.byWorker(proofName, prove.With(claim{s.Question(), s.OwnAnswer().Picks}))
		d.proving = true
	},
}

type claim struct {
	Problem problem.Problem
	Picks   solver.Cover
}

// prove searches again, as the first search kept no record. It starts from the
// picks on screen, so that the proof is of a cover no heavier.
var prove = work.Declare("prove", func(c claim, _ work.Run[[]byte]) ([]byte, error) {
	ctx, giveUp := context.WithCancel(context.Background())
	defer giveUp()
	result, err := problem.Solve(ctx, c.Problem, problem.Options{Proof: true, Start: c.Picks, OnProgress: func(a problem.Answer) {
		if a.ProofTooLarge {
			giveUp()
		}
	}})
	if result.ProofTooLarge {
		return nil, message.New("the proof would be past the limit of {1} prices", proof.MaxPrices)
	}
	if result.Proof == nil {
		return nil, err
	}
	var content bytes.Buffer
	err = result.Proof.Write(&content)
	return content.Bytes(), err
})

// CancelProof ends the search for a proof, which unlike other exports may never end by itself.
func (d *Desk) CancelProof() {
	if d.proving && d.worker.Busy() {
		d.Cancel()
		d.frame.Tell(message.New("the search for a proof was cancelled"))
	}
}
