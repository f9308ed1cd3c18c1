package main

import (
	"cmp"
	"errors"
	"fmt"

	"dsmw/solver"
	"dsmw/solver/proof"
)

type checkCommand struct {
	Input  input     `embed:""`
	Wishes wishFlags `embed:""`
	Proof  string    `arg:"" help:"What solve --proof wrote. It names the wishes that it assumes. If any are given here too, they must be the same."`
}

// Validate is called by kong.
func (cmd *checkCommand) Validate() error { return cmp.Or(cmd.Input.check(), cmd.Wishes.check()) }

// Run is called by kong.
func (cmd *checkCommand) Run(c *console) error {
	of, err := cmd.Input.readProblem(c, cmd.Wishes)
	if err != nil {
		return err
	}
	data, err := c.readFile(cmd.Proof, proof.MaxBytes)
	if err != nil {
		return err
	}
	p, err := checked(of, data)
	if err != nil {
		return fmt.Errorf("%s: %w", displayName(cmd.Proof), err)
	}
	condition, caveat := "", ""
	if p.Wishes != nil {
		condition = assumption(of.matrix, p.Wishes.FromZero()) + ", "
	}
	if p.Rounded {
		caveat = fmt.Sprintf(", to a relative tolerance of %g", solver.Tolerance)
	}
	_, err = fmt.Fprintf(c.out, "The proof holds: %sthe optimum is %s%s.\n", condition, solver.FormatValue(p.Weight), caveat)
	return err
}

// checked returns the proof in a file, if it holds.
func checked(of problem, file []byte) (*proof.Proof, error) {
	p, err := proof.Parse(file)
	if err != nil {
		return nil, err
	}
	if err := proof.CheckUnderWishes(of.matrix, p); err != nil {
		return nil, err
	}
	switch assumed := p.Wishes.FromZero(); {
	case of.wishes.IsZero() || haveSameWishes(of.wishes, assumed):
		return p, nil
	case assumed.IsZero():
		return nil, errors.New("the proof assumes no wishes, but some were given")
	default:
		return nil, errors.New("the proof assumes other wishes than those given: it holds " + assumption(of.matrix, assumed))
	}
}
