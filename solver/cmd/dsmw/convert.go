package main

import (
	"cmp"
	"fmt"
	"os"
	"os/signal"
	"time"

	"dsmw/solver/exact"
	"dsmw/solver/format"
	"dsmw/solver/link"
)

// markingTime limits the search for the picks that a LaTeX table marks.
const markingTime = 10 * time.Second

type convertCommand struct {
	Input  input     `embed:""`
	Wishes wishFlags `embed:""`
	To     string    `required:"" enum:"csv,json,latex,lp,link" placeholder:"FORMAT" help:"One of ${enum}. latex marks the picks; lp is a model for other solvers; link is the fragment of the page's URL."`
}

// Validate is called by kong.
func (cmd *convertCommand) Validate() error { return cmp.Or(cmd.Input.check(), cmd.Wishes.check()) }

// Run is called by kong.
func (cmd *convertCommand) Run(c *console) error {
	p, err := cmd.Input.readProblem(c, cmd.Wishes)
	if err != nil {
		return err
	}
	switch cmd.To {
	case "latex":
		return writeMarked(c, p)
	case "link":
		return writeLink(c, p)
	case "lp":
		return format.Write(c.out, p.wished, cmd.To)
	}
	if !p.wishes.IsZero() {
		c.notice("the wishes are left out, as this format holds the matrix alone")
	}
	return format.Write(c.out, p.matrix, cmd.To)
}

func writeLink(c *console, p problem) error {
	// Without this setting the page would show the table, however large.
	anyPicture := map[string]string{"v": "auto"}
	fragment := link.Link{Matrix: p.matrix, Points: p.points, Wishes: p.wishes, Settings: anyPicture}.Fragment()
	if len(fragment) > link.MaxLength {
		return link.ErrTooLarge
	}
	if len(fragment) > link.MaxAddress {
		c.notice(fmt.Sprintf("the link has %d characters, past the %d MB that browsers open; paste it into the page's Matrix box, or send the file instead",
			len(fragment), link.MaxAddress>>20))
	}
	_, err := fmt.Fprintln(c.out, fragment)
	return err
}

func writeMarked(c *console, p problem) error {
	if err := checkTable(p.matrix, "latex"); err != nil {
		return err
	}
	ctx, release := signal.NotifyContext(c.ctx, os.Interrupt)
	result, err := search(ctx, c, p.wished, exact.Options{TimeLimit: markingTime})
	release()
	if err != nil {
		return err
	}
	if !result.Optimal {
		c.notice(fmt.Sprintf("the marked picks are the best found in %v, and %s", rounded(result.Elapsed), verdict(result)))
	}
	return writeTable(c.out, p, p.original(result), "latex")
}
