package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"os/signal"
	"slices"
	"strings"
	"time"

	"dsmw/solver/cutangle"
	"dsmw/solver/formula"
	"dsmw/solver/internal/request"
)

type minimizeCommand struct {
	Formula   string   `arg:"" help:"A formula in x1…xn, with + - * / ^, abs, min, max, sqrt, exp, log, sin, cos and pi."`
	Dim       int      `required:"" placeholder:"N" help:"The number of variables. They are not negative, and add up to 1."`
	Lipschitz *float64 `placeholder:"L" help:"A Lipschitz constant in the 1-norm. By default it is estimated from samples."`
	IPH       bool     `name:"iph" help:"The function is increasing and positively homogeneous, so it needs no constant."`
	Tolerance *float64 `placeholder:"E" help:"Stop when the best value is this near the lower bound. It must be above 0; the default is 0.001."`
	MaxSteps  *int     `placeholder:"K" help:"Stop after so many steps, the vertices among them. So does Ctrl+C. By default, as many as take a few seconds."`
	Method    string   `enum:"exact,paper" default:"exact" help:"How to solve the subproblems: paper is Algorithm A, which gives no lower bound."`
	Plain     bool     `help:"Run the textbook loop, which stalls from three variables on."`
	JSON      bool     `name:"json" help:"Print JSON."`
}

type minimizeReport struct {
	Value      float64   `json:"value"`
	X          []float64 `json:"x"`
	LowerBound *float64  `json:"lowerBound"` // null where none holds
	Basis      string    `json:"basis"`
	Steps      int       `json:"steps"`
	Converged  bool      `json:"converged"`
	Lipschitz  float64   `json:"lipschitz"`
	Shift      float64   `json:"shift"`
	Seconds    float64   `json:"seconds"`
}

// formulaLast moves a formula that begins with a minus sign behind "--", where it
// is not taken for a flag.
func formulaLast(args []string) []string {
	if args[0] != "minimize" || slices.Contains(args, "--") {
		return args
	}
	for i := 1; i < len(args); i++ {
		switch arg := args[i]; {
		case slices.Contains([]string{"--dim", "--lipschitz", "--tolerance", "--max-steps", "--method"}, arg):
			i++ // past its value
		case strings.HasPrefix(arg, "-") && !strings.HasPrefix(arg, "--") && arg != "-h":
			return slices.Concat(args[:i], args[i+1:], []string{"--", arg})
		}
	}
	return args
}

func (cmd *minimizeCommand) options() cutangle.Options {
	return cutangle.Options{
		Lipschitz: request.OrZero(cmd.Lipschitz), IPH: cmd.IPH, Tolerance: request.OrZero(cmd.Tolerance), MaxSteps: request.OrZero(cmd.MaxSteps),
		Heuristic: cmd.Method == "paper", Plain: cmd.Plain,
	}
}

// Validate is called by kong.
func (cmd *minimizeCommand) Validate() error {
	if cmd.Tolerance != nil && (*cmd.Tolerance <= 0 || math.IsNaN(*cmd.Tolerance)) {
		return errors.New("--tolerance must be above 0, as the gap never closes entirely: try 1e-6, or leave it out for 0.001")
	}
	if err := cmd.options().Check(cmd.Dim); err == nil || cmd.Dim != 0 {
		return err
	}
	return fmt.Errorf("--dim must give the number of variables, from 1 to %d", cutangle.MaxDim)
}

// Run is called by kong.
func (cmd *minimizeCommand) Run(c *console) error {
	f, err := formula.Parse(cmd.Formula, cmd.Dim)
	if err != nil {
		return err
	}
	noticeZero(c, cmd.Lipschitz, "--lipschitz 0 is taken as no constant given")
	noticeZero(c, cmd.MaxSteps, "--max-steps 0 is taken as the default limit")
	ctx, release := signal.NotifyContext(c.ctx, os.Interrupt)
	defer release()
	options, start := cmd.options(), time.Now()
	options.OnStep = showProgress(c.err, start)
	result, err := cutangle.Minimize(ctx, f.Eval, cmd.Dim, options)
	elapsed := time.Since(start)
	if errors.Is(err, context.Canceled) {
		c.notice("interrupted; this is the best point so far")
	} else if err != nil {
		return err
	}
	if !cmd.JSON {
		return writeMinimum(c.out, result, elapsed)
	}
	report := minimizeReport{result.Value, result.X, &result.LowerBound, result.Basis.Error(),
		result.Steps, result.Converged, result.Lipschitz, result.Shift, elapsed.Seconds()}
	if !result.Bounded {
		report.LowerBound = nil
		c.notice(report.Basis)
	}
	return writeJSON(c.out, report)
}

func showProgress(w io.Writer, start time.Time) func(cutangle.Step) {
	steps, nextReport := 0, 2*time.Second
	return func(step cutangle.Step) {
		steps++
		if elapsed := time.Since(start); elapsed >= nextReport {
			nextReport = elapsed + max(time.Second, elapsed/5)
			fmt.Fprintf(w, "%.0f s: step %d, best %s\n", elapsed.Seconds(), steps, digits(step.Best))
		}
	}
}

func writeMinimum(w io.Writer, r cutangle.Result, elapsed time.Duration) error {
	fmt.Fprintf(w, "Best value %s at x = %s\n", digits(r.Value), pointText(r.X))
	if r.Bounded {
		standing := "not yet within the tolerance"
		if r.Converged {
			standing = "within the tolerance"
		}
		fmt.Fprintf(w, "Lower bound %s: the gap of %.3g is %s\n", boundDigits(r.LowerBound), r.Value-r.LowerBound, standing)
	}
	_, err := fmt.Fprintf(w, "%s\n%d steps in %v\n", r.Basis, r.Steps, rounded(elapsed))
	return err
}
