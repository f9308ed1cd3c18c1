//go:build unix

package main

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"dsmw/solver/exact"
)

// A standing is what a solver knew at some time. A weight is infinite while it has no cover.
type standing struct{ seconds, weight, bound float64 }

// A trace is the course of one solve.
type trace struct {
	standings []standing
	proved    bool
	seconds   float64 // by the solver's own clock, which starts once the matrix is read
}

// at returns the best that was known after so many seconds.
func (t trace) at(seconds float64) standing {
	best := standing{seconds, math.Inf(1), 0}
	for _, s := range t.standings {
		if s.seconds <= seconds {
			best.weight = min(best.weight, s.weight)
			best.bound = max(best.bound, s.bound)
		}
	}
	return best
}

// timeTo returns when a cover first weighed no more than weight, or infinity.
func (t trace) timeTo(weight float64) float64 {
	for _, s := range t.standings {
		if s.weight <= weight {
			return s.seconds
		}
	}
	return math.Inf(1)
}

// timeToProof returns infinity if there was none.
func (t trace) timeToProof() float64 {
	if !t.proved {
		return math.Inf(1)
	}
	return t.seconds
}

// last returns the best that was known at the end.
func (t trace) last() standing { return t.at(math.Inf(1)) }

func (t trace) gap() float64 { return t.last().weight - t.last().bound }

// traceOurs solves on one thread, in this process.
func traceOurs(in instance, limit time.Duration) (t trace, err error) {
	m, err := in.read()
	if err != nil {
		return t, err
	}
	note := func(r exact.Result) {
		t.standings = append(t.standings, standing{r.Elapsed.Seconds(), r.Weight, r.LowerBound})
	}
	result, err := exact.Solve(context.Background(), m, exact.Options{Threads: 1, TimeLimit: limit, OnProgress: note})
	note(result)
	t.proved, t.seconds = result.Optimal, result.Elapsed.Seconds()
	return t, errors.Join(err, m.Verify(result.Picks))
}

// traceHiGHS has the native HiGHS log as often as it will.
func traceHiGHS(in instance, limit time.Duration) (trace, error) {
	options := filepath.Join(folder, "highs.options")
	text := fmt.Sprintf("mip_rel_gap=0\nthreads=1\nmip_min_logging_interval=0.1\ntime_limit=%v\n", limit.Seconds())
	if err := os.WriteFile(options, []byte(text), 0o600); err != nil {
		return trace{}, err
	}
	log, err := logOf(limit, "highs", "--options_file", options, in.model)
	return readHiGHS(log), err
}

func traceSCIP(in instance, limit time.Duration) (trace, error) {
	script := fmt.Sprintf("read %s set limits time %v set display freq 10 optimize quit", in.model, limit.Seconds())
	log, err := logOf(limit, "scip", "-c", script)
	return readSCIP(log), err
}

// logOf returns what a peer has printed by the time that it ends, or is ended. HiGHS can
// overrun its own limit by minutes.
func logOf(limit time.Duration, command ...string) ([]byte, error) {
	ctx, release := context.WithTimeout(context.Background(), limit+grace)
	defer release()
	process := exec.CommandContext(ctx, command[0], command[1:]...)
	process.Dir = folder // HiGHS leaves a log where it runs.
	log, err := process.Output()
	var exit *exec.ExitError
	if errors.As(err, &exit) && (ctx.Err() != nil || bytes.Contains(log, []byte("Time limit reached"))) {
		err = nil
	}
	if err != nil {
		err = fmt.Errorf("%s, which conda-forge has: %w", command[0], err)
	}
	return log, err
}

// readHiGHS takes the lines of the search's table, whose last eight fields are the bound,
// the weight, the gap, four counts and the time.
func readHiGHS(log []byte) (t trace) {
	const fromBound = 8
	for lines := bufio.NewScanner(bytes.NewReader(log)); lines.Scan(); {
		fields := strings.Fields(lines.Text())
		if status := strings.Join(fields, " "); status == "Status Optimal" || status == "Status Infeasible" {
			t.proved = true
		}
		if len(fields) > 1 && fields[0] == "Timing" {
			t.seconds = max(number(fields[1], 0), 0)
		}
		if len(fields) > fromBound && strings.HasSuffix(fields[len(fields)-fromBound-1], "%") {
			last := fields[len(fields)-fromBound:]
			t.add(last[fromBound-1], last[1], last[0])
		}
	}
	return t
}

// readSCIP takes the lines of the search's table, whose first cell is the time after a
// letter, and whose last four are the bound, the weight, the gap and the share done.
func readSCIP(log []byte) (t trace) {
	const fromBound = 4
	for lines := bufio.NewScanner(bytes.NewReader(log)); lines.Scan(); {
		t.proved = t.proved || strings.Contains(lines.Text(), "[optimal solution found]")
		if seconds, found := strings.CutPrefix(lines.Text(), "Solving Time (sec) :"); found {
			t.seconds = max(number(seconds, 0), 0)
		}
		if cells := strings.Split(lines.Text(), "|"); len(cells) > fromBound && cells[0] != "" {
			last := cells[len(cells)-fromBound:]
			t.add(cells[0][1:], last[1], last[0])
		}
	}
	return t
}

// add takes a line of a peer's table, unless it has no time. The entries are whole
// numbers, so the bound is rounded up, as ours is.
func (t *trace) add(seconds, weight, bound string) {
	const slack = 1e-6
	if at := number(seconds, -1); at >= 0 {
		t.standings = append(t.standings, standing{at, math.Round(number(weight, math.Inf(1))), math.Ceil(max(number(bound, 0), 0) - slack)})
	}
}

func number(text string, otherwise float64) float64 {
	value, err := strconv.ParseFloat(strings.Trim(text, " s*"), 64)
	if err != nil {
		return otherwise
	}
	return value
}
