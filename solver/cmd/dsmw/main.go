// Command dsmw solves the Dominating Subset with Minimal Weight problem.
// It exits with 0 on an answer, 1 on bad input, a failed check or no cover, and 2 on a wrong call.
package main

import (
	"context"
	"fmt"
	"io"
	"os"

	"github.com/alecthomas/kong"

	"dsmw/solver"
)

const (
	exitAnswer = iota
	exitBadInput
	exitWrongCall
)

type commands struct {
	Version kong.VersionFlag `help:"Print the version."`

	Solve      solveCommand      `cmd:"" help:"Find a lightest cover of a matrix."`
	Tradeoff   tradeoffCommand   `cmd:"" help:"Find the least weight for each number of picks, or for each share covered."`
	Check      checkCommand      `cmd:"" help:"Verify a proof of optimality."`
	Convert    convertCommand    `cmd:"" help:"Print a matrix in another format."`
	Generate   generateCommand   `cmd:"" help:"Print a random matrix as CSV."`
	Experiment experimentCommand `cmd:"" help:"Repeat the paper's Tables 1-4."`
	Subproblem subproblemCommand `cmd:"" help:"Solve a subproblem of the Cutting Angle Method."`
	Minimize   minimizeCommand   `cmd:"" help:"Minimise a formula on the simplex, by the Cutting Angle Method."`
	Native     nativeCommands    `embed:""`
}

// A console is what a command has of the outside world.
type console struct {
	ctx      context.Context
	in       io.Reader
	out, err io.Writer
}

func main() {
	os.Exit(run(os.Args[1:], &console{context.Background(), os.Stdin, os.Stdout, os.Stderr}))
}

func run(args []string, c *console) int {
	answered := false // by --help or --version
	parser := kong.Must(&commands{},
		kong.Name("dsmw"),
		kong.Description("Pick entries of a matrix so that every row is covered at the least total. "+
			"A pick covers each row whose entry in that column is not larger."),
		kong.Writers(c.out, c.err),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true}),
		kong.Exit(func(int) { answered = true }),
		kong.Vars{"version": "dsmw " + solver.Version()},
		inputChoices(),
	)
	if len(args) == 0 {
		_, _ = parser.Parse([]string{"--help"})
		return exitWrongCall
	}
	call, err := parser.Parse(formulaLast(args))
	if answered {
		return exitAnswer
	}
	if err != nil {
		fmt.Fprintf(c.err, "dsmw: %v\nRun \"dsmw --help\" for the commands and their flags.\n", err)
		return exitWrongCall
	}
	if err := call.Run(c); err != nil {
		fmt.Fprintln(c.err, "dsmw:", printable(err.Error()))
		return exitBadInput
	}
	return exitAnswer
}
