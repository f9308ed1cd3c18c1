//go:build unix

package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// compileCommit builds the command as it was at a commit.
func compileCommit(commit string) (build, error) {
	source := filepath.Join(folder, "earlier")
	archive := source + ".tar"
	program := filepath.Join(source, "dsmw")
	if err := os.MkdirAll(source, 0o700); err != nil {
		return nil, err
	}
	for _, command := range [][]string{
		{"git", "archive", "-o", archive, commit},
		{"tar", "-xf", archive, "-C", source},
		{"go", "build", "-C", source, "-o", program, "./solver/cmd/dsmw"},
	} {
		if output, err := exec.Command(command[0], command[1:]...).CombinedOutput(); err != nil {
			return nil, fmt.Errorf("%s: %w: %s", strings.Join(command, " "), err, output)
		}
	}
	return build{program}, nil
}

// againstCommit sets our native times beside those of an earlier commit. A matrix that
// neither proves counts for no ratio, and one that only one proves counts with the limit.
func againstCommit(commit string, files []group) error {
	earlier, err := compileCommit(commit)
	if err != nil {
		return err
	}
	easy, err := groupsOf(shapes, *seeds)
	if err != nil {
		return err
	}
	hard, err := groupsOf(hardShapes, *seeds)
	if err != nil {
		return err
	}
	for _, groups := range [][]group{easy, hard, files} {
		if len(groups) == 0 {
			continue
		}
		fmt.Printf("\n| Matrix | Now, ms | At %s, ms | Ratio |\n|---|--:|--:|--:|\n", commit)
		var all []float64
		for _, g := range groups {
			ratios, err := rowAgainst(earlier, g)
			if err != nil {
				return err
			}
			all = append(all, ratios...)
		}
		if len(all) > 0 {
			fmt.Printf("\nOver these %d, the ratio's geometric mean is %s, and its least %s.\n", len(all), figure(geometricMean(all)), figure(slices.Min(all)))
		}
	}
	return nil
}

func rowAgainst(earlier build, g group) (ratios []float64, err error) {
	var nowTimes, earlierTimes, texts []string
	for _, in := range g.instances {
		now, err := native.quickest(in)
		if err != nil {
			return nil, err
		}
		then, err := earlier.quickest(in)
		if err != nil {
			return nil, err
		}
		if now.Optimal && then.Optimal && now.Weight != then.Weight {
			return nil, fmt.Errorf("%s: the optimum is %v, but it was %v", in.file, now.Weight, then.Weight)
		}
		nowTimes = append(nowTimes, now.time(1000))
		earlierTimes = append(earlierTimes, then.time(1000))
		if now.Optimal || then.Optimal {
			ratios = append(ratios, then.Seconds/now.Seconds)
			texts = append(texts, figure(then.Seconds/now.Seconds))
		}
	}
	fmt.Printf("| %s | %s | %s | %s |\n", g.name, strings.Join(nowTimes, ", "), strings.Join(earlierTimes, ", "), strings.Join(texts, ", "))
	return ratios, nil
}

// quickest solves on one thread. It repeats a short solve and keeps the least time, as
// one such time is mostly noise.
func (b build) quickest(in instance) (best outcome, err error) {
	const mostRuns, enoughSeconds = 9, 1.0
	spent := 0.0
	for run := 0; run < mostRuns && spent < enoughSeconds; run++ {
		o, err := b.solve(in, "--threads", "1")
		if err != nil {
			return o, err
		}
		spent += o.Seconds
		if run == 0 || o.Seconds < best.Seconds {
			best = o
		}
	}
	return best, nil
}
