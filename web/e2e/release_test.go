//go:build browser

package e2e

import (
	"bytes"
	"compress/gzip"
	"debug/buildinfo"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func mustRead(t *testing.T, name string) string {
	content, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func outputOf(t *testing.T, program string, args ...string) string {
	output, err := exec.CommandContext(t.Context(), program, args...).Output()
	if err != nil {
		t.Fatal(err)
	}
	return strings.TrimSpace(string(output))
}

func gunzip(t *testing.T, packed []byte) []byte {
	reader, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		t.Fatal(err)
	}
	content, err := io.ReadAll(reader)
	if err != nil {
		t.Fatal(err)
	}
	return content
}

// linkedModules returns the modules that the built programs themselves name.
func linkedModules(t *testing.T) (modules []string) {
	command, err := buildinfo.ReadFile("../../dist/dsmw")
	if err != nil {
		t.Fatal(err)
	}
	for _, module := range command.Deps {
		modules = append(modules, module.Path)
	}
	// Package buildinfo does not read wasm, but the same lines are in it.
	dependency := regexp.MustCompile("\ndep\t(\\S+)\tv")
	for name, content := range siteFiles(t) {
		if filepath.Ext(name) == ".bin" && !strings.Contains(name, "earth") {
			for _, line := range dependency.FindAllSubmatch(gunzip(t, content), -1) {
				modules = append(modules, string(line[1]))
			}
		}
	}
	if len(command.Deps) == 0 || len(modules) == len(command.Deps) {
		t.Fatalf("the command or the page names no module: %q", modules)
	}
	return modules
}

func TestTheNoticesHoldTheLicenceOfAllThatIsLinked(t *testing.T) {
	t.Parallel()
	notices := mustRead(t, siteFolder+"/NOTICES.txt")
	for _, module := range linkedModules(t) {
		title, folder, _ := strings.Cut(outputOf(t, "go", "list", "-m", "-f", "{{.Path}} {{.Version}}\n{{.Dir}}", module), "\n")
		licences, _ := filepath.Glob(filepath.Join(folder, "[LC][IO][CP][EY]*")) // LICENSE or COPYING
		_, section, found := strings.Cut(notices, "\n"+title+"\n")
		if !found || len(licences) == 0 || !strings.Contains(section, strings.TrimSpace(mustRead(t, licences[0]))) {
			t.Errorf("the notices lack %s or its licence %q", title, licences)
		}
	}
	if !regexp.MustCompile(`wasm_exec\.js[^\[]*\[LICENSE\]\s*Copyright .*The Go Authors`).MatchString(notices) {
		t.Error("the notices lack Go's licence")
	}

	archives, _ := filepath.Glob("../../dist/*.tar.gz")
	for _, name := range []string{"dsmw/NOTICES.txt", "dsmw/site/NOTICES.txt"} {
		if len(archives) == 0 || outputOf(t, "tar", "-xzOf", archives[0], name) != strings.TrimSpace(notices) {
			t.Errorf("%s in %q is not the site's", name, archives)
		}
	}
}

func TestThePageShowsTheCommandsVersionAndLeadsToTheNotices(t *testing.T) {
	t.Parallel()
	version := outputOf(t, "../../dist/dsmw", "--version")
	notices := mustRead(t, siteFolder+"/NOTICES.txt")
	single, err := filepath.Abs("../../dist/dsmw.html")
	if err != nil {
		t.Fatal(err)
	}
	shown := func(p *tab, selector string) string { return eval[string](p, query(selector)+".innerText") }

	hosted, fromDisk := open(t, site), open(t, "file://"+single)
	for _, p := range []*tab{hosted, fromDisk} {
		p.press("Your matrix")
		if got := shown(p, "#version"); got != version {
			t.Errorf("the page says %q, and the command %q", got, version)
		}
		p.press("TR: Türkçe")
		p.until(query("#notices") + `.innerText.trim() === "Lisanslar"`)
	}
	fromDisk.click("#notices")
	fromDisk.until(query("#notices-text") + ".checkVisibility()")
	linked := eval[string](hosted, "fetch("+query("#notices")+".href).then(response => response.text())")
	for _, got := range []string{linked, shown(fromDisk, "#notices-text")} {
		if strings.TrimSpace(got) != strings.TrimSpace(notices) {
			t.Errorf("the notices shown are %.200q", got)
		}
	}
}
