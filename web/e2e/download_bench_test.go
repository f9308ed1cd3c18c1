//go:build browser

package e2e

import (
	"bytes"
	"cmp"
	"flag"
	"fmt"
	"mime"
	"net/http"
	"net/http/httptest"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"dsmw/solver/format"
	"dsmw/solver/generate"
	"dsmw/solver/link"
)

var otherSite = flag.String("other-site", "", "the folder of another build's site, for BenchmarkFirstVisit to compare with")

// serveSlowly serves a site as a host that compresses does, over one line of 10 Mbit/s.
func serveSlowly(b *testing.B, folder string) (address string) {
	const bytesPerSecond, pieceSize = 10_000_000 / 8, 16 << 10
	files := filesIn(b, folder)
	for name, content := range files {
		files[name] = asSent(name, content)
	}
	var line sync.Mutex
	var isFreeAt time.Time
	transmit := func(size int) {
		const slack = 5 * time.Millisecond // A sleep that ends late must not slow the line.
		line.Lock()
		defer line.Unlock()
		if time.Since(isFreeAt) > slack {
			isFreeAt = time.Now()
		}
		isFreeAt = isFreeAt.Add(time.Duration(size) * time.Second / bytesPerSecond)
		time.Sleep(time.Until(isFreeAt))
	}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		name := cmp.Or(r.URL.Path[1:], "index.html")
		w.Header().Set("Cache-Control", "max-age=600")
		w.Header().Set("Content-Type", mime.TypeByExtension(path.Ext(name)))
		if path.Ext(name) != ".bin" {
			w.Header().Set("Content-Encoding", "gzip")
		}
		for piece := range slices.Chunk(files[name], pieceSize) {
			transmit(len(piece))
			if _, err := w.Write(piece); err != nil {
				return
			}
		}
	}))
	b.Cleanup(server.Close)
	return server.URL + "/"
}

// visitScript has what the timed visits share. Each ends on its time in milliseconds.
const visitScript = `
	const until = async (holds) => { while (!holds()) await new Promise((done) => setTimeout(done, 4)) };
	const live = () => until(() => loading.hidden);
	async function paste(typingMillis) {
		document.getElementById("open-box").click();
		await new Promise((done) => setTimeout(done, typingMillis));
		const start = performance.now();
		text.value = "job,P1,P2\nSort,9,5\nScan,7,8";
		text.dispatchEvent(new InputEvent("input", { inputType: "insertFromPaste", bubbles: true }));
		await until(() => weight.textContent.trim() === "8" && document.querySelector(".proved"));
		return performance.now() - start;
	}`

// BenchmarkFirstVisit times what a visitor with an empty cache waits for. The two builds take turns.
func BenchmarkFirstVisit(b *testing.B) {
	sites := []string{serveSlowly(b, siteFolder)}
	if *otherSite != "" {
		sites = append(sites, serveSlowly(b, *otherSite))
	}
	shared := link.Link{Recipe: &generate.Recipe{Family: generate.Paper, Rows: 35, Cols: 25, Seed: 1, Max: 10000}, Settings: map[string]string{"s": "0"}}
	for _, visit := range []struct{ name, fragment, steps string }{
		{"link to first step", shared.Fragment(), `await live(); await until(() => document.querySelector(".proved") && step.value === "0");
			document.getElementById("do-next").click(); await until(() => step.value === "1"); return performance.now()`},
		{"paste at first paint", "", `return paste(0)`},
		{"paste once live", "", `await live(); return paste(0)`},
		{"paste 3 s later", "", `await live(); return paste(3000)`},
	} {
		b.Run(visit.name, func(b *testing.B) {
			times := make([][]float64, len(sites))
			for b.Loop() {
				for i, site := range sites {
					p := newTab(b)
					p.do(chromedp.Navigate(site + visit.fragment))
					times[i] = append(times[i], eval[float64](p, "(async () => {"+visitScript+visit.steps+"})()"))
					p.check(chromedp.Cancel(p.ctx)) // Its download must not share the line with the next.
				}
			}
			reportMedians(b, times, "other")
		})
	}
}

// reportMedians takes our times, and perhaps another's.
func reportMedians(b *testing.B, times [][]float64, other string) {
	median := func(all []float64) float64 { return slices.Sorted(slices.Values(all))[len(all)/2] }
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(median(times[0]), "ms")
	if len(times) > 1 {
		b.ReportMetric(median(times[1]), other+"-ms")
		b.ReportMetric(median(times[1])/median(times[0]), "ratio")
	}
}

// BenchmarkLibrary times a fresh Node from the import of a package to its answer, for dsmw and for highs in turn.
// Each reads a file in the form that it takes.
func BenchmarkLibrary(b *testing.B) {
	p := newProject(b)
	p.run("npm", "install", "--no-audit", "--no-fund", "highs@1.15.4")
	const timed = `import { readFileSync as read } from "node:fs"; const start = performance.now(); %s; console.log(weight, performance.now() - start)`
	p.write("dsmw.js", fmt.Sprintf(timed, `const { weight } = await (await import("dsmw")).solve(JSON.parse(read("matrix.json")).entries)`))
	p.write("highs.js", fmt.Sprintf(timed, `const highs = await (await import("highs")).default();
		const weight = Math.round(highs.solve(read("matrix.lp", "utf8"), { mip_rel_gap: 0, output_flag: false }).ObjectiveValue)`))
	for _, recipe := range []generate.Recipe{
		{Family: generate.Paper, Rows: 3, Cols: 2, Seed: 1, Max: 10000},
		{Family: generate.Paper, Rows: 20, Cols: 10, Seed: 1, Max: 10000},
		{Family: generate.Paper, Rows: 35, Cols: 25, Seed: 1, Max: 10000},
		{Family: generate.Uniform, Rows: 100, Cols: 25, Seed: 1, Max: 10000},
		{Family: generate.Power, Rows: 200, Cols: 50, Seed: 1, Max: 20000},
	} {
		b.Run(fmt.Sprint(recipe.Family, " ", recipe.Rows, "x", recipe.Cols), func(b *testing.B) { timeLibraries(b, project{b, p.folder}, recipe) })
	}
	b.Run("download", func(b *testing.B) {
		for name, files := range map[string][]string{"dsmw": {"dsmw/dsmw.js"}, "highs": {"highs/build/highs.js", "highs/build/highs.wasm"}} {
			size, packedSize := 0, 0
			for _, file := range files {
				content := fileText(b, filepath.Join(p.folder, "node_modules", file))
				size += len(content)
				packedSize += len(asSent(file, []byte(content)))
			}
			b.ReportMetric(float64(size), name+"-bytes")
			b.ReportMetric(float64(packedSize), name+"-gzipped")
		}
		b.ReportMetric(0, "ns/op")
	})
}

func timeLibraries(b *testing.B, p project, recipe generate.Recipe) {
	m, err := recipe.Matrix()
	for _, form := range []string{"json", "lp"} {
		var file bytes.Buffer
		if err != nil || format.Write(&file, m, form) != nil {
			b.Fatal("cannot write the matrix: ", err)
		}
		p.write("matrix."+form, file.String())
	}
	times := make([][]float64, 2)
	for b.Loop() {
		var weights []string
		for i, program := range []string{"dsmw.js", "highs.js"} {
			printed := strings.Fields(p.run("node", program))
			millis, _ := strconv.ParseFloat(printed[1], 64)
			weights = append(weights, printed[0])
			times[i] = append(times[i], millis)
		}
		if weights[0] != weights[1] {
			b.Fatal("the optima differ: ", weights)
		}
	}
	reportMedians(b, times, "highs")
}
