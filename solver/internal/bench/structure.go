//go:build unix

package main

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"dsmw/solver"
	"dsmw/solver/internal/structured"
)

// peerResolution is half the last digit of the time that a peer reports.
const peerResolution = 0.005

// A contest is one matrix, as dsmw and the peers solved it.
type contest struct {
	name  string
	ours  trace
	peers []trace
}

// ratio is the faster peer's time divided by ours, where a solver that has no proof counts
// with the limit. It is not known if nobody has one.
func (c contest) ratio(limit float64) (ratio float64, isKnown bool) {
	theirs := math.Inf(1)
	for _, peer := range c.peers {
		theirs = min(theirs, max(peer.timeToProof(), peerResolution))
	}
	ours := c.ours.timeToProof()
	return min(theirs, limit) / min(ours, limit), !math.IsInf(min(ours, theirs), 1)
}

// isWon says that we had the first proof. If nobody has one, the narrowest gap wins.
func (c contest) isWon(limit float64) bool {
	if ratio, isKnown := c.ratio(limit); isKnown {
		return ratio >= 1 && c.ours.proved
	}
	return !slices.ContainsFunc(c.peers, func(peer trace) bool { return peer.gap() < c.ours.gap() })
}

// structure gives the files and the matrices with structure to every solver, and says how often dsmw wins.
func structure(files []group) error {
	generated, err := structuredGroups()
	if err != nil {
		return err
	}
	return errors.Join(holdContests(files), holdContests(generated))
}

func structuredGroups() (groups []group, err error) {
	for _, family := range structured.Families {
		for _, size := range family.Sizes {
			g := group{name: fmt.Sprint(family.Name, " ", size)}
			if !chosen.MatchString(g.name) {
				continue
			}
			for seed := 1; seed <= *seeds; seed++ {
				stem := filepath.Join(folder, fmt.Sprint(strings.ReplaceAll(g.name, " ", "-"), "-", seed))
				in := instance{model: stem + ".lp", draw: func() *solver.Matrix { return family.Matrix(size, uint64(seed)) }}
				if err := save(in.model, in.draw(), "lp"); err != nil {
					return nil, err
				}
				g.instances = append(g.instances, in)
			}
			groups = append(groups, g)
		}
	}
	return groups, nil
}

func holdContests(groups []group) error {
	if len(groups) == 0 {
		return nil
	}
	fmt.Print("\n| Matrix | dsmw, s | HiGHS, s | SCIP, s | Ratio |\n|---|--:|--:|--:|--:|\n")
	var all []contest
	for _, g := range groups {
		cells := make([][]string, len(contenders)+1)
		for _, in := range g.instances {
			traces, err := race(in, *limit)
			if err != nil {
				return err
			}
			c := contest{g.name, traces[0], traces[1:]}
			for i, t := range traces {
				cells[i] = append(cells[i], t.outcome())
			}
			cells[len(traces)] = append(cells[len(traces)], c.verdict())
			all = append(all, c)
		}
		fmt.Print("| ", g.name, " |")
		for _, cell := range cells {
			fmt.Print(" ", strings.Join(cell, ", "), " |")
		}
		fmt.Println()
	}
	sumUp(all)
	return nil
}

// outcome is the time to the proof, or else the bound and the cover.
func (t trace) outcome() string {
	if t.proved {
		return figure(t.seconds)
	}
	last := t.last()
	return valueOrDash(last.bound) + ".." + valueOrDash(last.weight)
}

func (c contest) verdict() string {
	ratio, isKnown := c.ratio(limit.Seconds())
	switch {
	case isKnown:
		return figure(ratio)
	case c.isWon(limit.Seconds()):
		return "won"
	}
	return "lost"
}

func sumUp(contests []contest) {
	type result struct {
		name  string
		ratio float64
	}
	var won int
	var results []result
	var ratios []float64
	for _, c := range contests {
		if c.isWon(limit.Seconds()) {
			won++
		}
		if ratio, isKnown := c.ratio(limit.Seconds()); isKnown {
			results, ratios = append(results, result{c.name, ratio}), append(ratios, ratio)
		}
	}
	fmt.Printf("\ndsmw wins %d of %d.\n", won, len(contests))
	if len(results) > 0 {
		worst := slices.MinFunc(results, func(a, b result) int { return cmp.Compare(a.ratio, b.ratio) })
		fmt.Printf("Over the %d that some solver proved, the ratio's geometric mean is %s, and its least %s, on %s.\n",
			len(results), figure(geometricMean(ratios)), figure(worst.ratio), worst.name)
	}
}
