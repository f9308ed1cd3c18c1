//go:build unix

package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/generate"
)

type shape struct {
	family     generate.Family
	rows, cols int
}

var shapes = []shape{
	{generate.Paper, 20, 10}, {generate.Paper, 35, 25},
	{generate.Uniform, 100, 25}, {generate.Uniform, 100, 100}, {generate.Uniform, 200, 50},
	{generate.Uniform, 1000, 5}, {generate.Uniform, 1000, 15}, {generate.Uniform, 1000, 95},
	{generate.Radius, 100, 25}, {generate.Radius, 200, 50}, {generate.Radius, 1000, 95},
	{generate.Power, 100, 25}, {generate.Power, 200, 50}, {generate.Power, 500, 100}, {generate.Power, 1000, 95},
}

func (s shape) String() string { return fmt.Sprintf("%s %dx%d", s.family, s.rows, s.cols) }

// An instance is a matrix file and its model for the peers.
type instance struct {
	file, model string
	// draw takes the place of the file, for a matrix that only this process solves.
	draw func() *solver.Matrix
}

// A group is a row of a table.
type group struct {
	name      string
	instances []instance
}

func (s shape) matrix(seed int) (*solver.Matrix, error) {
	return generate.Recipe{Family: s.family, Rows: s.rows, Cols: s.cols, Seed: uint64(seed), Max: s.family.DefaultMax()}.Matrix()
}

// groupsOf draws the first seeds of the shapes that -shapes chooses.
func groupsOf(shapes []shape, seeds int) (groups []group, err error) {
	for _, s := range shapes {
		if chosen.MatchString(s.String()) {
			g, err := s.group(seeds)
			if err != nil {
				return nil, err
			}
			groups = append(groups, g)
		}
	}
	return groups, nil
}

func (s shape) group(seeds int) (group, error) {
	g := group{name: s.String()}
	for seed := 1; seed <= seeds; seed++ {
		m, err := s.matrix(seed)
		if err != nil {
			return g, err
		}
		stem := filepath.Join(folder, fmt.Sprint(s.family, s.rows, "x", s.cols, "-", seed))
		in := instance{file: stem + ".csv", model: stem + ".lp"}
		if err := errors.Join(save(in.file, m, "csv"), save(in.model, m, "lp")); err != nil {
			return g, err
		}
		g.instances = append(g.instances, in)
	}
	return g, nil
}

func groupsOfFiles(names []string) (groups []group, err error) {
	for _, name := range names {
		stem, _, _ := strings.Cut(filepath.Base(name), ".")
		in := instance{file: name, model: filepath.Join(folder, stem+".lp")}
		m, err := in.read()
		if err != nil {
			return nil, err
		}
		if err := save(in.model, m, "lp"); err != nil {
			return nil, err
		}
		groups = append(groups, group{stem, []instance{in}})
	}
	return groups, nil
}

func (in instance) read() (*solver.Matrix, error) {
	if in.draw != nil {
		return in.draw(), nil
	}
	data, err := os.ReadFile(in.file)
	if err != nil {
		return nil, err
	}
	reading, err := format.Parse(data, format.Options{})
	if err != nil {
		return nil, fmt.Errorf("%s: %w", in.file, err)
	}
	return reading.Matrix, nil
}

func save(name string, m *solver.Matrix, as string) error {
	file, err := os.Create(name)
	if err != nil {
		return err
	}
	return errors.Join(format.Write(file, m, as), file.Close())
}
