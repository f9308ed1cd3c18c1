// Package site puts the static site and the one-file page together.
package site

import (
	"bytes"
	"compress/gzip"
	"context"
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/a-h/templ"

	"dsmw/solver/exact"
	"dsmw/solver/staged"
	"dsmw/static"
	"dsmw/web/internal/scene"
	"dsmw/web/internal/state"
	"dsmw/web/internal/view"
)

type assets struct{ program, script, styles, icon []byte }

// Build writes folder/site and folder/dsmw.html around a compiled wasm program.
func Build(programPath, folder string) error {
	a, err := gather(programPath)
	if err != nil {
		return err
	}
	files := map[string][]byte{}
	// A name that changes with the content keeps old and new files from mixing.
	named := func(stem, extension string, content []byte) string {
		name := fmt.Sprintf("%s-%.6x.%s", stem, sha256.Sum256(content), extension)
		files["site/"+name] = content
		return name
	}
	// Not ".gz", which some hosts would send as a Content-Encoding.
	program := named("program", "bin", a.program)
	if files["site/index.html"], err = render(
		linkedHead(named("styles", "css", a.styles), named("icon", "svg", a.icon)),
		linkedScript(named("page", "js", a.script), program, len(a.program)),
	); err != nil {
		return err
	}
	if files["dsmw.html"], err = render(a.inlineHead(), a.inlineScript()); err != nil {
		return err
	}

	if err := os.RemoveAll(filepath.Join(folder, "site")); err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Join(folder, "site"), 0o755); err != nil {
		return err
	}
	for name, content := range files {
		if err := os.WriteFile(filepath.Join(folder, name), content, 0o644); err != nil {
			return err
		}
	}
	return nil
}

func gather(programPath string) (a assets, err error) {
	program, err := os.ReadFile(programPath)
	if err != nil {
		return a, err
	}
	var packed bytes.Buffer
	compressor, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression)
	if _, err := compressor.Write(program); err != nil {
		return a, err
	}
	if err := compressor.Close(); err != nil {
		return a, err
	}
	// The glue must be that of the toolchain that compiled the program.
	root, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return a, fmt.Errorf("finding Go: %w", err)
	}
	glue, err := os.ReadFile(filepath.Join(strings.TrimSpace(string(root)), "lib", "wasm", "wasm_exec.js"))
	return assets{packed.Bytes(), append(glue, join("patch.js", "boot.js")...), join("css/*.css"), join("icon.svg")}, err
}

func join(patterns ...string) (content []byte) {
	for _, pattern := range patterns {
		names, _ := fs.Glob(static.Files, pattern)
		for _, name := range names {
			file, _ := static.Files.ReadFile(name) // embedded, and just listed
			content = append(content, file...)
		}
	}
	return content
}

// render writes the page with its example solved, to show before the program arrives.
func render(head, tail templ.Component) ([]byte, error) {
	s := state.Example()
	result, err := exact.Solve(context.Background(), s.Matrix, exact.Options{})
	if err != nil {
		return nil, err
	}
	s.Prerendered, s.Paper = true, staged.Solve(s.Matrix, nil)
	s.Answer = state.Answer{Status: state.Proved, Picks: result.Picks, Weight: result.Weight, LowerBound: result.LowerBound}
	var page bytes.Buffer
	err = view.Document(&s, new(scene.Director).Scene(&s), head, tail).Render(context.Background(), &page)
	return page.Bytes(), err
}

func (a assets) inlineHead() templ.Component {
	icon := base64.StdEncoding.EncodeToString(a.icon)
	return templ.Raw(fmt.Sprintf(`<link rel="icon" href="data:image/svg+xml;base64,%s"><style>%s</style>`, icon, a.styles))
}

func (a assets) inlineScript() templ.Component {
	program := base64.StdEncoding.EncodeToString(a.program)
	return templ.Raw(fmt.Sprintf(`<script id="program" type="text/plain">%s</script><script>%s</script>`, program, a.script))
}
