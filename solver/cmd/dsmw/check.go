package main

import (
	"cmp"
	"fmt"

	"dsmw/solver"
	"dsmw/solver/internal/request"
	"dsmw/solver/proof"
)

type checkCommand struct {
	Input      input              `embed:""`
	Conditions request.Conditions `embed:""`
	Proof      string             `arg:"" help:"What solve --proof wrote. It names the wishes and limits that it assumes. If any are given here too, they must be the same."`
}

// Validate is called by kong.
func (cmd *checkCommand) Validate() error { return cmp.Or(cmd.Input.Check(), cmd.Conditions.Check()) }

// Run is called by kong.
func (cmd *checkCommand) Run(c *console) error {
	of, err := cmd.Input.readProblem(c, cmd.Conditions)
	if err != nil {
		return err
	}
	data, err := c.readFile(cmd.Proof, proof.MaxBytes)
	if err != nil {
		return err
	}
	p, proved, err := request.Checked(of, data)
	if err != nil {
		return fmt.Errorf("%s: %w", displayName(cmd.Proof), err)
	}
	condition, caveat := "", ""
	if proved.HasConditions() {
		condition = printable(request.Assumption(proved)) + ", "
	}
	if p.NoCover {
		obstacle, err := proved.ObstacleIn(p)
		if err == nil {
			_, err = fmt.Fprintf(c.out, "The proof holds: %s%s.\n", condition, printable(obstacle.Reason))
		}
		return err
	}
	if p.Rounded {
		caveat = fmt.Sprintf(", to a relative tolerance of %g", solver.Tolerance)
	}
	_, err = fmt.Fprintf(c.out, "The proof holds: %sthe optimum is %s%s.\n", condition, solver.FormatValue(p.Weight), caveat)
	return err
}
