package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"text/tabwriter"
	"time"

	"dsmw/solver/experiment"
)

type experimentCommand struct {
	Seed   uint64 `default:"1" help:"The same seed always gives the same matrices."`
	Trials int    `default:"10" help:"How many matrices of each size."`
	Tables []int  `placeholder:"N" help:"Only these of the tables, such as 1,2."`
	CSV    bool   `name:"csv" xor:"form" help:"Print CSV."`
	JSON   bool   `name:"json" xor:"form" help:"Print JSON."`
}

func (cmd *experimentCommand) options() experiment.Options {
	return experiment.Options{Seed: cmd.Seed, Trials: cmd.Trials, Tables: cmd.Tables}
}

// Validate is called by kong.
func (cmd *experimentCommand) Validate() error { return cmd.options().Check() }

// Run is called by kong.
func (cmd *experimentCommand) Run(c *console) error {
	ctx, release := signal.NotifyContext(c.ctx, os.Interrupt)
	defer release()
	done, lastReport := 0, time.Now()
	tables, err := experiment.Run(ctx, cmd.options(), func(tables []experiment.Table) {
		done++
		if time.Since(lastReport) > 2*time.Second {
			sizes := 0
			for _, table := range tables {
				sizes += len(table.Sizes)
			}
			fmt.Fprintf(c.err, "%d of %d trials\n", done, sizes*cmd.Trials)
			lastReport = time.Now()
		}
	})
	switch {
	case errors.Is(err, context.Canceled):
		c.notice("interrupted; these are the trials so far")
	case err != nil:
		return err
	}
	if cmd.CSV {
		return experiment.WriteCSV(c.out, tables)
	}
	if cmd.JSON {
		return writeJSON(c.out, map[string]any{"seed": cmd.Seed, "tables": tables})
	}
	out := tabwriter.NewWriter(c.out, 0, 0, 2, ' ', tabwriter.AlignRight)
	for _, table := range tables {
		fmt.Fprintf(out, "Table %d\nsize\tA optimal\tmean error\tworst error\tits seed\tA, ms\texact, ms\t\n", table.Number)
		for _, s := range table.Sizes {
			fmt.Fprintf(out, "%d × %d\t%d of %d\t%.2f%%\t%.2f%%\t%d\t%.3f\t%.3f\t\n", s.Rows, s.Cols, s.Optimal, s.Trials,
				100*s.MeanError, 100*s.WorstError, s.WorstSeed, 1000*s.PaperSeconds, 1000*s.ExactSeconds)
		}
		fmt.Fprintf(out, "%v\n%v\n\n", table.Published().Summary, table.Verdict())
	}
	return out.Flush()
}
