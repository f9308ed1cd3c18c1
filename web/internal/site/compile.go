package site

import (
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

var pageTarget = []string{"GOOS=js", "GOARCH=wasm"}

// Inlining makes code larger, so it is left to the packages whose speed shows. docs/developing.md has what that saves.
var (
	inlinedToSearch = []string{
		"dsmw/solver", "dsmw/solver/exact/...", "dsmw/solver/staged", "dsmw/solver/internal/...", "cmp", "iter", "math/...", "slices",
		"runtime", "internal/runtime/...", "internal/abi", "internal/goarch",
	}
	inlinedToRead = []string{
		"dsmw/solver/format/internal/delimited", "dsmw/solver/format/internal/draft", "dsmw/solver/format/internal/grid",
		"dsmw/solver/format/internal/number", "dsmw/solver/format/internal/setcover",
		"bytes", "strconv", "internal/strconv", "strings", "unicode/...",
	}
)

// A program is one of the two in wasm.
type program struct {
	mainPackage, tags string
	inlined           []string
}

var (
	pageProgram   = program{"./wasm", "withoutengine", inlinedToSearch}
	engineProgram = program{"./wasm/engine", "", slices.Concat(inlinedToSearch, inlinedToRead)}
)

func goCommand(env []string, args ...string) (string, error) {
	command := exec.Command("go", args...)
	command.Env, command.Stderr = append(os.Environ(), env...), os.Stderr
	output, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w", args[0], err)
	}
	return strings.TrimSpace(string(output)), nil
}

// workFolder is a fixed place, so that Go's build cache knows it again.
var workFolder = filepath.Join(".tools", "page")

// prepare checks the templates, and writes the trimmed templ that compile needs.
func prepare() error {
	folders, err := templateFolders()
	if err != nil {
		return err
	}
	if err := checkFeatures(os.DirFS("."), folders); err != nil {
		return err
	}
	return writeTrimmedModule(workFolder)
}

// compile returns the program, gzipped.
func (p program) compile() ([]byte, error) {
	output := filepath.Join(workFolder, path.Base(p.mainPackage)+".wasm")
	args := []string{"build", "-modfile", filepath.Join(workFolder, "go.mod"), "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-tags=" + p.tags, "-o", output, "-gcflags=all=-l"}
	for _, packages := range p.inlined {
		args = append(args, "-gcflags="+packages+"=")
	}
	if _, err := goCommand(pageTarget, append(args, p.mainPackage)...); err != nil {
		return nil, err
	}
	module, err := os.ReadFile(output)
	if err != nil {
		return nil, err
	}
	module, err = withOneSegment(module)
	return gzipped(module), err
}

// readGlue returns the script that Go's wasm programs need.
func readGlue() ([]byte, error) {
	root, err := goCommand(nil, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	return os.ReadFile(filepath.Join(root, "lib", "wasm", "wasm_exec.js"))
}

// writeAfresh makes a folder hold just these files.
func writeAfresh(folder string, files map[string][]byte) error {
	if err := os.RemoveAll(folder); err != nil {
		return err
	}
	for name, content := range files {
		name = filepath.Join(folder, name)
		if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(name, content, 0o644); err != nil {
			return err
		}
	}
	return nil
}
