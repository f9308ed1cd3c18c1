package main

import (
	"cmp"
	"errors"
	"fmt"

	"dsmw/solver"
	"dsmw/solver/problem"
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
	p, proved, err := checked(of, data)
	if err != nil {
		return fmt.Errorf("%s: %w", displayName(cmd.Proof), err)
	}
	condition, caveat := "", ""
	if proved.HasConditions() {
		condition = assumption(proved) + ", "
	}
	if p.Rounded {
		caveat = fmt.Sprintf(", to a relative tolerance of %g", solver.Tolerance)
	}
	_, err = fmt.Fprintf(c.out, "The proof holds: %sthe optimum is %s%s.\n", condition, solver.FormatValue(p.Weight), caveat)
	return err
}

// checked returns the proof in a file and the problem that it is about, if it holds.
func checked(given problem.Problem, file []byte) (p *proof.Proof, proved problem.Problem, err error) {
	if p, err = proof.Parse(file); err == nil {
		proved, err = problem.Check(given.Source, p)
	}
	switch {
	case err != nil, !given.HasConditions(), given.HasSameConditions(proved):
	case proved.HasConditions():
		err = errors.New("the proof assumes other wishes than those given: it holds " + assumption(proved))
	default:
		err = errors.New("the proof assumes no wishes, but some were given")
	}
	return p, proved, err
}
