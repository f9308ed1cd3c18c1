package site

import (
	"embed"
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strconv"
	"strings"
)

const templModule = "github.com/a-h/templ"

var pageTarget = []string{"GOOS=js", "GOARCH=wasm"}

// templ's run time imports these packages for features that the page does not
// use. Their start-up code alone would take the download past its budget.
var standInFor = []string{"net/http", "html/template", "regexp"}

//go:embed standin
var standIns embed.FS

// Inlining makes code larger, so it is left to the packages whose speed shows.
var notInlined = []string{
	"dsmw/wasm", "dsmw/web/...",
	"dsmw/solver/link", "dsmw/solver/experiment", "dsmw/solver/format", "dsmw/solver/format/internal/table", "compress/...", "syscall",
	"dsmw/solver/format/internal/code", "dsmw/solver/format/internal/latex", "dsmw/solver/format/internal/xlsx",
	"github.com/...", "archive/...", "image/...", "crypto/...", "encoding/json", "reflect", "time", "fmt", "os", "net/...",
}

func goCommand(env []string, args ...string) (string, error) {
	command := exec.Command("go", args...)
	command.Env, command.Stderr = append(os.Environ(), env...), os.Stderr
	output, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w", args[0], err)
	}
	return strings.TrimSpace(string(output)), nil
}

// compile builds ./wasm against a copy of templ's run time that imports the
// stand-ins. It returns the program and Go's glue for it.
func compile() (program, glue []byte, err error) {
	// A fixed place, so that Go's build cache knows it again.
	work := filepath.Join(".tools", "page")
	source, err := goCommand(nil, "list", "-f", "{{.Dir}}", templModule)
	if err != nil {
		return nil, nil, err
	}
	files := map[string][]byte{}
	var imports []string
	for _, original := range standInFor {
		folder := "standin/" + path.Base(original)
		name := folder + "/" + path.Base(original) + ".go"
		if files["templ/"+name], err = standIns.ReadFile(name); err != nil {
			return nil, nil, err
		}
		imports = append(imports, "\t"+strconv.Quote(original), "\t"+strconv.Quote(templModule+"/"+folder))
	}
	for _, pattern := range []string{"go.mod", ".version", "*.go", "runtime/*.go", "safehtml/*.go", "internal/*/*.go"} {
		names, _ := filepath.Glob(filepath.Join(source, pattern))
		for _, name := range names {
			text, err := os.ReadFile(name)
			if err != nil {
				return nil, nil, err
			}
			files["templ"+name[len(source):]] = []byte(strings.NewReplacer(imports...).Replace(string(text)))
		}
	}
	for _, name := range []string{"go.mod", "go.sum"} {
		if files[name], err = os.ReadFile(name); err != nil {
			return nil, nil, err
		}
	}
	files["go.mod"] = fmt.Appendf(files["go.mod"], "\nreplace %s => ./%s/templ\n", templModule, filepath.ToSlash(work))
	if err := writeAfresh(work, files); err != nil {
		return nil, nil, err
	}

	output := filepath.Join(work, "program.wasm")
	args := []string{"build", "-modfile", filepath.Join(work, "go.mod"), "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", output}
	for _, packages := range notInlined {
		args = append(args, "-gcflags="+packages+"=-l")
	}
	if _, err := goCommand(pageTarget, append(args, "./wasm")...); err != nil {
		return nil, nil, err
	}
	if program, err = os.ReadFile(output); err != nil {
		return nil, nil, err
	}
	root, err := goCommand(nil, "env", "GOROOT")
	if err != nil {
		return nil, nil, err
	}
	glue, err = os.ReadFile(filepath.Join(root, "lib", "wasm", "wasm_exec.js"))
	return program, glue, err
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
