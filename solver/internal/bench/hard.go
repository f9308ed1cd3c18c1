//go:build unix

package main

import (
	"fmt"
	"math"
	"strings"
	"time"

	"dsmw/solver"
	"dsmw/solver/generate"
)

// hardShapes take from a second to far more than a minute.
var hardShapes = []shape{
	{generate.Uniform, 300, 150}, {generate.Uniform, 400, 200}, {generate.Uniform, 600, 300},
	{generate.Power, 1000, 200}, {generate.Power, 2000, 150}, {generate.Power, 5000, 100},
}

// checkpoints are the times at which the solvers are compared, in seconds.
var checkpoints = []float64{1, 10, 60}

// earlyBound is when our bound should be close to that of the linear relaxation, in seconds.
const earlyBound = 2

var contenders = []struct {
	name  string
	trace func(instance, time.Duration) (trace, error)
}{{"dsmw", traceOurs}, {"HiGHS", traceHiGHS}, {"SCIP", traceSCIP}}

// hard prints each solver's cover and bound at the checkpoints, for the first seed of
// each hard shape and for each file. Then it prints more of our own course.
func hard(files []group) error {
	groups, err := groupsOf(hardShapes, 1)
	if err != nil {
		return err
	}
	limit := time.Duration(checkpoints[len(checkpoints)-1]) * time.Second
	fmt.Print("\n| Matrix | Solver |")
	for _, seconds := range checkpoints {
		fmt.Printf(" %v s |", seconds)
	}
	fmt.Printf(" Proof, s |\n|---|---|%s\n", strings.Repeat("--:|", len(checkpoints)+1))
	var own []string
	for _, g := range append(files, groups...) {
		traces, err := race(g.instances[0], limit)
		if err != nil {
			return err
		}
		printCourses(g.name, traces)
		ours := traces[0]
		weight := ours.at(limit.Seconds()).weight
		own = append(own, fmt.Sprintf("| %s | %s | %s | %s |", g.name,
			valueOrDash(weight), secondsOrDash(ours.timeTo(weight)), valueOrDash(ours.at(earlyBound).bound)))
	}
	fmt.Printf("\n| Matrix | Our cover | Found after, s | Our bound after %v s |\n|---|--:|--:|--:|\n%s\n", earlyBound, strings.Join(own, "\n"))
	return nil
}

// race gives a matrix to each solver in turn. It fails if one's bound passes another's cover.
func race(in instance, limit time.Duration) (traces []trace, err error) {
	weight, bound := math.Inf(1), 0.0
	for _, c := range contenders {
		t, err := c.trace(in, limit)
		if err != nil {
			return nil, err
		}
		weight, bound = min(weight, t.last().weight), max(bound, t.last().bound)
		traces = append(traces, t)
	}
	if bound > weight {
		return nil, fmt.Errorf("%s: one solver has the bound %v, and another a cover of %v", in.model, bound, weight)
	}
	return traces, nil
}

func printCourses(name string, traces []trace) {
	for i, t := range traces {
		fmt.Printf("| %s | %s |", name, contenders[i].name)
		for _, seconds := range checkpoints {
			s := t.at(seconds)
			fmt.Printf(" %s (%s) |", valueOrDash(s.weight), valueOrDash(s.bound))
		}
		fmt.Printf(" %s |\n", secondsOrDash(t.timeToProof()))
		name = ""
	}
}

func valueOrDash(value float64) string {
	if math.IsInf(value, 1) || value == 0 {
		return "–"
	}
	return solver.FormatValue(value)
}

func secondsOrDash(seconds float64) string {
	if math.IsInf(seconds, 1) {
		return "–"
	}
	return figure(seconds)
}
