package request

import (
	"cmp"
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
	// What is not given is taken from the proof.
	if given.Wishes.IsZero() {
		given.Wishes = proved.Wishes
	}
	given.Limits = cmp.Or(given.Limits, proved.Limits)
	kind := "wishes"
	if !given.Limits.Equal(proved.Limits) {
		kind = "limits"
	}
	switch {
	case err != nil, given.HasSameConditions(proved):
	case proved.HasConditions():
		err = fmt.Errorf("the proof assumes other %s than those given: it holds %s", kind, Assumption(proved))
	default:
		err = fmt.Errorf("the proof assumes no %s, but some were given", kind)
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
	case a.Proof == nil:
		return errors.New("no proof was written: the search was stopped before it had one")
	}
	return nil
}
