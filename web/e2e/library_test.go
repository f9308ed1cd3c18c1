//go:build browser

package e2e

import (
	"context"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

// A project is a folder outside the source tree, in which the package is installed.
type project struct {
	testing.TB
	folder string
}

func newProject(t testing.TB) project {
	p := project{t, t.TempDir()}
	p.write("package.json", `{"type": "module"}`)
	p.run("npm", "install", "--offline", "--no-audit", "--no-fund", absolute(t, "../../dist/dsmw.tgz"))
	return p
}

func absolute(t testing.TB, name string) string {
	name, err := filepath.Abs(name)
	if err != nil {
		t.Fatal(err)
	}
	return name
}

// tool returns the path of a program that ./build.sh test has installed.
func tool(t testing.TB, name string) string {
	return absolute(t, "../../.tools/node_modules/.bin/"+name)
}

func fileText(t testing.TB, name string) string {
	content, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func (p project) write(name, content string) {
	if err := os.WriteFile(filepath.Join(p.folder, name), []byte(content), 0o600); err != nil {
		p.Fatal(err)
	}
}

// run returns what a program prints. It fails the test unless that exits by itself, with 0.
func (p project) run(program string, args ...string) string {
	p.Helper()
	ctx, release := context.WithTimeout(p.Context(), 3**patience)
	defer release()
	command := exec.CommandContext(ctx, program, args...)
	command.Dir = p.folder
	output, err := command.CombinedOutput()
	if err != nil {
		p.Fatalf("%s: %v\n%s", program, err, output)
	}
	return string(output)
}

func (p project) serve() (address string) {
	server := httptest.NewServer(http.FileServer(http.Dir(p.folder)))
	p.Cleanup(server.Close)
	return server.URL + "/"
}

func TestThePackageInNode(t *testing.T) {
	t.Parallel()
	p := newProject(t)
	p.write("test.js", fileText(t, "testdata/library/node.js"))
	output := p.run("node", "test.js", absolute(t, "../../dist/dsmw"))
	if !regexp.MustCompile(`(?m)^\W* pass [1-9]`).MatchString(output) {
		t.Error(output)
	}
	for _, call := range [][]string{
		{"--input-type=module", "-e", `import { solve } from "dsmw"; console.log((await solve([[3]])).weight)`},
		{"--input-type=commonjs", "-e", `import("dsmw").then(({ solve }) => solve([[3]])).then((answer) => console.log(answer.weight))`},
	} {
		if output := p.run("node", call...); output != "3\n" {
			t.Errorf("%s: %q", call[0], output)
		}
	}
}

func TestThePackagesTypesAcceptItsUseAndRefuseAMistake(t *testing.T) {
	t.Parallel()
	p := newProject(t)
	p.write("use.ts", `import { solve, check, link } from "dsmw";
		const rows = [[9, 5], [7, null]];
		const answer = await solve(rows, { proof: true, pin: [[1, "A"]], signal: AbortSignal.timeout(9), onProgress: (soFar) => soFar.lowerBound });
		const figures: number[] = [answer.picks[0].covers[0], (await check(new Blob(["1"]), answer.proof)).weight, (await link("1")).length];
		// @ts-expect-error
		await solve(rows, { timeLimit: "10s" });`)
	p.run(tool(t, "tsc"), "--noEmit", "--strict", "--module", "nodenext", "--target", "es2022", "use.ts")
}

func TestThePackageInABrowser(t *testing.T) {
	t.Parallel()
	p := newProject(t)
	if fileText(t, filepath.Join(p.folder, "node_modules/dsmw/dsmw.js")) != fileText(t, siteFolder+"/dsmw.js") {
		t.Error("the site serves another module")
	}
	p.write("use.js", fileText(t, "testdata/library/browser.js"))
	p.run(tool(t, "esbuild"), "use.js", "--bundle", "--minify", "--format=esm", "--outfile=bundle.js")
	importing := func(module string) string {
		return script(`<script type="importmap">{"imports": {"dsmw": %s}}</script><script type="module" src="use.js"></script>`, module)
	}
	for name, html := range map[string]string{
		"plain.html":   importing("./node_modules/dsmw/dsmw.js"),
		"other.html":   importing(serveSite(t, allowsOthers, "") + "dsmw.js"),
		"bundled.html": `<script type="module" src="bundle.js"></script>`,
	} {
		p.write(name, "<!doctype html><output></output>"+html)
		page := newTab(t)
		page.do(chromedp.Navigate(p.serve() + name))
		page.expect("output", "13, 13, #v1-, row 2, stopped")
	}
}

// blocksOf returns the code in a chapter of the manual that is marked as a language.
func blocksOf(t *testing.T, chapter, language string) (blocks []string) {
	for _, found := range regexp.MustCompile("(?s)```"+language+"\n(.*?)```").FindAllStringSubmatch(fileText(t, "../../"+chapter), -1) {
		blocks = append(blocks, found[1])
	}
	if blocks == nil {
		t.Fatalf("%s has no %s", chapter, language)
	}
	return blocks
}

const manualsSite = "https://example.org/dsmw/"

func TestTheManualsExamplesOfTheLibrary(t *testing.T) {
	t.Parallel()
	const chapter = "docs/javascript.md"
	p, outputs := newProject(t), blocksOf(t, chapter, "text")
	for i, example := range blocksOf(t, chapter, "js") {
		p.write("example.mjs", example)
		if got := p.run("node", "example.mjs"); got != outputs[i] {
			t.Errorf("example %d prints\n%s", i+1, got)
		}
	}
	p.write("example.mjs", blocksOf(t, "static/library/README.md", "js")[0])
	p.run("node", "example.mjs")

	page := newTab(t)
	page.do(chromedp.Navigate(serveHTML(t, strings.Replace(blocksOf(t, chapter, "html")[0], manualsSite, serveSite(t, allowsOthers, ""), 1))))
	page.expect("output", "13")
}

func TestTheManualsLinksFromPythonAndR(t *testing.T) {
	t.Parallel()
	const chapter = "docs/hosting.md"
	p, site := project{t, t.TempDir()}, serveSite(t, nil, spy)
	p.write("link.py", blocksOf(t, chapter, "python")[0])
	page := open(t, strings.Replace(strings.TrimSpace(p.run("python3", "link.py")), manualsSite, site, 1))
	page.expectOptimum("8")
	page.expect("#picture", "Scan")

	p.write("link.R", blocksOf(t, chapter, "r")[0])
	frame := strings.Replace(p.run("Rscript", "link.R"), manualsSite, site, 1)
	page.do(chromedp.Navigate(serveHTML(t, "<script>onmessage = (e) => (window.seen = e.data)</script>"+frame)))
	page.until(`window.seen?.weight === "8" && seen.isEmbedded`)
}
