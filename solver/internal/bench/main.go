//go:build unix

// Command bench times dsmw beside HiGHS, CBC and SCIP, and prints Markdown.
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
)

var (
	seeds  = flag.Int("seeds", 3, "how many matrices of each shape")
	limit  = flag.Duration("limit", 2*time.Minute, "the time allowed for one solve")
	only   = flag.String("shapes", "", "a regular expression for the shapes to run, such as 'power|35x25'")
	parts  = flag.String("parts", "highs,warm,cbc,targets,cutangle", "which of highs, warm, cbc, hard, structure, limits, earlier, memory, targets and cutangle to run")
	commit = flag.String("commit", "bb5a390", "the commit that the part earlier compares with")

	native, wasm, warmWasm build
	folder                 string
	chosen                 *regexp.Regexp
)

func main() {
	flag.Usage = func() {
		fmt.Fprintln(os.Stderr, "usage: ./build.sh bench [flags] [files of set cover]")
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
	if chosen, err = regexp.Compile(*only); err != nil {
		return err
	}
	files, err := groupsOfFiles(flag.Args())
	if err != nil {
		return err
	}
	for part := range strings.SplitSeq(*parts, ",") {
		if err := runPart(part, files); err != nil {
			return err
		}
	}
	return nil
}

func runPart(part string, files []group) error {
	switch part {
	case "highs":
		return compareAll(wasm.with("--threads", "1"), "HiGHS-wasm", highs, files)
	case "warm":
		return compareAll(warmSolve, "HiGHS-wasm", warmHiGHS, files)
	case "cbc":
		return compareAll(native.with("--threads", "1"), "CBC", cbc, files)
	case "hard":
		return hard(files)
	case "structure":
		return structure(files)
	case "limits":
		return underLimits(flag.Args())
	case "earlier":
		return againstCommit(*commit, files)
	case "memory":
		return memory()
	case "targets":
		return targets()
	case "cutangle":
		return cuttingAngle()
	}
	return fmt.Errorf("there is no part %q", part)
}

func compile() error {
	root, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return err
	}
	// Go's wasm start-up has little room for the environment.
	inNode := func(program string) build {
		return build{"env", "-i", "PATH=" + os.Getenv("PATH"),
			filepath.Join(strings.TrimSpace(string(root)), "lib/wasm/go_js_wasm_exec"), filepath.Join(folder, program)}
	}
	native = build{filepath.Join(folder, "dsmw")}
	wasm = inNode("dsmw.wasm")
	warmWasm = inNode("warm.wasm")
	return errors.Join(
		native.compile("./solver/cmd/dsmw"),
		wasm.compile("./solver/cmd/dsmw", "GOOS=js", "GOARCH=wasm"),
		warmWasm.compile("./solver/internal/bench/warm", "GOOS=js", "GOARCH=wasm"),
	)
}

func (b build) compile(source string, environment ...string) error {
	compiler := exec.Command("go", "build", "-o", b[len(b)-1], source)
	compiler.Env = append(os.Environ(), environment...)
	compiler.Stderr = os.Stderr
	return compiler.Run()
}
