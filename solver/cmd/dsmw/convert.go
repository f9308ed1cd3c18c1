package main

import (
	"fmt"
	"os"
	"os/signal"
	"time"

	"dsmw/solver"
	"dsmw/solver/exact"
	"dsmw/solver/format"
	"dsmw/solver/link"
)

// markingTime limits the search for the picks that a LaTeX table marks.
const markingTime = 10 * time.Second

type convertCommand struct {
	Input input  `embed:""`
	To    string `required:"" enum:"csv,json,latex,lp,link" placeholder:"FORMAT" help:"One of ${enum}. latex marks the picks; lp is a model for other solvers; link is the fragment of the page's URL."`
}

// Run is called by kong.
func (cmd *convertCommand) Run(c *console) error {
	m, err := cmd.Input.read(c)
	if err != nil {
		return err
	}
	if cmd.To == "latex" {
		return writeMarked(c, m)
	}
	if cmd.To != "link" {
		return format.Write(c.out, m, cmd.To)
	}
	// Without this setting the page would show the table, however large.
	anyPicture := map[string]string{"v": "auto"}
	fragment := link.Link{Matrix: m, Settings: anyPicture}.Fragment()
	if len(fragment) > link.MaxLength {
		return link.ErrTooLarge
	}
	if len(fragment) > link.MaxAddress {
		c.notice(fmt.Sprintf("the link has %d characters, past the %d MB that browsers open; paste it into the page's Matrix box, or send the file instead",
			len(fragment), link.MaxAddress>>20))
	}
	_, err = fmt.Fprintln(c.out, fragment)
	return err
}

func writeMarked(c *console, m *solver.Matrix) error {
	if err := checkTable(m, "latex"); err != nil {
		return err
	}
	ctx, release := signal.NotifyContext(c.ctx, os.Interrupt)
	result, err := search(ctx, c, m, exact.Options{TimeLimit: markingTime})
	release()
	if err != nil {
		return err
	}
	if !result.Optimal {
		c.notice(fmt.Sprintf("the marked picks are the best found in %v, and %s", rounded(result.Elapsed), verdict(result)))
	}
	return writeTable(c.out, m, result, "latex")
}
