//go:build unix

// Command bench times dsmw beside HiGHS and CBC, and prints Markdown.
// ./build.sh bench gets the peers and calls it; docs/benchmarks.md gives the method.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"time"

	"dsmw/solver"
	"dsmw/solver/format"
	"dsmw/solver/generate"
)

var (
	seeds = flag.Int("seeds", 3, "how many matrices of each shape")
	limit = flag.Duration("limit", 2*time.Minute, "the time allowed for one solve")
	only  = flag.String("shapes", "", "a regular expression for the shapes to run, such as 'power|35x25'")
	parts = flag.String("parts", "highs,cbc,targets,cutangle", "which of highs, cbc, targets and cutangle to run")

	native, wasm build
	folder       string
)

func main() {
	flag.Usage = func() {
		fmt.Fprintln(os.Stderr, "usage: ./build.sh bench [flags] [set-cover files in OR-Library's format]")
		flag.PrintDefaults()
	}
	flag.Parse()
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run() (err error) {
	folder, err = os.MkdirTemp("", "dsmw-bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)
	if err := compile(); err != nil {
		return err
	}
	chosen, err := regexp.Compile(*only)
	if err != nil {
		return err
	}
	var generated, files []group
	for _, s := range shapes {
		if chosen.MatchString(s.String()) {
			g, err := s.group()
			if err != nil {
				return err
			}
			generated = append(generated, g)
		}
	}
	for _, name := range flag.Args() {
		in, err := setCover(name)
		if err != nil {
			return err
		}
		files = append(files, group{strings.TrimSuffix(filepath.Base(name), filepath.Ext(name)), []instance{in}})
	}

	for _, part := range strings.Split(*parts, ",") {
		switch part {
		case "highs":
			err = errors.Join(compare(wasm, "HiGHS-wasm", highs, generated), compare(wasm, "HiGHS-wasm", highs, files))
		case "cbc":
			err = errors.Join(compare(native, "CBC", cbc, generated), compare(native, "CBC", cbc, files))
		case "targets":
			err = targets()
		case "cutangle":
			err = cuttingAngle()
		default:
			err = fmt.Errorf("there is no part %q", part)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func compile() error {
	root, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return err
	}
	native = build{filepath.Join(folder, "dsmw")}
	// Go's wasm start-up has little room for the environment.
	wasm = build{"env", "-i", "PATH=" + os.Getenv("PATH"),
		filepath.Join(strings.TrimSpace(string(root)), "lib/wasm/go_js_wasm_exec"), filepath.Join(folder, "dsmw.wasm")}
	for _, target := range [][]string{{native[0]}, {wasm[len(wasm)-1], "GOOS=js", "GOARCH=wasm"}} {
		compiler := exec.Command("go", "build", "-o", target[0], "./solver/cmd/dsmw")
		compiler.Env, compiler.Stderr = append(os.Environ(), target[1:]...), os.Stderr
		if err := compiler.Run(); err != nil {
			return err
		}
	}
	return nil
}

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
	setCover    bool
}

// A group is a row of a table.
type group struct {
	name      string
	instances []instance
}

func (s shape) matrix(seed int) (*solver.Matrix, error) {
	return generate.Recipe{Family: s.family, Rows: s.rows, Cols: s.cols, Seed: uint64(seed), Max: s.family.DefaultMax()}.Matrix()
}

func (s shape) group() (group, error) {
	g := group{name: s.String()}
	for seed := 1; seed <= *seeds; seed++ {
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

func setCover(name string) (instance, error) {
	data, err := os.ReadFile(name)
	if err != nil {
		return instance{}, err
	}
	reading, err := format.Parse(data, format.Options{From: "orlib"})
	if err != nil {
		return instance{}, fmt.Errorf("%s: %w", name, err)
	}
	in := instance{name, filepath.Join(folder, filepath.Base(name)+".lp"), true}
	return in, save(in.model, reading.Matrix, "lp")
}

func save(name string, m *solver.Matrix, as string) error {
	file, err := os.Create(name)
	if err != nil {
		return err
	}
	return errors.Join(format.Write(file, m, as), file.Close())
}
