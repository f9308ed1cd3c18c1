package main

import (
	"dsmw/solver/format"
	"dsmw/solver/generate"
)

type generateCommand struct {
	Family string `enum:"paper,uniform,radius,power,clustered" default:"paper" help:"One of ${enum}."`
	Rows   int    `default:"20" help:"The number of rows."`
	Cols   int    `default:"10" help:"The number of columns."`
	Seed   uint64 `default:"1" help:"The same seed always gives the same matrix."`
	Min    int    `default:"0" help:"The smallest possible entry."`
	Max    *int   `placeholder:"N" help:"The largest possible entry: by default 10000, or 14142 for radius, or 20000 for power."`
}

// Run is called by kong.
func (cmd *generateCommand) Run(c *console) error {
	family := generate.Family(cmd.Family)
	recipe := generate.Recipe{Family: family, Rows: cmd.Rows, Cols: cmd.Cols, Seed: cmd.Seed, Min: cmd.Min, Max: family.DefaultMax()}
	if cmd.Max != nil {
		recipe.Max = *cmd.Max
	}
	m, err := recipe.Matrix()
	if err != nil {
		return err
	}
	return format.Write(c.out, m, "csv")
}
