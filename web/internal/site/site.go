// Package site puts the static site and the one-file page together.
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

type assets struct{ program, script, styles, icon, notices []byte }

// Build compiles the program, and writes folder/site, folder/dsmw.html and the notices.
// It is to be run in the module's root.
func Build(folder string) error {
	a, err := gather()
	if err != nil {
		return err
	}
	files := map[string][]byte{noticesName: a.notices}
	// A name that changes with the content keeps old and new files from mixing.
	named := func(stem, extension string, content []byte) string {
		name := fmt.Sprintf("%s-%.6x.%s", stem, sha256.Sum256(content), extension)
		files[name] = content
		return name
	}
	// Not ".gz", which some hosts would send as a Content-Encoding.
	program, script := named("program", "bin", a.program), named("page", "js", a.script)
	styles, icon := named("styles", "css", a.styles), named("icon", "svg", a.icon)
	files["offline.js"] = fmt.Appendf(nil, "const RELEASE = [%q, %q, %q, %q];\n%s", program, script, styles, icon, join(static.Files, "offline.js"))
	head := templ.Join(linkedHead(styles, icon), linkedScript(script, program, len(a.program)))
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
	single, err := render(a.inlineHead(), inlineColophon(string(a.notices)), a.inlineProgram())
	if err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(folder, "dsmw.html"), single, 0o644)
}

func gather() (assets, error) {
	licences, err := notices()
	if err != nil {
		return assets{}, err
	}
	program, glue, err := compile()
	if err != nil {
		return assets{}, err
	}
	script := slices.Concat(glue, join(static.Files, "patch.js", "draw.js", "store.js", "controls.js", "focus.js", "rooms.js", "boot.js"))
	styles := slices.Concat(join(static.Files, "css/*.css"), join(internal.Styles, "*/*/*.css"))
	return assets{gzipped(program), script, styles, join(static.Files, "icon.svg"), licences}, nil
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

func (a assets) inlineProgram() templ.Component {
	program := base64.StdEncoding.EncodeToString(a.program)
	return templ.Raw(fmt.Sprintf(`<script id="program" type="text/plain">%s</script>`, program))
}
