package export

import (
	"bytes"
	"context"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/message"
	"dsmw/solver/proof"
	"dsmw/web/internal/work"
)

const proofName = "proof.json"

// Proof is a file that shows that no cover is lighter than the answer.
var Proof = Kind{
	Name: proofName,
	Offer: func(s *Subject) *Offer {
		return offerIf(s.showsAnswer(), Offer{Group: checkGroup(s.Lang), Label: s.Lang.T("Proof"), About: s.Lang.T("that no cover is lighter")})
	},
	Make: func(d *Desk, s *Subject) {
		if s.Hidden {
			d.refuse(errAnswerHidden)
			return
		}
		d.byWorker(proofName, prove.With(claim{s.Plain(), s.Wishes, s.Answer.Picks}))
		d.proving = true
	},
}

type claim struct {
	Matrix *solver.Matrix
	Wishes solver.Wishes
	Picks  solver.Cover
}

// prove searches again, as the first search kept no record. It starts from the
// picks on screen, so that the proof is of a cover no heavier.
var prove = work.Declare("prove", func(c claim, _ work.Run[[]byte]) ([]byte, error) {
	wished, err := c.Matrix.Under(c.Wishes)
	if err != nil {
		return nil, err
	}
	result, err := exact.Solve(context.Background(), wished, exact.Options{Proof: true, Start: c.Picks})
	if err != nil {
		return nil, err
	}
	if result.Proof == nil {
		return nil, message.New("the proof would be past the limit of {1} prices", proof.MaxPrices)
	}
	result.Proof.Assume(c.Matrix, c.Wishes)
	var file bytes.Buffer
	err = result.Proof.Write(&file)
	return file.Bytes(), err
})

// CancelProof ends the search for a proof, which unlike other exports may never end by itself.
func (d *Desk) CancelProof() {
	if d.proving && d.worker.Busy() {
		d.Cancel()
		d.page.Tell(message.New("the search for a proof was cancelled"))
	}
}
