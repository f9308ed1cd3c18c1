package site

import (
	"bytes"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"dsmw/solver"
	"dsmw/static"
)

const (
	moduleName  = "dsmw.js"
	packageName = "dsmw.tgz"
)

// libraryModule returns the JavaScript library as one file, with its workers' script and the engine inside.
// So no bundler needs settings for it, a page of any origin can start its workers, and no update mixes its parts.
func (a assets) libraryModule() []byte {
	shared := join(static.Files, "program.js", "library/threads.js")
	worker, _ := json.Marshal(string(slices.Concat(a.glue, shared, join(static.Files, "library/worker.js")))) // A string always encodes.
	head := fmt.Appendf(nil, "/*! dsmw %s. %s has the licences of what it includes. */\nconst WORKER = %s;\nconst ENGINE = %q;\n",
		solver.Version(), noticesName, worker, base64.StdEncoding.EncodeToString(a.engine))
	return slices.Concat(head, shared, join(static.Files, "library/pool.js", "library/calls.js", "library/api.js"))
}

func (a assets) writePackage(folder string, module []byte) error {
	release, _, _ := strings.Cut(solver.Version(), "+")
	manifest := bytes.Replace(join(static.Files, "library/manifest.json"), []byte("0.0.0"), []byte(release), 1)
	return writeArchive(filepath.Join(folder, packageName), func(to archive) error {
		return errors.Join(
			to.add("package/package.json", manifest),
			to.add("package/"+moduleName, module),
			to.add("package/dsmw.d.ts", join(static.Files, "library/dsmw.d.ts")),
			to.add("package/README.md", join(static.Files, "library/README.md")),
			to.add("package/"+noticesName, a.notices),
		)
	})
}
