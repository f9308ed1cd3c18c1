package main

import (
	"errors"
	"fmt"
	"os"

	"dsmw/solver"
	"dsmw/solver/exact"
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

func writeProof(name string, result exact.Result) error {
	if !result.Optimal {
		return errors.New("no proof was written: the search ended before it had one")
	}
	if result.Proof == nil {
		return fmt.Errorf("no proof was written: it would be past the limit of %d prices", proof.MaxPrices)
	}
	file, err := os.Create(name)
	if err != nil {
		return err
	}
	return errors.Join(result.Proof.Write(file), file.Close())
}

func sameFile(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	return firstErr == nil && secondErr == nil && os.SameFile(first, second)
}
