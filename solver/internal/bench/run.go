//go:build unix

package main

import (
	"context"
	"encoding/json"
	"fmt"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"time"

	"dsmw/solver/generate"
)

// An outcome is one solve, in a process of its own.
type outcome struct {
	Weight, Seconds float64
	Optimal         bool
	megabytes       float64 // the process's peak
}

// grace is how long a process may outlast its limit, for its start and its reading.
const grace = 10 * time.Second

// execute runs a command. One that overstays the limit is ended, and gives no output.
func execute(limit time.Duration, command ...string) (output []byte, o outcome, err error) {
	ctx, release := context.WithTimeout(context.Background(), limit+grace)
	defer release()
	process := exec.CommandContext(ctx, command[0], command[1:]...)
	start := time.Now()
	output, err = process.Output()
	o.Seconds = time.Since(start).Seconds()
	if process.ProcessState != nil {
		o.megabytes = float64(process.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) / 1024
		if runtime.GOOS == "darwin" { // which counts bytes
			o.megabytes /= 1024
		}
	}
	if ctx.Err() != nil {
		return nil, o, nil
	}
	if err != nil {
		err = fmt.Errorf("%s: %w", strings.Join(command, " "), err)
	}
	return output, o, err
}

func executeJSON(limit time.Duration, command ...string) (outcome, error) {
	output, o, err := execute(limit, command...)
	if err == nil && output != nil {
		err = json.Unmarshal(output, &o)
	}
	return o, err
}

// A build is the command line that starts dsmw.
type build []string

func (b build) solve(in instance, flags ...string) (outcome, error) {
	command := append(append(build{}, b...), "solve", in.file, "--json", "--time-limit", limit.String())
	return executeJSON(*limit, append(command, flags...)...)
}

func highs(in instance) (outcome, error) { return executeJSON(*limit, highsCommand(in)...) }

func highsCommand(in instance) []string {
	return []string{"node", "solver/internal/bench/highs.cjs", in.model, fmt.Sprint(limit.Seconds())}
}

func warmSolve(in instance) (outcome, error) {
	return executeJSON(*limit, slices.Concat(warmWasm, []string{in.file, limit.String()})...)
}

// warmHiGHS first solves a small matrix too, which takes it several times as long as our warm-up.
func warmHiGHS(in instance) (outcome, error) {
	practice := filepath.Join(folder, "practice.lp")
	m, err := shape{generate.Paper, 20, 10}.matrix(0)
	if err != nil {
		return outcome{}, err
	}
	if err := save(practice, m, "lp"); err != nil {
		return outcome{}, err
	}
	return executeJSON(*limit, append(highsCommand(in), practice)...)
}

var cbcObjective = regexp.MustCompile(`Objective value:\s+(\S+)`)

// cbc is timed as a whole process, as it reports only hundredths of a second.
func cbc(in instance) (outcome, error) {
	output, o, err := execute(*limit, "cbc", in.model, "-ratio", "0", "-seconds", fmt.Sprint(limit.Seconds()), "-solve")
	if match := cbcObjective.FindSubmatch(output); match != nil && err == nil {
		o.Optimal = strings.Contains(string(output), "Result - Optimal solution found")
		o.Weight, err = strconv.ParseFloat(string(match[1]), 64)
	}
	return o, err
}
