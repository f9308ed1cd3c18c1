package main

import (
	"fmt"

	"dsmw/solver"
	"dsmw/solver/proof"
)

type checkCommand struct {
	Input input  `embed:""`
	Proof string `arg:"" help:"What solve --proof wrote."`
}

// Run is called by kong.
func (cmd *checkCommand) Run(c *console) error {
	m, err := cmd.Input.read(c)
	if err != nil {
		return err
	}
	data, err := c.readFile(cmd.Proof, proof.MaxBytes)
	if err != nil {
		return err
	}
	p, err := proof.Parse(data)
	if err == nil {
		err = proof.Check(m, p)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", displayName(cmd.Proof), err)
	}
	caveat := ""
	if p.Rounded {
		caveat = fmt.Sprintf(", to a relative tolerance of %g", solver.Tolerance)
	}
	_, err = fmt.Fprintf(c.out, "The proof holds: the optimum is %s%s.\n", solver.FormatValue(p.Weight), caveat)
	return err
}
