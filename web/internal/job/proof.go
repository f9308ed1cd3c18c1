package job

import (
	"bytes"
	"context"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/message"
	"dsmw/solver/proof"
)

// prove searches again, as the first search kept no record. It starts from the
// picks on screen, so that the proof is of a cover no heavier.
func prove(m *solver.Matrix, picks solver.Cover, reply func(Reply)) error {
	result, err := exact.Solve(context.Background(), m, exact.Options{Proof: true, Start: picks})
	if err != nil {
		return err
	}
	if result.Proof == nil {
		return message.New("the proof would be past the limit of {1} prices", proof.MaxPrices)
	}
	var file bytes.Buffer
	if err = result.Proof.Write(&file); err == nil {
		reply(Reply{News: Written, Data: file.Bytes()})
	}
	return err
}

func checkProof(packed []byte, reply func(Reply)) error {
	m, file := unpackWith(packed)
	p, err := proof.Parse(file)
	if err != nil {
		return err
	}
	if err := proof.Check(m, p); err != nil {
		return err
	}
	shown := exact.Result{Weight: p.Weight}
	if p.Rounded {
		shown.Tolerance = solver.Tolerance
	}
	reply(Reply{News: Checked, Result: &shown})
	return nil
}
