package site

import (
	"embed"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"strconv"
	"strings"
)

const templModule = "github.com/a-h/templ"

// templ's run time imports these packages for features that the page does not
// use. Their start-up code alone would take the download past its budget.
var standInFor = []string{"net/http", "html/template", "regexp"}

//go:embed standin
var standIns embed.FS

// writeTrimmedModule fills a folder with a trimmed templ, and a go.mod that puts it in place of the whole one.
func writeTrimmedModule(folder string) error {
	files, err := trimmedTempl()
	if err != nil {
		return err
	}
	for _, name := range []string{"go.mod", "go.sum"} {
		files[name], err = os.ReadFile(name)
		if err != nil {
			return err
		}
	}
	files["go.mod"] = fmt.Appendf(files["go.mod"], "\nreplace %s => ./%s/templ\n", templModule, filepath.ToSlash(folder))
	return writeAfresh(folder, files)
}

// trimmedTempl returns a copy of templ's run time that imports the stand-ins, as files under templ/.
func trimmedTempl() (map[string][]byte, error) {
	source, err := goCommand(nil, "list", "-f", "{{.Dir}}", templModule)
	if err != nil {
		return nil, err
	}
	files := map[string][]byte{}
	var imports []string
	for _, original := range standInFor {
		folder := "standin/" + path.Base(original)
		name := folder + "/" + path.Base(original) + ".go"
		files["templ/"+name], err = standIns.ReadFile(name)
		if err != nil {
			return nil, err
		}
		imports = append(imports, "\t"+strconv.Quote(original), "\t"+strconv.Quote(templModule+"/"+folder))
	}
	redirect := strings.NewReplacer(imports...)
	for _, pattern := range []string{"go.mod", ".version", "*.go", "runtime/*.go", "safehtml/*.go", "internal/*/*.go"} {
		names, _ := filepath.Glob(filepath.Join(source, pattern))
		for _, name := range names {
			text, err := os.ReadFile(name)
			if err != nil {
				return nil, err
			}
			files["templ"+name[len(source):]] = []byte(redirect.Replace(string(text)))
		}
	}
	return files, nil
}
