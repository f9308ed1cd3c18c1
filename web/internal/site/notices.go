package site

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"dsmw/static"
)

const noticesName = "NOTICES.txt"

// A licence is a file that a component cannot be passed on without. The others only add to one.
var (
	licenceName  = regexp.MustCompile(`(?i)^(licen[cs]e|copying|unlicense)(\.md|\.txt|-\w+)?$`)
	addendumName = regexp.MustCompile(`(?i)^(notice|patents)(\.md|\.txt)?$`)
)

// A component is other people's code in the page, the library or the command.
type component struct {
	title   string
	usedIn  []string
	files   fs.FS
	folders []string // of the packages in use, as they may have licences of their own
}

// notices returns the licences of Go and of each module that the page, the library or the command links.
func notices() ([]byte, error) {
	goItself, err := goComponent()
	if err != nil {
		return nil, err
	}
	modules := map[string]*component{}
	if err := addModules(modules, "the page", pageTarget, "./wasm"); err != nil {
		return nil, err
	}
	if err := addModules(modules, "the JavaScript library", pageTarget, "./wasm/engine"); err != nil {
		return nil, err
	}
	if err := addModules(modules, "the command", nil, "./solver/cmd/dsmw"); err != nil {
		return nil, err
	}
	components := []*component{goItself}
	for _, name := range slices.Sorted(maps.Keys(modules)) {
		components = append(components, modules[name])
	}
	earth, err := fs.Sub(static.Files, "earth")
	if err != nil {
		return nil, err
	}
	return noticesOf(append(components, &component{title: "Natural Earth: the coasts and borders of the map", usedIn: []string{"the page"}, files: earth}))
}

func goComponent() (*component, error) {
	output, err := goCommand(nil, "env", "GOROOT", "GOVERSION")
	if err != nil {
		return nil, err
	}
	root, version, _ := strings.Cut(output, "\n")
	if _, err := os.Stat(filepath.Join(root, "LICENSE")); err != nil {
		// Some packagers move that file. Go's own x/ modules, which it vendors, have the same one.
		root = filepath.Join(root, "src", "vendor", "golang.org", "x", "text")
	}
	return &component{
		title:  "Go (" + version + "): its run time, its standard library and wasm_exec.js",
		usedIn: []string{"the page", "the JavaScript library", "the command"},
		files:  os.DirFS(root),
	}, nil
}

// addModules adds the modules that a program's packages come from.
func addModules(modules map[string]*component, program string, env []string, mainPackage string) error {
	output, err := goCommand(env, "list", "-buildvcs=false", "-deps", "-json=ImportPath,Module", mainPackage)
	if err != nil {
		return err
	}
	for list := json.NewDecoder(strings.NewReader(output)); list.More(); {
		var listed struct {
			ImportPath string
			Module     *struct {
				Path, Version, Dir string
				Main               bool
			}
		}
		if err := list.Decode(&listed); err != nil {
			return err
		}
		module := listed.Module
		if module == nil || module.Main {
			continue
		}
		if modules[module.Path] == nil {
			modules[module.Path] = &component{title: module.Path + " " + module.Version, files: os.DirFS(module.Dir)}
		}
		c := modules[module.Path]
		c.usedIn = slices.Compact(append(c.usedIn, program))
		c.folders = append(c.folders, path.Clean("."+strings.TrimPrefix(listed.ImportPath, module.Path)))
	}
	return nil
}

func noticesOf(components []*component) ([]byte, error) {
	rule := strings.Repeat("=", 78)
	text := bytes.NewBufferString("dsmw includes the software below, under these licences.\n")
	for _, c := range components {
		names, err := c.legalFiles()
		if err != nil {
			return nil, err
		}
		fmt.Fprintf(text, "\n%s\n%s\nIn %s.\n%[1]s\n", rule, c.title, strings.Join(c.usedIn, " and "))
		for _, name := range names {
			content, err := fs.ReadFile(c.files, name)
			if err != nil {
				return nil, fmt.Errorf("%s: %w", c.title, err)
			}
			fmt.Fprintf(text, "\n[%s]\n\n%s\n", name, bytes.Trim(content, "\r\n"))
		}
	}
	return text.Bytes(), nil
}

// legalFiles looks in each folder in use and in those above it. It fails unless the root has a licence.
func (c *component) legalFiles() (names []string, err error) {
	folders := map[string]bool{".": true}
	for _, folder := range c.folders {
		for ; !folders[folder]; folder = path.Dir(folder) {
			folders[folder] = true
		}
	}
	for _, folder := range slices.Sorted(maps.Keys(folders)) {
		entries, err := fs.ReadDir(c.files, folder)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", c.title, err)
		}
		for _, entry := range entries {
			if name := entry.Name(); !entry.IsDir() && (licenceName.MatchString(name) || addendumName.MatchString(name)) {
				names = append(names, path.Join(folder, name))
			}
		}
	}
	if !slices.ContainsFunc(names, licenceName.MatchString) {
		return nil, fmt.Errorf("%s has no licence file, so it cannot be bundled", c.title)
	}
	return names, nil
}
