package request

import (
	"errors"
	"fmt"

	"dsmw/solver/problem"
	"dsmw/solver/proof"
)

// Checked returns the proof in a file and the problem that it is about, if it holds.
func Checked(given problem.Problem, file []byte) (p *proof.Proof, proved problem.Problem, err error) {
	if p, err = proof.Parse(file); err == nil {
		proved, err = problem.Check(given.Source, p)
	}
	switch {
	case err != nil, !given.HasConditions(), given.HasSameConditions(proved):
	case proved.HasConditions():
		err = errors.New("the proof assumes other wishes than those given: it holds " + Assumption(proved))
	default:
		err = errors.New("the proof assumes no wishes, but some were given")
	}
	return p, proved, err
}

// ErrProofOfPaper refuses a search that is asked for both.
var ErrProofOfPaper = errors.New("--proof needs --method exact: Algorithm A proves nothing")

// ProofTooLarge is the notice for the first report that says so.
var ProofTooLarge = fmt.Sprintf("the proof has passed the limit of %d million prices, so none will be written; the search goes on", proof.MaxPrices/1_000_000)

// MissingProof says why an answer lacks the proof that was asked for. It is nil if that is there.
func MissingProof(a problem.Answer) error {
	switch {
	case a.ProofTooLarge:
		return fmt.Errorf("no proof was written: it would be past the limit of %d prices", proof.MaxPrices)
	case !a.Optimal:
		return errors.New("no proof was written: the search was stopped before it had one")
	}
	return nil
}
