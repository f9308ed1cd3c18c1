// Package site puts the static site, the one-file page and the npm package together.
package site

import (
	"bytes"
	"context"
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/a-h/templ"

	"dsmw/static"
	"dsmw/web/internal"
	"dsmw/web/internal/app"
)

type assets struct{ program, engine, glue, script, styles, icon, earth, notices []byte }

// Build compiles the programs, and writes folder/site, folder/dsmw.html, folder/dsmw.tgz and the notices.
// It is to be run in the module's root.
func Build(folder string) error {
	a, err := gather()
	if err != nil {
		return err
	}
	module := a.libraryModule()
	if err := a.writePackage(folder, module); err != nil {
		return err
	}
	files := map[string][]byte{noticesName: a.notices, moduleName: module}
	// A name that changes with the content keeps old and new files from mixing.
	named := func(stem, extension string, content []byte) string {
		name := fmt.Sprintf("%s-%.6x.%s", stem, sha256.Sum256(content), extension)
		files[name] = content
		return name
	}
	// Not ".gz", which some hosts would send as a Content-Encoding.
	program, engine := named("program", "bin", a.program), named("engine", "bin", a.engine)
	script, styles, icon := named("page", "js", a.script), named("styles", "css", a.styles), named("icon", "svg", a.icon)
	earth := named("earth", "bin", a.earth)
	files["offline.js"] = fmt.Appendf(nil, "const RELEASE = [%q, %q, %q, %q, %q];\nconst EARTH = %q;\n%s", program, engine, script, styles, icon, earth, join(static.Files, "offline.js"))
	head := templ.Join(linkedHead(styles, icon), linkedScript(script, program, engine, earth, len(a.program)))
	files["index.html"], err = render(head, linkedColophon(), templ.NopComponent)
	if err != nil {
		return err
	}
	if err := writeAfresh(filepath.Join(folder, "site"), files); err != nil {
		return err
	}
	if err := os.WriteFile(filepath.Join(folder, noticesName), a.notices, 0o644); err != nil {
		return err
	}
	single, err := render(a.inlineHead(), inlineColophon(string(a.notices)), templ.Join(inlined("program", a.program), inlined("engine", a.engine), inlined("earth", a.earth)))
	if err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(folder, "dsmw.html"), single, 0o644)
}

func gather() (a assets, err error) {
	if a.notices, err = notices(); err != nil {
		return a, err
	}
	if err := prepare(); err != nil {
		return a, err
	}
	if a.program, err = pageProgram.compile(); err != nil {
		return a, err
	}
	if a.engine, err = engineProgram.compile(); err != nil {
		return a, err
	}
	if a.glue, err = readGlue(); err != nil {
		return a, err
	}
	own := join(static.Files, "patch.js", "draw.js", "store.js", "controls.js", "focus.js", "rooms.js", "program.js", "download.js", "boot.js")
	a.script = slices.Concat(a.glue, own)
	a.styles = slices.Concat(join(static.Files, "css/*.css"), join(internal.Styles, "*/*/*.css"))
	a.icon = join(static.Files, "icon.svg")
	a.earth = join(static.Files, "earth/earth.bin")
	return a, nil
}

func join(files embed.FS, patterns ...string) (content []byte) {
	for _, pattern := range patterns {
		names, _ := fs.Glob(files, pattern)
		for _, name := range names {
			file, _ := files.ReadFile(name) // It is embedded, and was just listed.
			content = append(content, file...)
		}
	}
	return content
}

func render(head, colophon, tail templ.Component) ([]byte, error) {
	document, err := app.FirstPaint(head, colophon, tail)
	if err != nil {
		return nil, err
	}
	var page bytes.Buffer
	err = document.Render(context.Background(), &page)
	return page.Bytes(), err
}

func (a assets) inlineHead() templ.Component {
	icon := base64.StdEncoding.EncodeToString(a.icon)
	return templ.Raw(fmt.Sprintf(`<link rel="icon" href="data:image/svg+xml;base64,%s"><style>%s</style><script>%s</script>`, icon, a.styles, a.script))
}

func inlined(id string, program []byte) templ.Component {
	return templ.Raw(fmt.Sprintf(`<script id=%q type="text/plain">%s</script>`, id, base64.StdEncoding.EncodeToString(program)))
}
