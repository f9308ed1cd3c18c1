//go:build unix

package main

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"

	"dsmw/solver/generate"
)

// entriesPerRow is the density of the sparse matrices.
const entriesPerRow = 6

// memory prints the peak of searches that run until -limit, on every core, and how far
// they overrun it. Deep trees on sparse matrices are those that could take the most.
func memory() error {
	groups, err := groupsOf([]shape{{generate.Uniform, 1000, 500}}, 1)
	if err != nil {
		return err
	}
	for _, size := range [][2]int{{5000, 2000}, {20_000, 5000}} {
		if g, err := sparseGroup(size[0], size[1]); err != nil {
			return err
		} else if chosen.MatchString(g.name) {
			groups = append(groups, g)
		}
	}
	fmt.Printf("\n| Matrix | MB after 1 s | MB after %v | Overrun, ms |\n|---|--:|--:|--:|\n", *limit)
	for _, g := range groups {
		short, err := native.solve(g.instances[0], "--time-limit", "1s")
		if err != nil {
			return err
		}
		long, err := native.solve(g.instances[0])
		if err != nil {
			return err
		}
		fmt.Printf("| %s | %.0f | %.0f | %.0f |\n", g.name, short.megabytes, long.megabytes, 1000*(long.Seconds-limit.Seconds()))
	}
	return nil
}

// sparseGroup gives each row a few entries, from 1 to 1000, in random columns.
func sparseGroup(rows, cols int) (group, error) {
	random := rand.New(rand.NewPCG(1, 1))
	text := []byte("row,column,value\n")
	for row := range rows {
		for _, col := range random.Perm(cols)[:entriesPerRow] {
			text = fmt.Appendf(text, "r%d,c%d,%d\n", row, col, 1+random.IntN(1000))
		}
	}
	in := instance{file: filepath.Join(folder, fmt.Sprint("sparse", rows, ".csv"))}
	return group{fmt.Sprintf("sparse %dx%d", rows, cols), []instance{in}}, os.WriteFile(in.file, text, 0o600)
}
