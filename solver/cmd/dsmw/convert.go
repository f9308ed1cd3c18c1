package main

import (
	"fmt"

	"dsmw/solver/format"
	"dsmw/solver/link"
)

type convertCommand struct {
	Input input  `embed:""`
	To    string `required:"" enum:"csv,json,lp,link" placeholder:"FORMAT" help:"One of ${enum}. lp is a model for other solvers; link is the fragment of the page's URL."`
}

// Run is called by kong.
func (cmd *convertCommand) Run(c *console) error {
	m, err := cmd.Input.read(c)
	if err != nil {
		return err
	}
	if cmd.To != "link" {
		return format.Write(c.out, m, cmd.To)
	}
	fragment := link.Link{Matrix: m}.Fragment()
	if len(fragment) > link.MaxLength {
		return link.ErrTooLarge
	}
	_, err = fmt.Fprintln(c.out, fragment)
	return err
}
