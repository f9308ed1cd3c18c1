//go:build unix

package main

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// A solve is one solver's way to time an instance.
type solve = func(instance) (outcome, error)

// compareAll prints a table for the generated matrices, and one for the files.
func compareAll(ours solve, peerName string, peer solve, files []group) error {
	generated, err := groupsOf(shapes, *seeds)
	if err != nil {
		return err
	}
	return errors.Join(compare(ours, peerName, peer, generated), compare(ours, peerName, peer, files))
}

// compare prints a table with a row for each group. Once the peer runs out of
// time in a group it is spared the rest, which then count for no ratio.
func compare(ours solve, peerName string, peer solve, groups []group) error {
	if len(groups) == 0 {
		return nil
	}
	fmt.Printf("\n| Matrix | dsmw, ms | %[1]s, s | Ratio | dsmw, MB | %[1]s, MB |\n|---|--:|--:|--:|--:|--:|\n", peerName)
	var all []float64
	for _, g := range groups {
		var ourTimes, peerTimes, ratios []string
		var ourPeak, peerPeak float64
		gaveUp := false
		for _, in := range g.instances {
			mine, err := ours(in)
			if err != nil {
				return err
			}
			ourTimes, ourPeak = append(ourTimes, mine.time(1000)), max(ourPeak, mine.megabytes)
			if gaveUp {
				continue
			}
			theirs, err := peer(in)
			if err != nil {
				return err
			}
			peerTimes, peerPeak, gaveUp = append(peerTimes, theirs.time(1)), max(peerPeak, theirs.megabytes), !theirs.Optimal
			if gaveUp {
				continue
			}
			if mine.Optimal && math.Abs(mine.Weight-theirs.Weight) > 0.01 {
				return fmt.Errorf("%s: dsmw's optimum is %v, but %s's is %v", in.file, mine.Weight, peerName, theirs.Weight)
			}
			all = append(all, theirs.Seconds/mine.Seconds)
			ratios = append(ratios, figure(all[len(all)-1]))
		}
		fmt.Printf("| %s | %s | %s | %s | %.0f | %.0f |\n", g.name,
			strings.Join(ourTimes, ", "), strings.Join(peerTimes, ", "), strings.Join(ratios, ", "), ourPeak, peerPeak)
	}
	if len(all) > 0 {
		fmt.Printf("\nOver the %d that %s proved, the ratio's geometric mean is %s, and its least %s.\n",
			len(all), peerName, figure(geometricMean(all)), figure(slices.Min(all)))
	}
	return nil
}

func (o outcome) time(perSecond float64) string {
	if !o.Optimal {
		return "over " + figure(limit.Seconds()*perSecond)
	}
	return figure(o.Seconds * perSecond)
}

// figure keeps two significant digits, or all before the point.
func figure(value float64) string {
	return strconv.FormatFloat(value, 'f', min(4, max(0, 1-int(math.Floor(math.Log10(value+1e-9))))), 64)
}

func geometricMean(values []float64) float64 {
	sum := 0.0
	for _, value := range values {
		sum += math.Log(value)
	}
	return math.Exp(sum / float64(len(values)))
}
