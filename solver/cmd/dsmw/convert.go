package main

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"os/signal"
	"time"

	"dsmw/solver/internal/request"
	"dsmw/solver/problem"
)

// markingTime limits the search for the picks that a LaTeX table marks.
const markingTime = 10 * time.Second

type convertCommand struct {
	Input      input              `embed:""`
	Conditions request.Conditions `embed:""`
	To         string             `required:"" enum:"csv,json,latex,lp,link" placeholder:"FORMAT" help:"One of ${enum}. latex marks the picks; lp is a model for other solvers; link is the fragment of the page's URL."`
}

// Validate is called by kong.
func (cmd *convertCommand) Validate() error { return cmp.Or(cmd.Input.Check(), cmd.Conditions.Check()) }

// Run is called by kong.
func (cmd *convertCommand) Run(c *console) error {
	p, err := cmd.Input.readProblem(c, cmd.Conditions)
	if err != nil {
		return err
	}
	switch cmd.To {
	case "latex":
		return writeMarked(c, p)
	case "link":
		return writeLink(c, p)
	}
	if p.HasConditions() && cmd.To != "lp" {
		c.notice("the " + request.KindOfConditions(p) + " are left out, as this format holds the matrix alone")
	}
	return p.Write(c.out, cmd.To)
}

func writeLink(c *console, p problem.Problem) error {
	fragment, err := request.Link(p, c.notice)
	if err == nil {
		_, err = fmt.Fprintln(c.out, fragment)
	}
	return err
}

func writeMarked(c *console, p problem.Problem) error {
	if err := p.Write(io.Discard, "latex"); err != nil { // A table that is too large is refused before a search is spent on it.
		return err
	}
	ctx, release := signal.NotifyContext(c.ctx, os.Interrupt)
	result, err := search(ctx, c, p, problem.Options{TimeLimit: markingTime})
	release()
	if err != nil {
		return err
	}
	if !result.Optimal {
		c.notice(fmt.Sprintf("the marked picks are the best found in %v, and %s", rounded(result.Elapsed), verdict(result)))
	}
	return p.WriteAnswer(c.out, result, "latex")
}
