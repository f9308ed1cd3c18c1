//go:build unix

package main

import (
	"bytes"
	"context"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"time"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/internal/request"
	"dsmw/solver/internal/structured"
	"dsmw/solver/problem"
)

// questions are put to each region.
var questions = []solver.Limits{
	{}, {MaxPicks: 3}, {MaxPicks: 5}, {Cover: 95}, {MaxPicks: 4, Cover: 80},
	{MaxPicks: 4, Reach: new(150.0), Cover: 90}, {Reach: new(130.0)}, {MaxPicks: 2, Reach: new(130.0)},
}

type region struct {
	name string
	problem.Source
}

// regionsIn returns those of some files, or else generated ones.
func regionsIn(files []string) (regions []region, err error) {
	for _, name := range files {
		data, err := os.ReadFile(name)
		if err != nil {
			return nil, err
		}
		reading, err := format.Parse(data, format.Options{})
		if err != nil {
			return nil, err
		}
		regions = append(regions, region{filepath.Base(name), problem.Source{Matrix: reading.Matrix, Points: reading.Points}})
	}
	for _, size := range [][2]int{{60, 14}, {100, 25}, {200, 40}} {
		for seed := 1; seed <= *seeds && len(files) == 0; seed++ {
			source, err := problem.Source{Points: structured.Region(size[0], size[1], uint64(seed))}.Made()
			if err != nil {
				return nil, err
			}
			regions = append(regions, region{fmt.Sprintf("%dx%d, seed %d", size[0], size[1], seed), source})
		}
	}
	return regions, nil
}

// underLimits gives HiGHS the LP file of each question, and fails if the two answers differ.
func underLimits(files []string) error {
	regions, err := regionsIn(files)
	if err != nil {
		return err
	}
	fmt.Print("\n| Region | Limits | Optimum | dsmw, ms | HiGHS, ms | Ratio |\n|---|---|--:|--:|--:|--:|\n")
	var ratios, times []float64
	for _, r := range regions {
		for _, limits := range questions {
			p := problem.Problem{Source: r.Source, Limits: limits}
			optimum, ours, theirs, err := raceUnderLimits(p)
			if err != nil {
				return fmt.Errorf("%s %s: %w", r.name, request.Assumption(p), err)
			}
			ratios, times = append(ratios, theirs/ours), append(times, ours)
			fmt.Printf("| %s | %s | %s | %s | %s | %s |\n", r.name, request.Assumption(p)[len("with "):], valueOrDash(optimum), figure(1000*ours), figure(1000*theirs), figure(theirs/ours))
		}
	}
	fmt.Printf("\nOver %d questions, the ratio's geometric mean is %s, and its least %s. The longest took dsmw %s ms.\n",
		len(ratios), figure(geometricMean(ratios)), figure(slices.Min(ratios)), figure(1000*slices.Max(times)))
	return nil
}

// raceUnderLimits returns an infinite optimum where there is no cover. Our time includes stating the limits.
func raceUnderLimits(p problem.Problem) (optimum, ours, theirs float64, err error) {
	var file bytes.Buffer
	in := instance{model: filepath.Join(folder, "limits.lp")}
	if err := p.Write(&file, "lp"); err != nil {
		return 0, 0, 0, err
	}
	if err := os.WriteFile(in.model, file.Bytes(), 0o600); err != nil {
		return 0, 0, 0, err
	}
	start := time.Now()
	answer, err := problem.Solve(context.Background(), p, problem.Options{Threads: 1, TimeLimit: *limit})
	ours, optimum = time.Since(start).Seconds(), answer.Weight
	if answer.Obstacle != nil {
		optimum = math.Inf(1)
	} else if err != nil {
		return 0, 0, 0, err
	}
	peer, err := traceHiGHS(in, *limit)
	if peer.proved && !answer.Stopped && math.Round(optimum) != peer.last().weight {
		err = fmt.Errorf("dsmw has %v, but HiGHS %v", optimum, peer.last().weight)
	}
	return optimum, ours, max(min(peer.timeToProof(), limit.Seconds()), peerResolution), err
}
